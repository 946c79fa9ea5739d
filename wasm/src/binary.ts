// The module travels inside the script, so there is no file for a bundler or a server to misplace. It is
// gzipped before base64 because plain base64 compresses a third worse.
import binary from "built:binary";

let compiled: Promise<WebAssembly.Module> | undefined;

/** Compiles once for all solvers, so that a replaced worker keeps the engine's optimised code. */
export function compileModule(): Promise<WebAssembly.Module> {
  compiled ??= unpack().then((bytes) => WebAssembly.compile(bytes));
  return compiled;
}

function unpack(): Promise<ArrayBuffer> {
  const text = atob(binary);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}
