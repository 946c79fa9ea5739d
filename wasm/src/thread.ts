// One running worker, with the same face in a browser and in Node.
import source from "built:worker";
import { messageOf } from "./error.js";
import { nodeThreads } from "./node.js";
import type { Call, Reply, Start } from "./protocol.js";

export interface Thread {
  post(message: Start | Call, transfer?: ArrayBuffer[]): void;
  /** An idle worker must not keep a Node process alive. */
  setBusy(busy: boolean): void;
  terminate(): void;
}

type Listener = (reply: Reply) => void;

const POLICY_HINT =
  "If the page has a content security policy, it must allow `worker-src blob:`, or `workerUrl` must name " +
  "a copy of twinpath-worker.js on the page's own origin.";

const death = (message: string): Reply => ({ kind: "failure", code: "WORKER_FAILED", message });

/** The worker's death arrives as a failure. Nothing arrives after `terminate`. */
export function spawn(listener: Listener, workerUrl?: string | URL): Thread {
  let alive = true;
  const listenWhileAlive: Listener = (reply) => {
    if (alive) listener(reply);
  };
  const thread = spawnInNode(listenWhileAlive) ?? spawnInBrowser(listenWhileAlive, workerUrl);
  return {
    ...thread,
    terminate() {
      alive = false;
      thread.terminate();
    },
  };
}

function spawnInNode(listener: Listener): Thread | undefined {
  const threads = nodeThreads();
  if (!threads) return undefined;
  // The host's loaders and preloads have no business in this worker.
  const worker = new threads.Worker(source, { eval: true, execArgv: [], env: {} });
  worker.on("message", listener);
  worker.on("error", (error) => listener(death(`The solver's worker crashed: ${messageOf(error)}`)));
  worker.on("exit", (status) => listener(death(`The solver's worker ended with status ${status}.`)));
  return {
    post: (message, transfer) => worker.postMessage(message, transfer),
    setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
    terminate: () => void worker.terminate(),
  };
}

let blobUrl: string | undefined;

function spawnInBrowser(listener: Listener, workerUrl?: string | URL): Thread {
  // A classic worker from a blob has the page's origin, wherever this script came from, even on file://.
  const url = workerUrl ?? (blobUrl ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
  const worker = startWorker(url);
  worker.onmessage = (event: MessageEvent<Reply>) => listener(event.data);
  worker.onmessageerror = () => listener(death("A message from the solver's worker could not be read."));
  worker.onerror = (event) => {
    event.preventDefault();
    const unloaded = `The solver's worker could not be loaded from ${String(url)}. ${POLICY_HINT}`;
    listener(
      death(event.message ? `The solver's worker (${String(url)}) failed: ${event.message}` : unloaded),
    );
  };
  return {
    post: (message, transfer = []) => worker.postMessage(message, transfer),
    setBusy() {},
    terminate: () => worker.terminate(),
  };
}

function startWorker(url: string | URL): Worker {
  try {
    return new Worker(url, { name: "twinpath" });
  } catch (cause) {
    throw new Error(`${messageOf(cause)} ${POLICY_HINT}`, { cause });
  }
}
