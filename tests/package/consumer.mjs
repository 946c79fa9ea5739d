// A user's project outside the checkout, with the package installed in it.
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after } from "node:test";
import { fileURLToPath } from "node:url";

export const checkout = fileURLToPath(new URL("../..", import.meta.url));
export const devTool = (name) => join(checkout, "node_modules/.bin", name);

/** The environment of a user's shell, without what `npm test` and the test runner added. */
const userEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_)|npm_config_(local_prefix|loglevel)|INIT_CWD|NODE_TEST)/.test(name),
  ),
);

/** Resolves with standard output; rejects with all the output. */
export function run(cwd, program, args, env = {}) {
  return new Promise((resolve, reject) => {
    const settings = { cwd, env: { ...userEnv, ...env }, maxBuffer: 2 ** 26 };
    execFile(program, args, settings, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  }
}

const scratch = mkdtempSync(join(tmpdir(), "twinpath-"));
after(() => rmSync(scratch, { recursive: true, force: true }));

export function makeFolder(name, files = {}) {
  const folder = join(scratch, name);
  mkdirSync(folder, { recursive: true });
  writeFiles(folder, files);
  return folder;
}

export const makeProject = (name) => makeFolder(name, { "package.json": { private: true, type: "module" } });

export const npmInstall = (project, args, env) =>
  run(project, "npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", ...args], env);

/** Packs what `npm test` has built, and installs it in a new project. */
export async function installTarball() {
  const project = makeProject("from-tarball");
  const packed = await run(checkout, "npm", [
    "pack",
    "--ignore-scripts",
    "--json",
    "--pack-destination",
    project,
  ]);
  const [{ filename, files }] = JSON.parse(packed);
  const tarball = join(project, filename);
  await npmInstall(project, [tarball]);
  return { project, tarball, files: files.map(({ path }) => path) };
}
