import { createSolver, type Solver } from "twinpath";

/** A solver runs its calls in turn, so work that should not wait for a long solve asks for another lane. */
export type Lane = "main" | "side" | "files";
export type SolverSource = (lane: Lane) => Promise<Solver>;

/** A solver that starts when first asked for, and again after a failed start or `dispose`. */
export class LazySolver {
  private started: Promise<Solver> | undefined;

  get(workerUrl?: string): Promise<Solver> {
    this.started ??= createSolver({ workerUrl }).catch((error: unknown) => {
      this.started = undefined;
      throw error;
    });
    return this.started;
  }

  dispose(): void {
    void this.started?.then(
      (solver) => {
        solver.dispose();
      },
      () => undefined,
    );
    this.started = undefined;
  }
}

export function solverPerLane(): SolverSource {
  const lanes = { main: new LazySolver(), side: new LazySolver(), files: new LazySolver() };
  return (lane) => lanes[lane].get();
}
