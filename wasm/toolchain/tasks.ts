// What the npm scripts do.
import { preview } from "vite";
import { compile, cores } from "./compile.js";
import { filesUnder } from "./files.js";
import { buildLibrary, buildPackageExtras } from "./library.js";
import { lint } from "./lint.js";
import { BuildError, run, runAll } from "./shell.js";
import { buildSite } from "./site.js";
import { checkSizes } from "./sizes.js";
import {
  catchTools,
  installTools,
  lintTools,
  nativeTools,
  requireTools,
  testTools,
  wasmTools,
} from "./tools.js";

async function buildSolver(): Promise<void> {
  await compile("wasm");
  await buildLibrary();
}

async function buildPackage(): Promise<void> {
  await buildSolver();
  await buildSite();
  await buildPackageExtras();
  checkSizes();
}

function runNodeTests(folder: string): Promise<void> {
  const files = filesUnder(`tests/${folder}`).filter((file) => file.endsWith(".test.mjs"));
  const flags = ["--test", "--test-reporter=spec", `--test-concurrency=${folder === "browser" ? 1 : cores}`];
  return run(process.execPath, [...flags, ...files], { reports: true });
}

const runCatch = (build: string, args: string[]) =>
  run(`build/${build}/twinpath_tests`, args, { reports: true });

const SUITES = ["native", "api", "browser", "package"];

export const tasks: Record<string, (args: string[]) => Promise<void>> = {
  async start([port = process.env.PORT ?? "4173"]) {
    await installTools(wasmTools);
    await buildSolver();
    await buildSite();
    (await preview({ configFile: "vite.config.ts", preview: { port: Number(port) } })).printUrls();
  },

  async build() {
    await installTools([...wasmTools, ...nativeTools]);
    await buildPackage();
    await compile("native", "twinpath_command");
  },

  /** Only the solver's scripts: the quick way to try a change to the core. */
  async solver() {
    await installTools(wasmTools);
    await buildSolver();
  },

  /** For `npm pack` and for installs, which must leave the system alone. */
  async package() {
    requireTools(wasmTools);
    await buildPackage();
  },

  async test(chosen) {
    const suites = chosen.length > 0 ? chosen : SUITES;
    const unknown = suites.find((suite) => !SUITES.includes(suite));
    if (unknown) throw new BuildError(`there is no suite "${unknown}"; there are ${SUITES.join(", ")}.`);
    await installTools([...wasmTools, ...testTools]);
    await buildPackage();
    await compile("native");
    await runAll(
      suites.map((suite) => () => (suite === "native" ? runCatch("native", []) : runNodeTests(suite))),
    );
  },

  async sanitized(args) {
    await installTools(catchTools);
    await compile("sanitized", "twinpath_tests");
    await runCatch("sanitized", args);
  },

  async bench(args) {
    await installTools(wasmTools);
    await buildSolver();
    await run(process.execPath, ["tests/bench/run.mjs", ...args], { reports: true });
  },

  async lint(paths) {
    await installTools(lintTools);
    await lint(paths);
  },
};
