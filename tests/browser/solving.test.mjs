// Solving, stopping and the options, and the views of a result.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { hypercube, sharedFile } from "../support/instances.mjs";
import * as ui from "./harness.mjs";
import { costOf, network, reached, survives, threeWays } from "./networks.mjs";

const { page, assertClean } = await (await ui.startSite()).open({ after });
const gabriel = sharedFile("instances/speed/gabriel200-h40.json");

test("a real network is drawn as its result says", { skip: gabriel.skip }, async () => {
  await ui.upload(page, gabriel.path);
  const [instance, result] = [JSON.parse(readFileSync(gabriel.path)), await ui.shownResult(page)];
  assert.deepEqual([result.status, result.cost], ["optimal", 13736]);
  assert.ok(survives(instance, result.edges));
  assert.deepEqual(await ui.drawnEdges(page), [...instance.edges.keys()]);
  const ids = async (kind) => (await ui.drawnNodes(page, kind)).map((node) => instance.nodes[node].id);
  assert.deepEqual(await ids("root"), [instance.root]);
  assert.deepEqual(new Set(await ids("terminal")), new Set(instance.terminals));
});

test("during a long solve the page plots progress and answers clicks; it stops, and solves again", async () => {
  const instance = hypercube();
  await ui.chooseFile(page, "cube.json", instance);
  await page.getByRole("img", { name: /^The cost went from/ }).waitFor();
  await ui.showTabAtOnce(page, "Failure drill");
  await ui.press(page, "Fail the busiest edge");
  assert.equal((await ui.drawnEdges(page, "failed")).length, 1);
  await ui.showTabAtOnce(page, "Paths");

  await ui.press(page, "Stop");
  await ui.settled(page);
  assert.equal(await ui.shownStatus(page), "Stopped");
  const best = await ui.shownResult(page);
  assert.equal(best.cost, costOf(instance, best.edges));
  assert.ok(best.lowerBound > 0 && best.lowerBound < best.cost);
  const gap = parseFloat(await page.locator(".figures dd").nth(1).innerText());
  assert.ok(Math.abs(gap - 100 * (1 - best.lowerBound / best.cost)) < 0.06);
  const heights = (line) =>
    page.locator(`.chart polyline.${line}`).evaluate(({ points }) => Array.from(points, ({ y }) => y));
  const [costs, bounds] = [await heights("cost"), await heights("bound")];
  assert.deepEqual(
    costs,
    costs.toSorted((a, b) => a - b),
    "the cost only falls",
  );
  assert.deepEqual(
    bounds,
    bounds.toSorted((a, b) => b - a),
    "the bound only rises",
  );
  assert.ok(bounds.at(-1) - costs.at(-1) < bounds[0] - costs[0], "they close in");

  await ui.press(page, "Solve");
  await ui.button(page, "Stop").waitFor();
  await page.getByText("Advanced").click();
  await ui.enter(page, "Time limit (s)", 0.1);
  await ui.settled(page);
  assert.equal(await ui.shownStatus(page), "Valid, not proved");
  await ui.upload(page, "three.json", threeWays);
  assert.equal((await ui.shownResult(page)).cost, 6);
});

test("a click on a terminal shows its two paths, and a click beside it shows all again", async () => {
  await ui.upload(page, "three.json", threeWays);
  const [first, second] = (await ui.shownResult(page)).routes[0].paths;
  await ui.clickNode(page, 3);
  assert.deepEqual(
    [await ui.drawnEdges(page, "first"), await ui.drawnEdges(page, "second")],
    [first, second],
  );
  assert.match(await page.locator(".path-list").innerText(), /r → a → t/);
  const { x, y } = await ui.nodeSpot(page, 0);
  await ui.clickAt(page, { x, y: y - 150 });
  assert.deepEqual(await ui.drawnEdges(page, "bought"), [0, 1, 2, 3]);
});

test("problem, disjointness, k and method each change what is solved", async () => {
  // The ways through `a` cost 2 and 3 and share that node. The way back from t costs 7 or 8.
  const edges = [
    ["r", "a", 1],
    ["a", "t", 1],
    ["r", "a", 1],
    ["a", "t", 2],
    ["r", "t", 10],
    ["t", "r", 7],
    ["t", "r", 8],
  ];
  await ui.upload(
    page,
    "ways.json",
    network({ r: [0, 100], a: [150, 0], t: [300, 100] }, edges, { root: "r", terminals: ["t"] }),
  );
  const cost = async () => (await ui.shownResult(page)).cost;
  assert.equal(await cost(), 5);
  await ui.select(page, "Paths share", "No edge or node");
  assert.equal(await cost(), 12);
  await ui.select(page, "Paths share", "No edge");
  for (const [k, optimum] of [
    [1, 2],
    [3, 15],
    [2, 5],
  ]) {
    await ui.enter(page, "Paths (k)", k);
    await ui.settled(page);
    assert.equal(await cost(), optimum);
  }
  for (const [method, rounds] of [
    ["Exact: branch and cut", false],
    ["Heuristic: quick, no LP", false],
    ["The paper’s rounding", true],
  ]) {
    await ui.select(page, "Method", method);
    assert.equal("rounding" in (await ui.shownResult(page)), rounds, method);
  }
  for (const problem of ["Root to each group", "Root to one member of each group"]) {
    await ui.select(page, "Problem", problem);
    assert.equal((await ui.shownResult(page)).routes[0].group, 0);
  }
  await ui.select(page, "Problem", "Between all terminals");
  await page.getByText("Pick the terminals.").waitFor();
  await ui.clickNode(page, 0);
  assert.equal(await cost(), 20);
});

test("the advanced options reach the solver, and what it refuses is explained", async () => {
  await ui.upload(page, "three.json", threeWays);
  await ui.select(page, "Method", "The paper’s rounding");
  if (await ui.field(page, "Seed").isHidden()) await page.getByText("Advanced").click();
  for (const [label, value] of Object.entries({ "Depth D": 3, "Congestion β": 9.5, Seed: 4 }))
    await ui.enter(page, label, value);
  await ui.settled(page);
  const { lp } = await ui.shownResult(page);
  assert.deepEqual([lp.depth, lp.beta], [3, 9.5]);
  assert.match(await ui.copied(page, "element"), /seed="4"/);

  await ui.enter(page, "Paths (k)", 17);
  assert.match(await page.getByRole("alert").innerText(), /16/);
  assert.equal(await ui.shownCost(page), 6);
  await ui.enter(page, "Paths (k)", 3);
  await ui.settled(page);
  assert.match(await page.getByRole("alert").innerText(), /paper/);
  await ui.select(page, "Method", "Exact: branch and cut");
  assert.equal(await ui.shownCost(page), 16);
});

const variants = sharedFile("instances/reference.csv");
test("each shared variant reaches its optimum through the page", { skip: variants.skip }, async () => {
  const [header, ...rows] = readFileSync(variants.path, "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  const chosen = rows.filter(([file]) => file.startsWith("variants/"));
  assert.ok(chosen.length > 0);
  for (const row of chosen) {
    const { path } = sharedFile(`instances/${row[0]}.json`);
    await ui.upload(page, path);
    assert.equal(await ui.shownStatus(page), "Proved optimal", row[0]);
    assert.equal(await ui.shownCost(page), Number(row[header.indexOf("optimum")]), row[0]);
    assert.equal(
      costOf(JSON.parse(readFileSync(path)), await ui.drawnEdges(page, "bought")),
      await ui.shownCost(page),
    );
  }
});

test("a failed edge moves its terminal to the backup, and a second failure cuts it off", async () => {
  await ui.upload(page, "three.json", threeWays);
  const [primary, backup] = (await ui.shownResult(page)).routes[0].paths;
  await ui.showTab(page, "Failure drill");
  const state = () => page.locator(".outcomes .badge").innerText();
  assert.deepEqual([await state(), await ui.drawnEdges(page, "first")], ["On primary", primary]);
  const before = await ui.nodeSpot(page, 3);
  await ui.clickEdge(page, primary[0]);
  assert.deepEqual([await state(), await ui.drawnEdges(page, "second")], ["On backup", backup]);
  assert.deepEqual(await ui.nodeSpot(page, 3), before, "a longer legend does not move the drawing");
  await ui.clickEdge(page, backup[1]);
  assert.deepEqual([await state(), await ui.drawnNodes(page, "lost")], ["Cut off", [3]]);
  await ui.clickEdge(page, primary[0]);
  assert.equal(await state(), "On primary");
  await ui.press(page, "Repair all");
  assert.deepEqual(await ui.drawnEdges(page, "failed"), []);
});

test("after any two failures, those cut off are exactly those that no bought edge reaches", async () => {
  await ui.openExample(page, "Edges or nodes");
  const [instance, { edges }] = [
    await ui.exportedJson(page, "Network"),
    await ui.exportedJson(page, "Result"),
  ];
  const states = new Set();
  await ui.clickEdge(page, edges[0]);
  for (const second of edges.slice(1)) {
    await ui.clickEdge(page, second);
    const isReached = reached(
      instance,
      edges.slice(1).filter((edge) => edge !== second),
      "Office",
    ).has("Clinic");
    assert.equal((await ui.drawnNodes(page, "lost")).length, isReached ? 0 : 1);
    states.add(await page.locator(".outcomes .badge").innerText());
    await ui.clickEdge(page, second);
  }
  assert.ok(states.has("On a detour") && states.has("Cut off"));
});

test("a link that both trees use is drawn twice, with an arrow each way", async () => {
  await ui.openExample(page, "Sharing pays");
  const trees = (await ui.exportedJson(page, "Result")).trees.map((hops) => hops.map(({ edge }) => edge));
  await ui.showTab(page, "Trees");
  const drawn = [await ui.drawnEdges(page, "first"), await ui.drawnEdges(page, "second")];
  assert.deepEqual(drawn, trees.map(ui.ascending));
  const shared = trees[0].find((edge) => trees[1].includes(edge));
  const arrows = await page.locator(`[data-edges="${shared}"] .arrow`).all();
  const [one, other] = await Promise.all(arrows.map((arrow) => arrow.boundingBox()));
  assert.ok(Math.hypot(one.x - other.x, one.y - other.y) > 100);
});

test("the trees, the compared costs and the tables show the result's own edges", async () => {
  await ui.openExample(page, "Half a relay");
  const [instance, result] = [await ui.exportedJson(page, "Network"), await ui.exportedJson(page, "Result")];
  await ui.showTab(page, "Trees");
  for (const [tree, [name, role]] of [
    ["First", "first"],
    ["Second", "second"],
  ].entries()) {
    await ui.press(page, name);
    assert.deepEqual(
      await ui.drawnEdges(page, role),
      ui.ascending(result.trees[tree].map(({ edge }) => edge)),
    );
  }

  const costs = await ui.comparedCosts(page);
  assert.deepEqual(
    [costs.Optimum, costs["Raw rounding"], costs["One path only"]],
    [26, result.rounding.cost, 3],
  );
  for (const name of ["Each on its own", "Raw rounding", "Pruned rounding", "Optimum", "One path only"]) {
    await ui.press(page, new RegExp(`^${name}`));
    const edges = await ui.comparedEdges(page);
    assert.equal(costOf(instance, edges), costs[name], name);
    assert.equal(survives(instance, edges), name !== "One path only", name);
  }

  await ui.showTab(page, "Table");
  const cells = (table, column) =>
    page.getByRole("table", { name: table }).locator(`tbody tr > :nth-child(${column})`).allInnerTexts();
  assert.deepEqual(await cells("Bought edges", 2), result.edges.map(String));
  assert.deepEqual(await cells("Paths", 1), instance.terminals);
  await assertClean();
});
