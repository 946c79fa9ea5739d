// The JavaScript side of wasm/boundary.cpp: one instance of the module, called synchronously.
import createGlue, { type Host } from "built:glue";
import { messageOf } from "./error.js";
import { type Call, MEGABYTE, Memory, type Start } from "./protocol.js";

export interface Surroundings {
  /** `bytes` is a view of the module's memory, good only until this returns. */
  emit(channel: number, bytes: Uint8Array): void;
  readFile?(path: string): Uint8Array;
}

export interface Core {
  /** Returns the exit status. It throws only on a trap, after which the instance must not be used. */
  call(call: Call): number;
  heapBytes(): number;
}

const PAGE = 65536;
const pagesOf = (megabytes: number) => Math.floor((megabytes * MEGABYTE) / PAGE);
const encoder = new TextEncoder();

export async function createCore({ module, memoryLimit }: Start, surroundings: Surroundings): Promise<Core> {
  const memory = new WebAssembly.Memory({ initial: pagesOf(Memory.initial), maximum: pagesOf(memoryLimit) });
  // Growth detaches the buffer, so no view is ever kept.
  const view = (address: number, size: number) => new Uint8Array(memory.buffer, address, size);
  let args: Uint8Array[] = [];

  const host: Host = {
    argumentSize: (index) => args[index].length,
    copyArgument: (index, address) => view(address, args[index].length).set(args[index]),
    emit: (channel, address, size) => surroundings.emit(channel, view(address, size)),
    openFile(address, size) {
      try {
        if (!surroundings.readFile) throw new Error("there are no files here");
        return args.push(surroundings.readFile(new TextDecoder().decode(view(address, size)))) - 1;
      } catch (error) {
        return -(args.push(encoder.encode(messageOf(error))) - 1);
      }
    },
  };
  const glue = await instantiate(module, memory, host);

  return {
    call(call) {
      args = call.args.map((argument) =>
        typeof argument === "string" ? encoder.encode(argument) : argument,
      );
      try {
        return glue._twinpathCall(call.operation, args.length, call.watched);
      } finally {
        args = [];
      }
    },
    heapBytes: () => glue._twinpathHeapTop() >>> 0,
  };
}

function instantiate(module: WebAssembly.Module, wasmMemory: WebAssembly.Memory, host: Host) {
  return new Promise<Awaited<ReturnType<typeof createGlue>>>((resolve, reject) => {
    createGlue({
      host,
      wasmMemory,
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(module, imports).then(receive).catch(reject);
        return {};
      },
      // Whatever matters also arrives as an exception, and a library does not write to the console.
      printErr() {},
    }).then(resolve, reject);
  });
}

export function describeTrap(trap: unknown): string {
  const cause = messageOf(trap);
  const detail = /^Aborted\(/.test(cause) ? "an internal check failed" : cause;
  return `The solver stopped on a fault of its own (${detail}). The input is not to blame.`;
}
