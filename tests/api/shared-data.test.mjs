// Public files as their authors saved them, and instances whose optima other solvers proved.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { after, describe, test } from "node:test";
import { createSolver } from "twinpath";
import { workshop } from "../support/command.mjs";
import { sharedFile } from "../support/instances.mjs";

const { skip } = sharedFile("samples");
const bytesOf = (name) => readFileSync(sharedFile(name).path);

const solver = await createSolver();
after(() => solver.dispose());
const { run, save } = workshop();

const convert = (file, options) => solver.convert(bytesOf(`samples/${file}`), options);

describe("public files", { skip }, () => {
  const READINGS = [
    ["topohub/germany50.json", 50, 88, "links", /taken from "dist"/],
    ["topohub/germany50-links-key.json", 50, 88, "links", /taken from "dist"/],
    ["json/d3-miserables.json", 77, 254, "links", /each costs 1. To use "value"/],
    ["json/jgf-les-miserables.json", 77, 254, "arcs", /each costs 1. To use "value"/],
    ["json/jgf-test-network.json", 9, 8, "arcs", /each costs 1/],
    ["json/cytoscape-abcde.json", 5, 7, "arcs", /taken from "weight"/],
    ["json/cytoscape-elements-array.json", 30, 43, "arcs", /taken from "weight"/],
    ["json/cytoscape-desktop-galfiltered.json", 331, 362, "arcs", /each costs 1/],
    ["json/graphology-celegans.json", 306, 2345, "arcs", /each costs 1/],
    ["json/vis-network-got.json", 107, 353, "links", /each costs 1. To use "value"/],
    ["us-flights.csv", 300, 4754, "arcs", /taken from "km"/],
    ["steinlib/gene42.stp", 335, 456, "arcs", /^$/],
  ];
  for (const [file, nodes, edges, kind, note] of READINGS) {
    test(`${file} has ${nodes} nodes and ${edges} ${kind}`, async () => {
      const { instance, warnings } = await convert(file);
      assert.deepEqual([instance.nodes.length, instance.edges.length], [nodes, edges]);
      assert.ok(instance.edges.every((edge) => (edge.directed ?? instance.directed) === (kind === "arcs")));
      assert.match(warnings.join(" "), note);
    });
  }

  test("a hypergraph is refused", () =>
    assert.rejects(convert("json/jgf-hypergraph.json"), { code: "INVALID_INPUT", message: /hyperedges/ }));

  test("Hamburg is drawn above Munich, and Aachen left of Berlin", async () => {
    const { nodes } = (await convert("topohub/germany50.json")).instance;
    const city = (name) => nodes.find(({ label }) => label === name);
    assert.ok(city("Hamburg").y < city("Muenchen").y && city("Aachen").x < city("Berlin").x);
  });

  test("D3's links name nodes by position, and their value is a cost when asked for", async () => {
    const { nodes, links } = JSON.parse(bytesOf("samples/json/d3-miserables.json"));
    const { instance } = await convert("json/d3-miserables.json", { costKey: "value" });
    const labelOf = (id) => instance.nodes.find((node) => node.id === id).label;
    assert.deepEqual(
      instance.edges.map(({ source, target, cost }) => [labelOf(source), labelOf(target), cost]),
      links.map(({ source, target, value }) => [nodes[source].name, nodes[target].name, value]),
    );
  });

  const everyNode = { root: 0, terminals: "all" };
  const OPTIMA = [
    ["topohub/polska.json", everyNode, 2203.76],
    ["topohub/nobel-eu.json", everyNode, 12575.02],
    ["topohub/germany50.json", everyNode, 4482.93],
    ["steinlib/b04.stp", { k: 1 }, 59],
    ["steinlib/gene42.stp", { k: 1 }, 126],
    ["pace2018/track1-instance012.gr", { k: 1 }, 1703],
  ];
  for (const [file, options, optimum] of OPTIMA) {
    test(`${file} costs ${optimum}`, async () => {
      const { status, cost } = await solver.solve(bytesOf(`samples/${file}`), { ...options, timeLimit: 300 });
      assert.deepEqual([status, Number(cost.toFixed(6))], ["optimal", optimum]);
    });
  }

  test("only 44 terminals of b18, and 3 of gene42, can have two paths", async () => {
    for (const [file, served, blocked] of [
      ["b18", 44, 5],
      ["gene42", 3, 39],
    ]) {
      const bytes = bytesOf(`samples/steinlib/${file}.stp`);
      const result = await solver.solve(bytes, { skipBlocked: true, method: "heuristic" });
      assert.deepEqual([result.routes.length, result.blocked.length], [served, blocked]);
    }
  });
});

describe("reference instances", { skip }, () => {
  const rows = String(bytesOf("instances/reference.csv")).split("\n");
  const optima = new Map(rows.map((row) => row.split(",")));
  for (const folder of ["tiny", "variants"]) {
    for (const file of readdirSync(sharedFile(`instances/${folder}`).path)) {
      const optimum = optima.get(`${folder}/${file.replace(".json", "")}`);
      test(`${folder}/${file} is ${optimum}, and an outside checker agrees`, async () => {
        const { path } = sharedFile(`instances/${folder}/${file}`);
        const result = await solver.solve(readFileSync(path), { timeLimit: 300 });
        const infeasible = optimum === "infeasible";
        assert.deepEqual([result.status, result.cost], infeasible ? [optimum, null] : ["optimal", +optimum]);
        const args = [sharedFile("tools/check.py").path, path, save("result.json", result)];
        const { stdout, stderr } = run(
          "/usr/bin/python3",
          infeasible ? args : [...args, "--optimum", optimum],
        );
        assert.equal(stdout + stderr, "ok\n");
        assert.deepEqual(await solver.verify(readFileSync(path), result), { valid: true });
      });
    }
  }

  test("every variant, asked for too many paths, is infeasible, and verify accepts its cuts", async () => {
    for (const file of readdirSync(sharedFile("instances/variants").path)) {
      const instance = { ...JSON.parse(bytesOf(`instances/variants/${file}`)), k: 16 };
      const result = await solver.solve(instance);
      assert.equal(result.status, "infeasible", file);
      assert.deepEqual(await solver.verify(instance, result), { valid: true }, file);
      const files = [save("instance.json", instance), save("result.json", result)];
      const { stdout, stderr } = run("/usr/bin/python3", [sharedFile("tools/check.py").path, ...files]);
      assert.equal(stdout + stderr, "ok\n", file);
    }
  });

  test("the bridge is named, with the terminal behind it", async () => {
    const { blocked } = await solver.solve(bytesOf("instances/tiny/bridge.json"));
    assert.deepEqual(blocked, [{ from: "r", to: "t", cut: { edges: [3], vertices: [] } }]);
  });
});
