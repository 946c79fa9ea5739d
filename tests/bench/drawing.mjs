// How soon the page draws a large network, and how smoothly it pans. Needs `npm run build` and Chromium.
// Usage: node tests/bench/drawing.mjs [FILE...]. Without files it takes two from TWINPATH_DATA.
import assert from "node:assert/strict";
import { cpus } from "node:os";
import { basename } from "node:path";
import * as ui from "../browser/harness.mjs";
import { sharedFile } from "../support/instances.mjs";

const RUNS = 3;
const PAN_FRAMES = 120;

const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.round(share * (values.length - 1))];

/** Times, in the page, from the choice of a file to the frames after its drawing and its first solution. */
function watchLoading() {
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const text = (selector) => document.querySelector(selector).textContent;
  const before = text(".size");
  const { promise, resolve } = Promise.withResolvers();
  async function follow({ timeStamp }) {
    const until = async (holds) => {
      while (!holds()) await new Promise(requestAnimationFrame);
      await painted();
      return performance.now() - timeStamp;
    };
    const drawn = await until(() => text(".size") !== before);
    const solved = await until(() => document.querySelector("svg.graph .bought"));
    resolve({ drawn, solved });
  }
  addEventListener("change", follow, { capture: true, once: true });
  window.loading = promise;
}

/** Drags the drawing round a circle, a step on each frame, and times the frames and the redraw at the end. */
async function pan(frames) {
  const surface = document.querySelector(".surface");
  const send = (type, step) => {
    const [clientX, clientY] = [450 + 120 * Math.cos(step / 15), 420 + 120 * Math.sin(step / 15)];
    surface.dispatchEvent(
      new MouseEvent(type, { bubbles: true, view: window, buttons: 1, clientX, clientY }),
    );
  };
  const times = [];
  send("mousedown", 0);
  for (let step = 0; step <= frames; step++) {
    times.push(await new Promise(requestAnimationFrame));
    send("mousemove", step);
  }
  const released = performance.now();
  send("mouseup", frames);
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return { gaps: times.slice(1).map((time, i) => time - times[i]), redraw: performance.now() - released };
}

async function measure(site, path) {
  const endings = [];
  const { page } = await site.open({ after: (end) => endings.push(end) });
  await page.evaluate(watchLoading);
  await ui.chooseFile(page, path);
  const loading = await page.evaluate(() => window.loading);
  await ui.settled(page);
  await page.waitForTimeout(500);
  const edges = (await ui.drawnEdges(page)).length;
  const place = () => page.locator("svg.graph .root").boundingBox();
  const before = await place();
  const { gaps, redraw } = await page.evaluate(pan, PAN_FRAMES);
  assert.notDeepEqual(await place(), before, "the drawing did not move");
  for (const end of endings) await end();
  return {
    "Edges drawn": edges,
    "Drawn (ms)": loading.drawn,
    "With a solution (ms)": loading.solved,
    "Pan (frames/s)": (1000 * gaps.length) / gaps.reduce((a, b) => a + b),
    "95th-percentile frame (ms)": quantile(gaps, 0.95),
    "Redraw (ms)": redraw,
  };
}

const shared = ["speed/flights-h60", "scale/radio2000-h200"].map((name) =>
  sharedFile(`instances/${name}.json`),
);
const files =
  process.argv.length > 2 ? process.argv.slice(2) : shared.flatMap(({ path, skip }) => (skip ? [] : [path]));
if (files.length === 0) {
  console.error("Name the files to draw, each with its root and terminals, or set TWINPATH_DATA.");
  process.exit(2);
}

const endings = [];
const site = await ui.startSite({ after: (end) => endings.push(end) });
try {
  const rows = [];
  for (const path of files) {
    const runs = [];
    while (runs.length < RUNS) runs.push(await measure(site, path));
    const columns = Object.keys(runs[0]);
    const figures = columns.map((column) => runs.map((run) => run[column]));
    if (rows.length === 0) rows.push(["Network", ...columns], ["---", ...columns.map(() => "---:")]);
    rows.push([
      basename(path, ".json"),
      ...figures.map((all) => Math.round(quantile(all, 0.5)).toLocaleString("en")),
    ]);
  }
  for (const row of rows) console.log(`| ${row.join(" | ")} |`);
  const machine = `${cpus().length} cores of ${cpus()[0].model}`;
  console.log(`\nMedian of ${RUNS}. Chromium ${site.browser.version()}, no GPU, ${machine}.`);
} finally {
  for (const end of endings) await end();
}
