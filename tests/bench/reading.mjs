// Time and memory of reading large files, for docs/formats.md. Needs `npm run build` and Python 3.
//
// The whole command is measured, on a graph with no root: it reads the file, checks it, and stops there.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { randomLcg } from "d3-random";

const RUNS = 3;
const BUILDS = [
  ["WebAssembly", [process.execPath, "dist/command.js"]],
  ["Native", ["build/native/twinpath"]],
].filter(([, program]) => existsSync(program.at(-1)));

/** Node cannot ask what a child process used. */
const METER = `
import os, sys
used = os.wait4(os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ), 0)[2]
print(used.ru_utime + used.ru_stime, used.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))`;

const lines = (edges, lineOf) => edges.map((edge) => `${lineOf(edge)}\n`).join("");

const FORMS = {
  JSON: (count, edges) =>
    JSON.stringify({ nodes: Array.from({ length: count }, (_, i) => ({ id: i + 1 })), edges }),
  CSV: (count, edges) => `source,target,cost\n${lines(edges, (e) => `n${e.source},n${e.target},${e.cost}`)}`,
  STP: (count, edges) =>
    `SECTION Graph\nNodes ${count}\n${lines(edges, (e) => `A ${e.source} ${e.target} ${e.cost}`)}END\n`,
};

function randomEdges(nodeCount, edgeCount) {
  const random = randomLcg(1);
  const upTo = (most) => 1 + Math.floor(random() * most);
  return Array.from({ length: edgeCount }, () => ({
    source: upTo(nodeCount),
    target: upTo(nodeCount),
    cost: upTo(100_000) / 100,
  }));
}

function measure(program, path) {
  const runs = Array.from({ length: RUNS }, () => {
    const ended = spawnSync("python3", ["-c", METER, ...program, "solve", path], { encoding: "utf8" });
    assert.match(ended.stderr, /There is no root/);
    return ended.stdout.split(" ").map(Number);
  });
  const [seconds, megabytes] = runs.sort(([a], [b]) => a - b)[RUNS >> 1];
  return `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;
}

const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);

const folder = mkdtempSync(join(tmpdir(), "twinpath-"));
try {
  console.log(`${cpus()[0].model}, Node ${process.version}; processor time and peak memory\n`);
  printRow(["Form", "Edges", "File", ...BUILDS.map(([name]) => name)]);
  console.log(`|${"---|".repeat(3 + BUILDS.length)}`);
  for (const [form, write] of Object.entries(FORMS)) {
    for (const edgeCount of form === "JSON" ? [5, 100_000, 1_000_000] : [100_000, 1_000_000]) {
      const path = join(folder, "graph");
      writeFileSync(path, write(edgeCount / 5, randomEdges(edgeCount / 5, edgeCount)));
      const size = `${(statSync(path).size / 2 ** 20).toFixed(1)} MB`;
      printRow([form, edgeCount.toLocaleString("en"), size, ...BUILDS.map(([, run]) => measure(run, path))]);
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}
