import { useLayoutEffect } from "preact/hooks";
import type { Scene } from "../drawing/scene.js";
import { amount, percent, requirementNoun } from "../model/words.js";
import type { Job } from "../state/job.js";
import type { Session, SideJob } from "../state/session.js";
import type { Bench, View } from "./bench.js";
import { fractionalScene, resultScene, sceneOf } from "./scenes.js";

export interface Rival {
  key: string;
  name: string;
  note: string;
  job: Job;
  /** Absent until its solve has ended, or where it does not apply. */
  cost?: number;
  scene: () => Scene;
  /** Whether it is a network that meets the requirements. */
  valid: boolean;
}

/** Runs side solves while the calling view is shown, and again after each edit. */
export function useSideJobs(session: Session, names: readonly SideJob[]): void {
  const solved = session.main.solution.value !== null;
  const idle = names.some((name) => session.side[name].status.value === "idle");
  useLayoutEffect(() => {
    if (solved) for (const name of names) session.need(name);
  }, [session, solved, idle, session.current.value]);
}

const settled = (job: Job) => (job.status.value === "running" ? null : job.solution.value);

export function rivalsOf(session: Session): Rival[] {
  const { paper, onePath, baseline } = session.side;
  const [best, rounded, single, union] = [
    session.main.solution.value,
    settled(paper),
    settled(onePath),
    settled(baseline)?.baseline,
  ];
  const [rounding, lp] = [rounded?.rounding, rounded?.lp];
  const noun = requirementNoun(session.instance.value);
  const rival = (
    key: string,
    name: string,
    note: string,
    job: Job,
    cost?: number,
    edges: number[] = [],
  ): Rival => ({
    key,
    name,
    note,
    job,
    cost,
    scene: () => sceneOf(edges),
    valid: true,
  });
  const isBound = !lp || lp.meaning === "relaxation";
  return [
    rival(
      "union",
      "Each on its own",
      `The union of each ${noun}’s cheapest paths`,
      baseline,
      union?.cost,
      union?.edges,
    ),
    rival(
      "raw",
      "Raw rounding",
      "All that the paper’s algorithm buys",
      paper,
      rounding?.cost,
      rounding?.edges,
    ),
    rival(
      "pruned",
      "Pruned rounding",
      "The same, less every spare edge",
      paper,
      rounding?.prunedCost,
      rounding?.prunedEdges,
    ),
    best?.status === "optimal"
      ? rival("best", "Optimum", "Proved: nothing cheaper exists", session.main, best.cost, best.edges)
      : rival("best", "Best found", "Not proved to be the cheapest", session.main, best?.cost, best?.edges),
    {
      ...rival(
        "lp",
        isBound ? "LP bound" : "LP value",
        isBound ? "If edges could be bought in part" : "Not a lower bound here",
        paper,
        lp?.value,
      ),
      scene: () => fractionalScene(lp?.x ?? lp?.parts?.[0].x ?? []),
      valid: false,
    },
    {
      ...rival(
        "single",
        "One path only",
        `${single?.status === "feasible" ? "Best found" : "Cheapest"} with no backup at all`,
        onePath,
        single?.cost,
        single?.edges,
      ),
      valid: false,
    },
  ];
}

function absence({ job }: Rival): string {
  if (job.status.value === "stopped") return "stopped";
  if (job.status.value === "failed") return "unavailable";
  return job.status.value === "done" ? "not computed" : "working…";
}

interface BarsProps {
  rivals: readonly Rival[];
  chosen: string;
  onChoose: (key: string) => void;
}

export function CostBars({ rivals, chosen, onChoose }: BarsProps) {
  const most = Math.max(...rivals.map(({ cost }) => cost ?? 0)) || 1;
  const best = rivals.find(({ key }) => key === "best")?.cost;
  const difference = (cost: number) => {
    const ratio = best ? cost / best - 1 : 0;
    return Math.abs(ratio) < 1e-9 ? "" : `${ratio > 0 ? "+" : "−"}${percent(Math.abs(ratio))}`;
  };
  return (
    <div class="bars" role="group" aria-label="Costs compared">
      {rivals.map((rival) => (
        <button
          type="button"
          key={rival.key}
          aria-pressed={rival.key === chosen}
          disabled={rival.cost === undefined}
          onClick={() => onChoose(rival.key)}
        >
          <b>{rival.name}</b>
          <span class="difference">{rival.cost !== undefined && difference(rival.cost)}</span>
          <data value={rival.cost}>{rival.cost === undefined ? absence(rival) : amount(rival.cost)}</data>
          <svg
            class={`bar ${rival.key === "best" ? "best" : rival.valid ? "" : "hollow"}`}
            aria-hidden="true"
          >
            <rect x="0.5" y="0.5" width={`${(99.5 * (rival.cost ?? 0)) / most}%`} height="7" rx="2" />
          </svg>
          <small>{rival.job.error.value ?? rival.note}</small>
        </button>
      ))}
    </div>
  );
}

function ComparePanel({ bench, rivals }: { bench: Bench; rivals: Rival[] }) {
  useSideJobs(bench.session, ["baseline", "paper", "onePath"]);
  return (
    <section class="block">
      <h3>What else it could cost</h3>
      <CostBars
        rivals={rivals}
        chosen={bench.compared.value}
        onChoose={(key) => (bench.compared.value = key)}
      />
    </section>
  );
}

export function compareView(bench: Bench): View {
  const { session } = bench;
  const fallback = resultScene(session.network.value, session.main.result.value);
  if (!session.main.solution.value) return { scene: fallback };
  const rivals = rivalsOf(session);
  const chosen = rivals.find(({ key, cost }) => key === bench.compared.value && cost !== undefined);
  return {
    scene: chosen?.scene() ?? fallback,
    hint: chosen && `${chosen.name}: ${amount(chosen.cost ?? 0)}`,
    panel: <ComparePanel bench={bench} rivals={rivals} />,
  };
}
