import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { once } from "node:events";
import { test } from "node:test";
import { promisify } from "node:util";
import { createSolver } from "twinpath";
import { hypercube, offices, ring } from "../support/instances.mjs";

const MEGABYTE = 2 ** 20;
const hard = hypercube();
const endless = { timeLimit: 600 };

/** A solver that the test disposes, and its first worker. */
async function start(t, settings) {
  const spawned = once(process, "worker");
  const solver = await createSolver(settings);
  t.after(() => solver.dispose());
  const [worker] = await spawned;
  return { solver, worker };
}

/** Resolves once a solve that will not end by itself has reported a solution. */
function startEndless(solver, options = {}) {
  return new Promise((resolve) => {
    const running = solver.solve(hard, { ...endless, ...options, onProgress: () => resolve({ running }) });
  });
}

const assertUsable = async (solver) => assert.equal((await solver.solve(offices)).cost, 7);

test("overlapping calls settle in order, each with its own answer", async (t) => {
  const { solver } = await start(t);
  const order = [];
  const sizes = [400, 3, 0, 50, 0, 4];
  await Promise.all(
    sizes.map((size) =>
      solver.solve(size ? ring(size) : "{").then(
        ({ cost }) => order.push(cost),
        () => order.push(0),
      ),
    ),
  );
  assert.deepEqual(order, sizes);
});

test("aborting resolves with the best solution so far, and the calls behind it go on", async (t) => {
  const { solver } = await start(t);
  const controller = new AbortController();
  const { running } = await startEndless(solver, { signal: controller.signal });
  const behind = solver.solve(offices);
  controller.abort();
  const best = await running;
  assert.equal(best.status, "feasible");
  assert.deepEqual(await solver.verify(hard, best), { valid: true });
  assert.equal((await behind).cost, 7);
});

test("a solve may be aborted from inside its own onProgress", async (t) => {
  const { solver } = await start(t);
  const controller = new AbortController();
  const costs = [];
  const onProgress = ({ cost }) => {
    costs.push(cost);
    controller.abort();
  };
  const best = await solver.solve(hard, { ...endless, signal: controller.signal, onProgress });
  await assertUsable(solver);
  assert.deepEqual(costs, [best.cost]);
});

test("aborting before there is a solution rejects with an AbortError, whenever it happens", async (t) => {
  const { solver } = await start(t);
  await assert.rejects(solver.solve(offices, { signal: AbortSignal.abort() }), { name: "AbortError" });
  // The first is running when it is aborted, the second is waiting for a new worker, and so on.
  const controller = new AbortController();
  const calls = [1, 2, 3].map(() => solver.solve(hard, { ...endless, signal: controller.signal }));
  controller.abort();
  await Promise.all(calls.map((call) => assert.rejects(call, { name: "AbortError" })));
  await assertUsable(solver);
});

test("aborting a waiting call does not disturb the running one", async (t) => {
  const { solver } = await start(t);
  const controller = new AbortController();
  const running = solver.solve(ring(500));
  const waiting = solver.solve(hard, { ...endless, signal: controller.signal });
  controller.abort();
  await assert.rejects(waiting, { name: "AbortError" });
  assert.equal((await running).cost, 500);
});

test("an exception in onProgress ends that solve alone", async (t) => {
  const { solver } = await start(t);
  const onProgress = () => {
    throw new RangeError("mine");
  };
  await assert.rejects(solver.solve(hard, { ...endless, onProgress }), new RangeError("mine"));
  await assertUsable(solver);
});

test("dispose rejects running, waiting and later calls, and ends the worker", async (t) => {
  const { solver, worker } = await start(t);
  const { running } = await startEndless(solver);
  const waiting = solver.convert(offices);
  const ended = once(worker, "exit");
  solver.dispose();
  const calls = [running, waiting, solver.solve(offices)];
  await Promise.all(calls.map((call) => assert.rejects(call, { code: "DISPOSED" })));
  await ended;
  await assertUsable((await start(t)).solver);
});

test("a crashed worker fails the running call alone", async (t) => {
  const { solver, worker } = await start(t);
  const { running } = await startEndless(solver);
  const waiting = solver.solve(offices);
  void worker.terminate();
  await assert.rejects(running, { code: "WORKER_FAILED" });
  assert.equal((await waiting).cost, 7);
});

test("a worker that dies while idle is replaced unnoticed", async (t) => {
  const { solver, worker } = await start(t);
  await worker.terminate();
  await assertUsable(solver);
});

test("a trap is an error with a code and a sentence, and the next solve works", async (t) => {
  const { solver, worker } = await start(t);
  // Without its arguments the module is thrown out from its first line, as a trap would do it.
  const post = worker.postMessage.bind(worker);
  worker.postMessage = (call) => post({ ...call, args: [] });
  await assert.rejects(solver.solve(offices), { code: "INTERNAL", message: /^The solver stopped/ });
  await assertUsable(solver);
});

test("running out of memory is an error with a code, wherever it happens, and the next solve works", async (t) => {
  const { solver } = await start(t, { memoryLimit: 32 });
  const inputs = [new Uint8Array(40 * MEGABYTE), ring(200_000), ring(100_000), ring(70_000)];
  for (const input of inputs) {
    await assert.rejects(solver.solve(input), { code: "OUT_OF_MEMORY", message: /memory/ });
    await assertUsable(solver);
  }
});

test("paths of 50,000 edges overflow no stack, and come back whole after the memory has grown", async (t) => {
  const { solver } = await start(t);
  const result = await solver.solve(ring(100_000), { method: "heuristic", timeLimit: 2, onProgress() {} });
  assert.equal(result.cost, 100_000);
  assert.deepEqual(
    result.routes[0].paths.map((path) => path.length),
    [50_000, 50_000],
  );
  await assertUsable(solver);
});

test("1,000 solves in a row, and failures between them, leave the memory flat", async (t) => {
  const { solver, worker } = await start(t);
  const heaps = [];
  worker.on("message", ({ kind, heapBytes }) => kind === "answer" && heaps.push(heapBytes));
  const instance = hypercube(4);
  for (let solve = 0; solve < 1000; solve++) {
    await solver.solve(instance, { seed: solve % 10, onProgress() {} });
    if (solve % 10 === 0) await assert.rejects(solver.solve({ ...instance, root: "nowhere" }));
  }
  assert.equal(heaps.length, 1000, "one worker must have served them all");
  const [early, late] = [Math.max(...heaps.slice(0, 100)), Math.max(...heaps)];
  t.diagnostic(`heap after 100 solves: ${early} bytes; after 1,000: ${late}`);
  assert.ok(late - early <= 64 * 1024);
});

test("many solvers in a row each give their worker back", async (t) => {
  for (let count = 0; count < 30; count++) {
    const { solver, worker } = await start(t);
    await assertUsable(solver);
    const ended = once(worker, "exit");
    solver.dispose();
    await ended;
  }
});

test("a Node process waits for a solve, and ends by itself without dispose", async () => {
  const script = `
    import { createSolver } from "twinpath";
    createSolver().then((solver) => solver.solve(${JSON.stringify(offices)})).then((r) => console.log(r.cost));`;
  const args = ["--input-type=module", "--disallow-code-generation-from-strings", "--eval", script];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { timeout: 60_000 });
  assert.deepEqual([stdout, stderr], ["7\n", ""]);
});
