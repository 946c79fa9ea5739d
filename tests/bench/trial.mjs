// One solver on one instance, in a process of its own, so that none inherits another's heap and a solver
// that ignores its limit can be stopped.
import { fork } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { faultOf } from "./check.mjs";
import { contestants } from "./contestants.mjs";

const script = fileURLToPath(import.meta.url);
/** A solve this short is repeated, and counts as the best of `runs`. */
const WARM_BELOW = 5;
const GRACE = 15;

/** Gives `{ proved, cost, lowerBound, edges, seconds, megabytes }`, and throws if the answer is wrong. */
export async function trial(contestant, instance, timeLimit, runs = 3) {
  const child = fork(script, {
    serialization: "advanced",
    timeout: 1000 * (timeLimit + GRACE),
    killSignal: "SIGKILL",
  });
  let answer = null;
  child.on("message", (message) => (answer = message));
  child.send({ contestant, instance, timeLimit, runs });
  await once(child, "close");
  if (!answer && (contestant === "twinpath" || !child.killed))
    throw new Error(`${contestant} failed on ${instance.name}`);
  if (!answer) return { proved: false, edges: null, seconds: Infinity };
  const fault = answer.edges && faultOf(instance, answer);
  if (fault) throw new Error(`${contestant} on ${instance.name}: ${fault}`);
  return answer;
}

async function measure({ contestant, instance, timeLimit, runs }) {
  const solve = await contestants[contestant]();
  let best = { seconds: Infinity };
  for (let run = 0; run < runs && (run === 0 || best.seconds < WARM_BELOW); run++) {
    const start = performance.now();
    const answer = await solve(instance, timeLimit);
    const seconds = (performance.now() - start) / 1000;
    if (seconds < best.seconds) best = { ...answer, seconds };
  }
  return { ...best, megabytes: process.resourceUsage().maxRSS / 1024 };
}

if (process.argv[1] === script) {
  const [request] = await once(process, "message");
  process.send(await measure(request), () => process.exit());
}
