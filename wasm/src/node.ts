import type * as Threads from "node:worker_threads";

/** Node's threads, where there are any. An `import` would be seen, and refused, by bundlers for the web. */
export function nodeThreads(): typeof Threads | undefined {
  const node = (globalThis as { process?: Partial<NodeJS.Process> & { type?: string } }).process;
  // Electron's windows have Node's modules but only the browser's workers.
  if (node?.type === "renderer" || node?.type === "worker") return undefined;
  return node?.getBuiltinModule?.("node:worker_threads");
}
