// The figures of docs/paper.md: the paper's algorithm through the WebAssembly command, on the instances in
// TWINPATH_DATA. Every result goes through that folder's own checker.
// Usage: node tests/bench/paper.mjs [speed] [depths] [variants]
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const COMMAND = fileURLToPath(new URL("../../dist/command.js", import.meta.url));
const data = process.env.TWINPATH_DATA;
if (!data) {
  console.error("Set TWINPATH_DATA to the folder that holds instances/ and tools/check.py.");
  process.exit(2);
}

const references = readFileSync(join(data, "instances/reference.csv"), "utf8")
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map((line) => line.split(","))
  .map(([name, optimum, , bestKnown, lpValue]) => ({
    name,
    optimum: Number(optimum) || undefined,
    best: Number(optimum || bestKnown),
    lpValue: Number(lpValue),
  }));
const within = (...folders) => references.filter(({ name }) => folders.includes(name.split("/")[0]));
const scratch = mkdtempSync(join(tmpdir(), "twinpath-paper-"));

function fault(name, message) {
  console.error(`${name}: ${message}`);
  process.exitCode = 1;
}

/** The checked result with the time of the whole process, or the refusal where the paper does not apply. */
function round({ name, optimum, lpValue }, ...options) {
  const [file, saved] = [join(data, "instances", `${name}.json`), join(scratch, "result.json")];
  const start = performance.now();
  const run = spawnSync(
    process.execPath,
    [COMMAND, "solve", file, "--method", "rounding", "--json", ...options],
    { encoding: "utf8", maxBuffer: Infinity },
  );
  const wall = (performance.now() - start) / 1000;
  if (run.stderr.includes("The paper has no algorithm")) return { refused: true };
  if (!run.stdout) throw new Error(`${name}: ${run.stderr}`);
  writeFileSync(saved, run.stdout);
  const certified = options.includes("--certificate");
  const flags = [...(optimum ? ["--optimum", optimum] : []), ...(certified ? ["--certificate"] : [])];
  const check = spawnSync("python3", [join(data, "tools/check.py"), file, saved, ...flags]);
  if (check.status !== 0) fault(name, check.stderr);
  const result = JSON.parse(run.stdout);
  if (result.status !== "infeasible" && !result.rounding) fault(name, result.warnings.join(" "));
  if (certified && !(Math.abs(result.lp?.value - lpValue) <= 1e-4))
    fault(name, `lp.value is ${result.lp?.value}, not ${lpValue}`);
  return { ...result, wall };
}

const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const percent = (ratio) => `${(100 * (ratio - 1)).toFixed(2)}%`;

function heading(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => "---"));
}

function summary(name, values, spell) {
  const sorted = values.toSorted((a, b) => a - b);
  const median = (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
  row(name, spell(sorted[0]), spell(median), spell(sorted.at(-1)));
}

const tables = {
  speed() {
    heading("Instance", "LP", "Construction", "Raw", "Pruned", "Best known", "Seconds");
    const runs = within("speed").map((reference) => {
      const { lp, rounding, cost, wall } = round(reference, "--certificate");
      const { name, best } = reference;
      row(name, lp.value.toFixed(2), lp.construction, rounding.cost, cost, best, wall.toFixed(2));
      const promised = rounding.rounds * rounding.samples * lp.beta;
      return {
        raw: rounding.cost / best,
        pruned: cost / best,
        ratio: rounding.cost / lp.value,
        promised,
        wall,
      };
    });
    const all = (key) => runs.map((run) => run[key]);
    heading("Measure", "Least", "Median", "Greatest");
    summary("Raw rounding, above the best known", all("raw"), percent);
    summary("Pruned, above the best known", all("pruned"), percent);
    summary("Raw rounding ÷ LP", all("ratio"), (ratio) => ratio.toFixed(2));
    summary("Lemma 9's factor", all("promised"), Math.round);
    summary("Seconds", all("wall"), (seconds) => seconds.toFixed(2));
  },

  depths() {
    const depths = [1, 2, 3, 4];
    heading("Congestion of β (height)", ...depths.map((depth) => `D = ${depth}`));
    for (const reference of within("speed")) {
      const cells = depths.map((depth) => {
        const { lp } = round(reference, "--certificate", "--depth", String(depth));
        return lp ? `${lp.congestion.toFixed(0)} of ${lp.beta.toFixed(0)} (${lp.height})` : "no LP";
      });
      row(reference.name, ...cells);
    }
  },

  variants() {
    heading("Instance", "LP", "Meaning", "Raw", "Pruned", "Optimum");
    for (const reference of within("tiny", "variants")) {
      const { refused, status, lp, rounding, cost } = round(reference);
      if (!lp) row(reference.name, refused ? "does not apply" : status, "", "", "", "");
      else row(reference.name, lp.value.toFixed(2), lp.meaning, rounding.cost, cost, reference.optimum);
    }
  },
};

try {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(tables)) tables[name]();
} finally {
  rmSync(scratch, { recursive: true });
}
