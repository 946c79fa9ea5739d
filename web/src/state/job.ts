import { batch, computed, signal } from "@preact/signals";
import type { FullInstance, Progress, Result, SolveOptions, Solver } from "twinpath";
import { messageOf } from "../model/words.js";

export type Sample = Omit<Progress, "best">;

/** One call of the solver, as state that views can watch. */
export class Job {
  readonly status = signal<"idle" | "running" | "done" | "stopped" | "failed">("idle");
  /** While running, the best solution so far. */
  readonly result = signal<Result | null>(null);
  readonly solution = computed(() => (this.result.value?.status === "infeasible" ? null : this.result.value));
  readonly samples = signal<readonly Sample[]>([]);
  readonly error = signal<string | null>(null);
  private controller: AbortController | undefined;

  constructor(private readonly solver: () => Promise<Solver>) {}

  async run(instance: FullInstance, options: SolveOptions): Promise<void> {
    const controller = new AbortController();
    const isCurrent = () => this.controller === controller;
    batch(() => {
      this.clear();
      this.controller = controller;
      this.status.value = "running";
    });
    const onProgress = (progress: Progress) => {
      if (isCurrent()) this.record(progress);
    };
    try {
      const result = await (
        await this.solver()
      ).solve(instance, { ...options, onProgress, signal: controller.signal });
      if (isCurrent()) this.finish(result, controller.signal.aborted);
    } catch (error) {
      if (isCurrent()) this.fail(error, controller.signal.aborted);
    }
  }

  /** Ends the run and keeps its best solution. */
  stop(): void {
    this.controller?.abort();
  }

  /** Ends the run and forgets it. */
  clear(): void {
    this.stop();
    this.controller = undefined;
    batch(() => {
      this.status.value = "idle";
      this.result.value = null;
      this.samples.value = [];
      this.error.value = null;
    });
  }

  private record({ best, ...sample }: Progress): void {
    batch(() => {
      this.samples.value = [...this.samples.peek(), sample];
      // A new bound alone is no reason to redraw a large graph.
      if (best.cost !== this.result.peek()?.cost) this.result.value = best;
    });
  }

  private finish(result: Result, stopped: boolean): void {
    this.controller = undefined;
    batch(() => {
      this.result.value = result;
      this.status.value = stopped ? "stopped" : "done";
    });
  }

  private fail(error: unknown, stopped: boolean): void {
    this.controller = undefined;
    batch(() => {
      this.error.value = stopped ? null : messageOf(error);
      this.status.value = stopped ? "stopped" : "failed";
    });
  }
}
