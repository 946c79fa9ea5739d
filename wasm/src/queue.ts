// Runs calls one after another on a worker, which it replaces whenever that worker cannot be trusted or
// must be interrupted. Every job is settled exactly once.
import { messageOf, TwinpathError } from "./error.js";
import { type Call, MEGABYTE, type Reply, type Start } from "./protocol.js";
import { spawn, type Thread } from "./thread.js";
import type { ErrorCode } from "./types.js";

export interface Job {
  /** Absent in a job that only waits for the worker to be ready. */
  call?: Call;
  progress?(json: string): void;
  resolve(text: string): void;
  reject(error: unknown): void;
}

/** WebAssembly memory never shrinks, so a worker that grew beyond this is let go when its call ends. */
const KEPT_HEAP_BYTES = 256 * MEGABYTE;
const HARMLESS: ErrorCode[] = ["INVALID_INPUT", "INVALID_OPTION"];

const disposedError = () => new TwinpathError("DISPOSED", "The solver has been disposed.");

export class Queue {
  readonly #start: Start;
  readonly #workerUrl?: string | URL;
  /** The first is running, or waiting for the worker to be ready. */
  #jobs: Job[] = [];
  #thread?: Thread;
  #disposed = false;

  constructor(start: Start, workerUrl?: string | URL) {
    this.#start = start;
    this.#workerUrl = workerUrl;
  }

  add(job: Job): void {
    if (this.#disposed) job.reject(disposedError());
    else if (this.#jobs.push(job) === 1) this.#runFirst();
  }

  /** Forgets a job, which its owner then settles. A busy worker reads no messages, so it is replaced. */
  withdraw(job: Job): void {
    const place = this.#jobs.indexOf(job);
    if (place === 0) this.#finishFirst(true);
    else if (place > 0) this.#jobs.splice(place, 1);
  }

  dispose(): void {
    this.#disposed = true;
    this.#dropThread();
    for (const job of this.#jobs.splice(0)) job.reject(disposedError());
  }

  #runFirst(): void {
    while (this.#jobs.length > 0) {
      try {
        return this.#send(this.#jobs[0]);
      } catch (error) {
        this.#dropThread();
        const message = `The solver's worker could not start: ${messageOf(error)}`;
        this.#jobs.shift()?.reject(new TwinpathError("WORKER_FAILED", message));
      }
    }
    this.#thread?.setBusy(false);
  }

  #send({ call }: Job): void {
    if (!this.#thread) {
      this.#thread = spawn((reply) => this.#receive(reply), this.#workerUrl);
      this.#thread.post(this.#start);
    } else if (call) {
      this.#thread.setBusy(true);
      this.#thread.post(
        call,
        call.args.flatMap((argument) => (typeof argument === "string" ? [] : [argument.buffer])),
      );
    }
  }

  #receive(reply: Reply): void {
    switch (reply.kind) {
      case "ready":
        return this.#jobs[0].call ? this.#runFirst() : this.#finishFirst(false)?.resolve("");
      case "progress":
        return this.#jobs[0].progress?.(reply.json);
      case "answer":
        return this.#finishFirst(reply.heapBytes > KEPT_HEAP_BYTES)?.resolve(reply.text);
      case "failure":
        return this.#finishFirst(!HARMLESS.includes(reply.code))?.reject(
          new TwinpathError(reply.code, reply.message),
        );
    }
  }

  /** There is no job to finish when an idle worker dies. */
  #finishFirst(replaceWorker: boolean): Job | undefined {
    const job = this.#jobs.shift();
    if (replaceWorker) this.#dropThread();
    this.#runFirst();
    return job;
  }

  #dropThread(): void {
    this.#thread?.terminate();
    this.#thread = undefined;
  }
}
