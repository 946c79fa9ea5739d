import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { offices } from "../support/instances.mjs";
import { launchChromium, programPath, serve, visit } from "./browsers.mjs";
import { checkout, makeFolder } from "./consumer.mjs";

const browser = await launchChromium();
after(() => browser.close());

/** The address of a copy of a built file, in a folder with nothing else from dist/. */
function copyAlone(name, folder) {
  cpSync(join(checkout, "dist", name), join(folder, name));
  return pathToFileURL(join(folder, name)).href;
}
const singleFile = copyAlone("twinpath.html", makeFolder("a lecture"));
const notesFolder = makeFolder("notes", {
  "index.html": `<!doctype html><script src="twinpath-element.js"></script>
    <twinpath-graph><script type="application/json">${JSON.stringify(offices)}</script></twinpath-graph>`,
});
const notes = new URL("index.html", copyAlone("twinpath-element.js", notesFolder)).href;

/** The page opens on an example, which it solves there and then. */
const showsProof = () => /proved optimal/i.test(document.body.innerText);

test("the single file solves from file:// in Chromium, and makes no request", async (t) => {
  const { page, requests, assertClean } = await visit(t, browser, singleFile);
  await page.waitForFunction(showsProof);
  assert.notEqual(page.workers().length, 0, "it must solve in a worker");
  assert.deepEqual(requests, [singleFile]);
  await assertClean();
});

test("the single file solves from file:// in Firefox, and makes no request", async (t) => {
  const firefox = await puppeteer.launch({ browser: "firefox", executablePath: programPath("firefox-esr") });
  t.after(() => firefox.close());
  const page = await firefox.newPage();
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(singleFile);
  await page.waitForFunction(showsProof);
  assert.deepEqual(
    requests.filter((url) => url !== singleFile && !/^(blob|data):/.test(url)),
    [],
  );
  await t.test("and so does the element", async () => {
    await page.goto(notes);
    await page.waitForFunction(() => document.querySelector("twinpath-graph").result?.cost === 7);
    await page.waitForSelector("twinpath-graph >>> svg.graph .edge");
  });
});

test("the element works in a page on file://, with its graph inside it", async (t) => {
  const { awaitGlobal, assertClean } = await visit(t, browser, notes);
  assert.equal(await awaitGlobal("elementCost"), 7);
  await assertClean();
});

test("the site works under a sub-path, asks no other origin, and ships its source and licences", async (t) => {
  const url = await serve(t, join(checkout, "dist/site"), { base: "/courses/networks%20101/" });
  const { page, requests, assertClean } = await visit(t, browser, url);
  await page.waitForFunction(showsProof);
  assert.deepEqual(
    requests.filter((request) => !request.startsWith(url)),
    [],
  );
  await assertClean();
  for (const name of ["twinpath-source.tar.gz", "licenses.txt", "twinpath-element.js"]) {
    assert.equal((await fetch(url + name, { method: "HEAD" })).status, 200, name);
  }
});
