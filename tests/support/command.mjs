// The WebAssembly command, run as its users run it.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { fileURLToPath } from "node:url";

export const command = fileURLToPath(new URL("../../dist/command.js", import.meta.url));

/** A temporary folder, in which programs run and files are saved. */
export function workshop() {
  const folder = mkdtempSync(join(tmpdir(), "twinpath-"));
  after(() => rmSync(folder, { recursive: true }));
  const run = (program, args, input = "") => {
    const ended = spawnSync(program, args, { cwd: folder, input, encoding: "utf8", maxBuffer: Infinity });
    if (ended.error) throw ended.error;
    return ended;
  };
  return {
    run,
    twinpath: (args, input) => run(process.execPath, [command, ...args], input),
    save(name, content) {
      writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
      return name;
    },
  };
}
