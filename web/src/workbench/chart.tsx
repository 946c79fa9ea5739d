import { amount, duration } from "../model/words.js";
import type { Sample } from "../state/job.js";

const [WIDTH, HEIGHT, TOP, BOTTOM, RIGHT] = [320, 92, 8, 74, 316];

type Point = Pick<Sample, "cost" | "lowerBound" | "seconds">;

/** The best cost coming down and the bound coming up. The space between them is what is not yet proved. */
export function ProgressChart({ points }: { points: readonly Point[] }) {
  const last = points[points.length - 1];
  const high = points[0].cost;
  // A first bound of 0 would flatten all that follows.
  const low = Math.max(
    points.find(({ lowerBound }) => lowerBound > 0)?.lowerBound ?? 0,
    Math.min(last.lowerBound, last.cost - 2 * (high - last.lowerBound)),
  );
  const x = (seconds: number) => (4 + (RIGHT - 4) * Math.sqrt(seconds / (last.seconds || 1))).toFixed(1);
  const y = (value: number) =>
    (BOTTOM - ((BOTTOM - TOP) * (Math.max(value, low) - low)) / (high - low || 1)).toFixed(1);
  const steps = (key: "cost" | "lowerBound") =>
    points.flatMap((point, i) =>
      [...(i > 0 ? [points[i - 1][key]] : []), point[key]].map((value) => `${x(point.seconds)},${y(value)}`),
    );
  const [costs, bounds] = [steps("cost"), steps("lowerBound")];
  const summary = `The cost fell from ${amount(high)} to ${amount(last.cost)} and the bound rose to ${amount(last.lowerBound)}`;
  return (
    <svg class="chart" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={summary}>
      <polygon class="gap" points={[...costs, ...[...bounds].reverse()].join(" ")} />
      <polyline class="bound" points={bounds.join(" ")} />
      <polyline class="cost" points={costs.join(" ")} />
      <circle cx={x(last.seconds)} cy={y(last.cost)} r="3" />
      <path class="cost" d="M4 86h14" />
      <text x="22" y="90">
        best cost
      </text>
      <path class="bound" d="M84 86h14" />
      <text x="102" y="90">
        lower bound
      </text>
      <text x={WIDTH} y="90" text-anchor="end">
        {duration(last.seconds)}
      </text>
    </svg>
  );
}
