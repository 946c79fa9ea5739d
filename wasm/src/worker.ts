// The worker's script: a Start, then one Call at a time, each ended by an answer or a failure.
import { type Core, createCore, describeTrap } from "./core.js";
import { messageOf } from "./error.js";
import { nodeThreads } from "./node.js";
import { type Call, Channel, type Failure, type Reply, type Start } from "./protocol.js";

interface Port {
  postMessage(reply: Reply): void;
  onmessage: ((event: { data: Start | Call }) => void) | null;
  onmessageerror: (() => void) | null;
}

const port = (nodeThreads()?.parentPort ?? globalThis) as unknown as Port;
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
let core: Core;
let output = "";

function emit(channel: number, bytes: Uint8Array): void {
  if (channel === Channel.progress) port.postMessage({ kind: "progress", json: decoder.decode(bytes) });
  else output = decoder.decode(bytes);
}

async function start(settings: Start): Promise<Reply> {
  try {
    core = await createCore(settings, { emit });
    return { kind: "ready" };
  } catch (error) {
    return {
      kind: "failure",
      code: "WORKER_FAILED",
      message: `The solver could not start: ${messageOf(error)}`,
    };
  }
}

function answer(call: Call): Reply {
  try {
    if (core.call(call) === 0) return { kind: "answer", text: output, heapBytes: core.heapBytes() };
    return { kind: "failure", ...(JSON.parse(output) as Failure) };
  } catch (trap) {
    return { kind: "failure", code: "INTERNAL", message: describeTrap(trap) };
  } finally {
    output = "";
  }
}

port.onmessage = ({ data }) => {
  if ("module" in data) void start(data).then((reply) => port.postMessage(reply));
  else port.postMessage(answer(data));
};
port.onmessageerror = () =>
  port.postMessage({
    kind: "failure",
    code: "WORKER_FAILED",
    message: "The worker could not read a message.",
  });
