import assert from "node:assert/strict";
import { getEventListeners } from "node:events";
import { after, test } from "node:test";
import { runInNewContext } from "node:vm";
import { createSolver, TwinpathError } from "twinpath";
import { hypercube, offices } from "../support/instances.mjs";

const solver = await createSolver();
after(() => solver.dispose());

const withCost = (cost) => ({ ...offices, edges: offices.edges.map((edge) => ({ ...edge, cost })) });

test("an object, its text and its bytes in any wrapper give the same result", async () => {
  const text = JSON.stringify(offices);
  const padded = new TextEncoder().encode(`xx${text}yy`);
  const inputs = [
    offices,
    text,
    Buffer.from(text),
    padded.subarray(2, -2),
    new DataView(padded.buffer, 2, text.length),
    padded.buffer.slice(2, -2),
    runInNewContext("Uint8Array.from(bytes).buffer", { bytes: Buffer.from(text) }),
  ];
  for (const input of inputs) {
    const { status, cost, lowerBound, edges } = await solver.solve(input);
    assert.deepEqual([status, cost, lowerBound, edges], ["optimal", 7, 7, [0, 1, 2]]);
  }
});

test("the input is read when the call is made, and stays the caller's", async () => {
  const object = structuredClone(offices);
  const bytes = new TextEncoder().encode(JSON.stringify(offices));
  const results = [solver.solve(offices), solver.solve(object), solver.solve(bytes)];
  object.edges.length = 0;
  bytes.fill(32);
  for (const result of await Promise.all(results)) assert.equal(result.cost, 7);
  assert.equal(bytes.length, JSON.stringify(offices).length);
});

test("ids in any script come back as they went in", async () => {
  const [root, terminal] = ["根\u0000", "🛰 Köln"];
  const edges = [1, 2].map((cost) => ({ source: root, target: terminal, cost }));
  const { routes } = await solver.solve({ edges, root, terminals: [terminal] });
  assert.deepEqual([routes[0].from, routes[0].to], [root, terminal]);
});

test("an infeasible instance resolves, with the cut", async () => {
  const result = await solver.solve(offices, { terminals: ["a"] });
  assert.deepEqual([result.status, result.cost], ["infeasible", null]);
  assert.deepEqual(result.blocked, [{ from: "r", to: "a", cut: { edges: [0], vertices: [] } }]);
});

test("bad input rejects with a code and its place, and never throws", async () => {
  const circular = { ...offices };
  circular.self = circular;
  const cases = [
    ['{"edges": [\n{"source": ]}', /Line 2, column 12/],
    [{ ...offices, root: "nowhere" }, /nowhere/],
    [withCost(-1), /edge/i],
    [withCost(NaN), /edge/i],
    [withCost(Infinity), /edge/i],
    [circular, /cannot be written as JSON/],
    [undefined, /must be an object/],
    [Promise.resolve(offices), /Promise/],
    [new Blob(["{}"]), /arrayBuffer/],
  ];
  for (const [input, message] of cases) {
    const call = solver.solve(input);
    await assert.rejects(call, { name: "TwinpathError", code: "INVALID_INPUT", message });
    await assert.rejects(call, TwinpathError);
  }
});

test("a bad option rejects with its name", async () => {
  const cases = [
    [{ timelimit: 1 }, /timeLimit/],
    [{ timeLimit: NaN }, /timeLimit/],
    [{ method: "magic" }, /magic/],
    [{ onProgress: true }, /onProgress/],
    [{ signal: new AbortController() }, /signal/],
    ["exact", /options/],
  ];
  for (const [options, message] of cases) {
    await assert.rejects(solver.solve(offices, options), { code: "INVALID_OPTION", message });
  }
  await assert.rejects(createSolver({ memoryLimit: 1 }), { code: "INVALID_OPTION", message: /memoryLimit/ });
  await assert.rejects(createSolver({ workerURL: "x" }), { code: "INVALID_OPTION", message: /workerUrl/ });
});

test("an option may be undefined, and the time limit endless", async () => {
  const result = await solver.solve(offices, { method: undefined, signal: undefined, timeLimit: Infinity });
  assert.equal(result.status, "optimal");
});

test("convert, verify and format work on what solve returns", async () => {
  const { instance } = await solver.convert("source,target,cost\nr,a,2\na,t,1\nr,t,4\n");
  const ends = { root: "r", terminals: ["t"], direction: "directed" };
  const result = await solver.solve(instance, ends);
  assert.deepEqual(await solver.verify(instance, result, ends), { valid: true });
  const { valid, fault } = await solver.verify(instance, { ...result, edges: [0, 1] }, ends);
  assert.equal(valid, false);
  assert.match(fault, /\w/);
  assert.match(await solver.format(instance, result, "dot", ends), /^digraph/);
  await assert.rejects(solver.format(instance, result, "gif", ends), { code: "INVALID_OPTION" });
});

test("progress closes in on the result, and always holds a valid solution of its cost", async () => {
  const instance = hypercube(6);
  const events = [];
  const result = await solver.solve(instance, { timeLimit: 1, onProgress: (event) => events.push(event) });
  assert.ok(events.length > 1);
  events.forEach((event, index) => {
    const next = events[index + 1] ?? result;
    assert.ok(
      next.cost <= event.cost && next.lowerBound >= event.lowerBound && next.seconds >= event.seconds,
    );
    assert.deepEqual([event.best.cost, event.best.lowerBound], [event.cost, event.lowerBound]);
  });
  for (const { best } of [events[0], events.at(-1)]) {
    assert.deepEqual(await solver.verify(instance, best), { valid: true });
  }
});

test("a finished solve leaves no listener on its signal", async () => {
  const { signal } = new AbortController();
  await solver.solve(offices, { signal });
  assert.deepEqual(getEventListeners(signal, "abort"), []);
});
