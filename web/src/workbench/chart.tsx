import { briefAmount, amount, duration } from "../model/words.js";
import type { Sample } from "../state/job.js";

const [WIDTH, HEIGHT, TOP, BOTTOM, RIGHT] = [320, 100, 8, 76, 316];
const DIGIT_WIDTH = 6.2;

type Point = Pick<Sample, "cost" | "lowerBound" | "seconds">;

/** The best cost coming down and the bound coming up. The space between them is what is not yet proved. */
export function ProgressChart({ points }: { points: readonly Point[] }) {
  const [first, last] = [points[0], points[points.length - 1]];
  const high = points.reduce((most, { cost }) => Math.max(most, cost), 0);
  // A poor first bound would flatten all that follows.
  const low = Math.max(
    points.find(({ lowerBound }) => lowerBound > 0)?.lowerBound ?? 0,
    Math.min(last.lowerBound, last.cost - 2 * (high - last.lowerBound)),
  );
  const ticks = [...new Set([high, low])];
  const left = 8 + DIGIT_WIDTH * Math.max(...ticks.map((value) => briefAmount(value).length));
  // Most happens early, so time runs by its square root.
  const elapsed = (seconds: number) =>
    Math.max(0, seconds - first.seconds) / (last.seconds - first.seconds || 1);
  const x = (seconds: number) => (left + (RIGHT - left) * Math.sqrt(elapsed(seconds))).toFixed(1);
  const y = (value: number) =>
    (BOTTOM - ((BOTTOM - TOP) * (Math.max(value, low) - low)) / (high - low || 1)).toFixed(1);
  const steps = (key: "cost" | "lowerBound") =>
    points.flatMap((point, i) =>
      [points[Math.max(i - 1, 0)][key], point[key]].map((value) => `${x(point.seconds)},${y(value)}`),
    );
  const [costs, bounds] = [steps("cost"), steps("lowerBound")];
  const summary = `The cost went from ${amount(first.cost)} to ${amount(last.cost)} and the bound rose to ${amount(last.lowerBound)}`;
  return (
    <svg class="chart" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={summary}>
      {ticks.map((value) => (
        <g key={value} transform={`translate(${left} ${y(value)})`}>
          <path class="rule" d={`M0 0H${RIGHT - left}`} />
          <text x="-6" y="4" text-anchor="end">
            {briefAmount(value)}
          </text>
        </g>
      ))}
      <polygon class="gap" points={[...costs, ...[...bounds].reverse()].join(" ")} />
      <polyline class="bound" points={bounds.join(" ")} />
      <polyline class="cost" points={costs.join(" ")} />
      <circle cx={x(last.seconds)} cy={y(last.cost)} r="3" />
      <g transform={`translate(${left} 96)`}>
        <path class="cost" d="M0 -4h14" />
        <text x="18">best cost</text>
        <path class="bound" d="M78 -4h14" />
        <text x="96">lower bound</text>
      </g>
      <text x={WIDTH} y="96" text-anchor="end">
        {duration(last.seconds)}
      </text>
    </svg>
  );
}
