import { execFileSync } from "node:child_process";
import { configure, cores } from "./compile.js";
import { filesUnder } from "./files.js";
import { run, runAll, say } from "./shell.js";

/** Clang cannot read em++'s command lines, but em++ can say what it would pass to Clang. */
function wasmFlags(): string[] {
  const flags = execFileSync("em++", ["--cflags"], { encoding: "utf8" }).trim().split(/\s+/);
  return ["--", ...flags, "-std=c++20", "-fwasm-exceptions", "-Inative"];
}

export async function lint(): Promise<void> {
  const files = filesUnder("native", "wasm", "web", "tests");
  const cpp = files.filter((file) => /\.[ch]pp$/.test(file));
  const scripts = files.filter((file) => /\.(tsx?|mjs|css)$/.test(file));
  await configure("native");

  const tidy = (file: string) => () =>
    run("clang-tidy", [
      "--quiet",
      file,
      ...(file.startsWith("wasm/") ? wasmFlags() : ["-p", "build/native"]),
    ]);
  say("clang-format, Prettier, tsc, ESLint, clang-tidy");
  await runAll(
    [
      () => run("clang-format", ["--dry-run", "--Werror", ...cpp]),
      () => run("prettier", ["--check", "*.config.ts", ...scripts]),
      () => run("tsc", []),
      () => run("eslint", ["--max-warnings=0", "."]),
      ...cpp.filter((file) => file.endsWith(".cpp")).map(tidy),
    ],
    cores,
  );
}
