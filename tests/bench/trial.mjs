// One solver on one instance, in a process of its own, so that none inherits another's heap and a solver
// that ignores its limit can be stopped.
import { fork } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { faultOf } from "./check.mjs";
import { contestants } from "./contestants.mjs";

const script = fileURLToPath(import.meta.url);
/** The engine optimises WebAssembly as it runs, so a solve is repeated for this many seconds and the best counts. */
const WARMING = 5;
const GRACE = 8;

/** Gives `{ proved, cost, lowerBound, edges, seconds, firstSeconds, megabytes }`, and throws if the answer is wrong. */
export async function trial(contestant, instance, timeLimit, runs = 20) {
  const child = fork(script, {
    serialization: "advanced",
    timeout: 1000 * (timeLimit + GRACE),
    killSignal: "SIGKILL",
  });
  let answer = null;
  child.on("message", (message) => (answer = message));
  child.send({ contestant, instance, timeLimit, runs });
  await once(child, "close");
  // A peer that overruns or runs out of memory has simply not proved it.
  const crashed = !answer && !child.killed;
  if (!answer && contestant === "twinpath") throw new Error(`twinpath failed on ${instance.name}`);
  if (!answer) return { proved: false, crashed, edges: null, seconds: Infinity, firstSeconds: Infinity };
  const fault = answer.edges && faultOf(instance, answer);
  if (fault) throw new Error(`${contestant} on ${instance.name}: ${fault}`);
  return answer;
}

async function measure({ contestant, instance, timeLimit, runs }) {
  const solve = await contestants[contestant]();
  let best = { seconds: Infinity };
  const times = [];
  while (times.length < runs && times.reduce((sum, time) => sum + time, 0) < WARMING) {
    const start = performance.now();
    const answer = await solve(instance, timeLimit);
    const seconds = (performance.now() - start) / 1000;
    times.push(seconds);
    if (seconds < best.seconds) best = { ...answer, seconds };
  }
  return { ...best, firstSeconds: times[0], megabytes: process.resourceUsage().maxRSS / 1024 };
}

if (process.argv[1] === script) {
  const [request] = await once(process, "message");
  // Left alone, Node would print the whole minified line that threw.
  const answer = await measure(request).catch((error) => {
    console.error(`${request.contestant} on ${request.instance.name}: ${error.message}`);
    process.exit(1);
  });
  process.send(answer, () => process.exit());
}
