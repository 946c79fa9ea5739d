// What each example says about itself is true.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import * as ui from "./harness.mjs";
import { costOf, optimumOf, reached, survives } from "./networks.mjs";

const { page, assertClean } = await (await ui.startSite()).open({ after });

async function example(name) {
  await ui.openExample(page, name);
  return [await ui.exportedJson(page, "Network"), await ui.exportedJson(page, "Result")];
}

const indexOf = ({ edges }, source, target) =>
  edges.findIndex((edge) => edge.source === source && edge.target === target);

test("the page opens on an example that it has solved, whose LP is fractional", async () => {
  const [instance, result] = [await ui.exportedJson(page, "Network"), await ui.exportedJson(page, "Result")];
  assert.equal(await ui.shownStatus(page), "Proved optimal");
  assert.ok(survives(instance, result.edges));
  assert.equal(await ui.shownCost(page), costOf(instance, result.edges));
  const costs = await ui.comparedCosts(page);
  assert.ok(costs["LP bound"] < costs.Optimum);
});

test("the shortest path leaves no second path, and the best pair avoids it", async () => {
  const [instance, result] = await example("The shortest path is a trap");
  assert.equal(result.cost, optimumOf(instance));
  await ui.comparedCosts(page);
  await ui.press(page, /^One path only/);
  const shortest = await ui.drawnEdges(page, "bought");
  const rest = [...instance.edges.keys()].filter((edge) => !shortest.includes(edge));
  assert.ok(!reached(instance, rest, "Plant").has("Town"));
  assert.ok(shortest.includes(indexOf(instance, "Mill", "Ford")));
  assert.ok(!result.edges.includes(indexOf(instance, "Mill", "Ford")));
});

test("losing the exchange cuts the clinic off, until paths may share no node", async () => {
  const [instance, result] = await example("Edges or nodes");
  assert.equal(result.cost, optimumOf(instance));
  await ui.clickNode(
    page,
    instance.nodes.findIndex(({ id }) => id === "Exchange"),
  );
  assert.match(await page.locator(".verdict").innerText(), /cut off: Clinic/);
  await ui.select(page, "Paths share", "No edge or node");
  assert.match(await page.locator(".verdict").innerText(), /Nobody is cut off/);
  assert.ok((await ui.shownCost(page)) > result.cost);
});

test("each farm on its own buys its line, and together they buy two", async () => {
  const [instance, result] = await example("Sharing pays");
  const lines = (edges) => edges.filter((edge) => instance.edges[edge].source === "Station").length;
  assert.equal(result.cost, optimumOf(instance));
  assert.equal(lines(result.edges), 2);
  await ui.press(page, /^Each on its own/);
  assert.equal(lines(await ui.comparedEdges(page)), instance.terminals.length);
  const own = await ui.comparedEdges(page);
  const lacking = (edges, others) => edges.filter((edge) => !others.includes(edge));
  assert.deepEqual(await ui.drawnEdges(page, "second"), lacking(own, result.edges));
  assert.deepEqual(await ui.drawnEdges(page, "quiet"), lacking(ui.ascending(result.edges), own));
});

test("the LP buys half of three relays, and the optimum two whole ones", async () => {
  const [instance, result] = await example("Half a relay");
  const relays = [1, 2, 3].map((relay) => indexOf(instance, "Studio", `Relay ${relay}`));
  assert.equal(result.cost, optimumOf(instance));
  assert.equal(relays.filter((edge) => result.edges.includes(edge)).length, 2);
  const halves = await ui.drawnEdges(page, "partial");
  assert.ok(relays.every((edge) => halves.includes(edge)));
  assert.deepEqual(
    await page.locator(".label.value").allTextContents(),
    halves.map(() => "½"),
  );
  assert.equal((await ui.comparedCosts(page))["LP bound"], 21);
});

test("ending both paths at one gate costs more", async () => {
  const [instance, result] = await example("Any gate will do");
  assert.equal(result.cost, optimumOf(instance));
  await ui.select(page, "Problem", "Root to one member of each group");
  const [first, second] = instance.groups;
  const choices = first.flatMap((a) => second.map((b) => optimumOf({ ...instance, groups: [[a], [b]] })));
  assert.equal(await ui.shownCost(page), Math.min(...choices));
  assert.ok(Math.min(...choices) > result.cost);
});

test("the island's bridge is marked as the cut, and the rest can be solved without it", async () => {
  const [instance, result] = await example("One bridge to the island");
  assert.equal(optimumOf(instance), Infinity);
  assert.equal(result.status, "infeasible");
  assert.equal(await ui.shownStatus(page), "Infeasible");
  assert.deepEqual(await ui.drawnEdges(page, "failed"), [indexOf(instance, "Quay", "Landing")]);
  const lost = await ui.drawnNodes(page, "lost");
  assert.deepEqual(
    lost.map((node) => instance.nodes[node].id),
    ["Beacon", "Cove"],
  );
  await page.getByText("Beacon: every path uses Quay – Landing").waitFor();

  await ui.press(page, "Solve without them");
  await ui.settled(page);
  assert.equal(
    (await ui.shownResult(page)).cost,
    optimumOf({ ...instance, terminals: ["Upland", "Harbour"] }),
  );
  await page.getByText("Solved without 2 terminals: Beacon and Cove.").waitFor();
  assert.equal((await ui.comparedCosts(page))["One path only"], 8, "the same terminals are compared");
});

test("the backbone has 300 towns, and its cost and bound meet", async () => {
  const [instance, result] = await example("A national backbone");
  assert.deepEqual([instance.nodes.length, instance.terminals.length], [300, 40]);
  assert.equal(new Set(instance.nodes.map(({ label }) => label)).size, 300);
  assert.equal(result.lowerBound, result.cost);
  assert.ok(survives(instance, result.edges));
});

test("a seed always generates the same network, and another seed another", async () => {
  async function generated(kind, seed) {
    await ui.press(page, "Examples");
    const dialog = page.locator("dialog");
    await ui.field(dialog, "Kind").selectOption(kind);
    for (const [label, value] of Object.entries({ Nodes: 16, Terminals: 5, Seed: seed }))
      await ui.enter(dialog, label, value);
    await ui.press(page, "Generate");
    await ui.settled(page);
    const instance = await ui.exportedJson(page, "Network");
    assert.deepEqual([instance.nodes.length, instance.terminals.length], [16, 5]);
    assert.ok(survives(instance, (await ui.shownResult(page)).edges));
    return instance.edges;
  }
  const first = await generated("backbone", 7);
  assert.notDeepEqual(await generated("backbone", 8), first);
  assert.notDeepEqual(await generated("radio", 7), first);
  assert.notDeepEqual(await generated("cover", 7), first);
  assert.deepEqual(await generated("backbone", 7), first);
  await assertClean();
});
