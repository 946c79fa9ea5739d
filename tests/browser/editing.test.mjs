import assert from "node:assert/strict";
import { after, test } from "node:test";
import * as ui from "./harness.mjs";
import { threeWays } from "./networks.mjs";

const { open } = await ui.startSite();
const { page, assertClean } = await open({ after });

const tool = (name, on = page) =>
  on.getByRole("group", { name: "Tool" }).getByRole("button", { name }).click();
const edgesOf = ({ edges }) => edges.map(({ source, target }) => `${source}>${target}`);

async function editThreeWays(on = page) {
  await ui.upload(on, "three.json", threeWays);
  await ui.showTab(on, "Edit");
  await tool("Select", on);
}

async function type(...keys) {
  for (const key of keys) await page.keyboard.press(key);
  await ui.settled(page);
}

test("a network can be drawn from nothing with the mouse, and is solved as it grows", async () => {
  await ui.press(page, "Examples");
  await ui.press(page, "Start blank");
  await page.getByText("Draw a network.").waitFor();
  for (const [x, y] of [
    [200, 500],
    [450, 300],
    [700, 500],
  ])
    await ui.clickAt(page, { x, y });
  const { x, y } = await ui.nodeSpot(page, 1);
  assert.ok(Math.hypot(x - 450, y - 300) < 2, "a node appears where the click was");
  await tool("Add edge");
  for (const node of [0, 1, 1, 2]) await ui.clickNode(page, node);
  await tool("Root");
  await ui.clickNode(page, 0);
  await page.getByText("Pick the terminals.").waitFor();
  await ui.clickNode(page, 2);
  assert.equal(await ui.shownStatus(page), "Infeasible");
  await tool("Add edge");
  for (const node of [0, 2]) await ui.clickNode(page, node);
  assert.equal((await ui.shownResult(page)).cost, 3);
  assert.deepEqual(edgesOf(await ui.exportedJson(page, "Network")), ["n1>n2", "n2>n3", "n1>n3"]);
});

test("a new cost, a deletion, undo and redo are each solved again", async () => {
  await editThreeWays();
  await ui.clickEdge(page, 4);
  await ui.enter(page, "Cost", -1);
  assert.equal(await page.getByRole("alert").count(), 1);
  await ui.enter(page, "Cost", 0.5);
  await ui.settled(page);
  assert.deepEqual((await ui.shownResult(page)).edges, [0, 1, 4]);
  await tool("Delete");
  await ui.clickNode(page, 1);
  assert.equal((await ui.shownResult(page)).cost, 4.5);
  for (const [action, cost] of [
    ["Undo", 2.5],
    ["Undo", 6],
    ["Redo", 2.5],
  ]) {
    await ui.press(page, action);
    await ui.settled(page);
    assert.equal(await ui.shownCost(page), cost);
  }
  await type("Control+Shift+Z");
  assert.equal(await ui.shownCost(page), 4.5);
  await type("Control+z");
  assert.equal(await ui.shownCost(page), 2.5);
});

test("an edge can be reversed, and made a link", async () => {
  await editThreeWays();
  await ui.clickEdge(page, 0);
  await ui.press(page, "Reverse");
  await ui.settled(page);
  assert.equal(await ui.shownCost(page), 14);
  await ui.select(page, "Direction", "Both ways");
  assert.equal(await ui.shownCost(page), 6);
  assert.equal(await page.locator('[data-edges="0"] .arrow').count(), 0);
});

test("the whole network can be renamed, made of links, and given every node or none to serve", async () => {
  await editThreeWays();
  await ui.enter(page, "Network’s name", "Ring");
  await ui.select(page, "All edges", "Both ways");
  assert.equal(await page.locator("svg.graph .arrow").count(), 0);
  await tool("Terminals");
  await ui.press(page, "Clear terminals");
  await page.getByText("Pick the terminals.").waitFor();
  await ui.press(page, "Use every node");
  await ui.settled(page);
  assert.equal((await ui.shownResult(page)).cost, 6);
  const { name, directed, terminals } = await ui.exportedJson(page, "Network");
  assert.deepEqual([name, directed, terminals], ["Ring", false, ["a", "b", "t"]]);
});

test("a large network waits for Solve after an edit, but not after a new option", async () => {
  const spare = Array.from({ length: 600 }, () => ({ source: "a", target: "b", cost: 50 }));
  await ui.upload(page, "large.json", { ...threeWays, edges: [...threeWays.edges, ...spare] });
  await ui.showTab(page, "Edit");
  await tool("Delete");
  await ui.clickNode(page, 2);
  assert.equal(await ui.shownCost(page), 12, "the edit has made it small");
  await ui.press(page, "Undo");
  assert.equal(await ui.shownStatus(page), "Not solved");
  await ui.press(page, "Solve");
  await ui.settled(page);
  assert.equal(await ui.shownCost(page), 6);
  await ui.enter(page, "Paths (k)", 1);
  await ui.settled(page);
  assert.equal(await ui.shownCost(page), 2);
});

test("dragging moves one node, in one step of undo", async () => {
  await editThreeWays();
  const [from, other] = [await ui.nodeSpot(page, 1), await ui.nodeSpot(page, 2)];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + 90, from.y + 60, { steps: 4 });
  await page.mouse.up();
  const to = await ui.nodeSpot(page, 1);
  assert.ok(Math.hypot(to.x - from.x - 90, to.y - from.y - 60) < 2);
  assert.deepEqual(await ui.nodeSpot(page, 2), other);
  await ui.press(page, "Undo");
  assert.deepEqual(await ui.nodeSpot(page, 1), from);
});

test("groups are filled by clicks", async () => {
  await editThreeWays();
  await ui.select(page, "Problem", "Root to each group");
  await tool("Groups");
  await ui.clickNode(page, 2);
  assert.equal((await ui.shownResult(page)).cost, 4);
  await ui.press(page, "New group");
  await ui.clickNode(page, 1);
  assert.deepEqual((await ui.exportedJson(page, "Network")).groups, [["t", "b"], ["a"]]);
});

test("the keyboard alone adds, moves, joins and deletes", async () => {
  await editThreeWays();
  const drawing = page.getByRole("application");
  const spoken = () => page.locator(".viewport [role=status]").textContent();
  await drawing.focus();
  await type("ArrowRight");
  assert.equal(await spoken(), "r · root");
  await type("e");
  assert.equal(await spoken(), "r → a · cost 1 · bought");
  await type("Delete");
  assert.equal(await ui.shownCost(page), 14);

  await type("n");
  const before = await ui.nodeSpot(page, 4);
  await type("Shift+ArrowDown");
  assert.ok((await ui.nodeSpot(page, 4)).y > before.y + 10);
  await ui.field(page, "New edge to").focus();
  await type("t");
  await ui.field(page, "Cost").fill("1");
  await type("Enter");
  await ui.button(page, "Add edge").focus();
  await type("Enter");
  await drawing.focus();
  await type("Escape", "ArrowLeft", "Enter", "ArrowRight");
  assert.equal(await spoken(), "n5");
  await type("Enter");
  assert.deepEqual(edgesOf(await ui.exportedJson(page, "Network")).slice(-2), ["n5>t", "r>n5"]);
  assert.equal((await ui.shownResult(page)).cost, 7);
  await assertClean();
});

test("on a phone, taps edit, a finger drags a node or scrolls the page, and two zoom", async (t) => {
  const { page: phone } = await open(t, ui.PHONE);
  const screen = await phone.context().newCDPSession(phone);
  async function swipe(...fingers) {
    for (const share of [0, 0.25, 0.5, 0.75, 1]) {
      const touchPoints = fingers.map(([{ x, y }, dx, dy], id) => ({
        id,
        x: x + share * dx,
        y: y + share * dy,
      }));
      await screen.send("Input.dispatchTouchEvent", {
        type: share ? "touchMove" : "touchStart",
        touchPoints,
      });
      await phone.evaluate(() => new Promise(requestAnimationFrame));
    }
    await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await ui.settled(phone);
  }
  await editThreeWays(phone);
  await tool("Delete", phone);
  const edge = await ui.edgeSpot(phone, 0);
  await phone.touchscreen.tap(edge.x + 5, edge.y + 5);
  await ui.settled(phone);
  assert.equal(await ui.shownCost(phone), 14);

  await tool("Select", phone);
  const node = await ui.nodeSpot(phone, 2);
  await swipe([node, 40, -60]);
  const moved = await ui.nodeSpot(phone, 2);
  assert.ok(Math.hypot(moved.x - node.x - 40, moved.y - node.y + 60) < 2);

  const span = async () => (await ui.nodeSpot(phone, 1)).x - (await ui.nodeSpot(phone, 0)).x;
  const before = await span();
  await swipe([{ x: 40, y: 260 }, 0, -30], [{ x: 40, y: 360 }, 0, 30]);
  assert.ok((await span()) > 1.3 * before);

  await ui.press(phone, "Fit to view");
  await swipe([{ x: 40, y: 500 }, 0, -120]);
  await phone.waitForFunction(() => scrollY > 50);
});
