import type { Blocked } from "twinpath";
import type { Network } from "../model/network.js";
import { amount, counted, demandPhrase, duration, listed, percent, requirementNoun } from "../model/words.js";
import type { Job } from "../state/job.js";
import type { Session } from "../state/session.js";
import { Button } from "../ui/buttons.js";
import { Paged } from "../ui/paged.js";
import { ProgressChart } from "./chart.js";

/** A solve that lasts longer opens its chart, unless the network is so small that only a cold start made it last. */
const WATCHABLE = { seconds: 0.5, edges: 50 };

const PHASES = {
  heuristic: "Improving",
  bound: "Bounding",
  lp: "Solving the LP",
  rounding: "Rounding",
  search: "Searching",
};

export function StatusBadge({ job }: { job: Job }) {
  const [status, result] = [job.status.value, job.result.value];
  let [kind, text] = ["", status === "stopped" ? "Stopped" : "Not solved"];
  if (status === "running")
    [kind, text] = ["running", `${PHASES[job.samples.value.at(-1)?.phase ?? "heuristic"]}…`];
  else if (result?.status === "optimal") [kind, text] = ["optimal", "Proved optimal"];
  else if (result?.status === "infeasible") [kind, text] = ["lost", "Infeasible"];
  else if (result && status === "done") text = "Valid, not proved";
  return (
    <span class={`badge state ${kind}`} role="status">
      {text}
    </span>
  );
}

function cutText(network: Network, { cut }: Blocked): string {
  const names = [
    ...cut.edges.map((edge) => network.edgeName(edge)),
    ...cut.vertices.map((id) => network.nameOf(id)),
  ];
  return names.length === 0 ? "no path leads there" : `every path uses ${names.join(" or ")}`;
}

/** Who cannot be served and why, with the offer to go on without them. */
export function BlockedNotice({ session }: { session: Session }) {
  const [network, result] = [session.network.value, session.main.result.value];
  if (!result?.blocked.length) return null;
  const [who, skipped] = [
    counted(result.blocked.length, requirementNoun(network.instance)),
    result.status !== "infeasible",
  ];
  if (skipped) {
    return (
      <div class="notice">
        <p>
          Solved without {who}: {listed(result.blocked.map((blocked) => network.requirementName(blocked)))}.
        </p>
        <Button onClick={() => session.set("skipBlocked", undefined)}>Show why</Button>
      </div>
    );
  }
  return (
    <div class="notice bad">
      <p>
        <b>{who}</b> cannot have {demandPhrase(network.instance)}, even if every edge is bought.
      </p>
      <Paged items={result.blocked} size={4}>
        {(shown) => (
          <ul class="blocked">
            {shown.map((blocked) => (
              <li key={blocked}>
                <b>{network.requirementName(blocked)}</b>: {cutText(network, blocked)}
              </li>
            ))}
          </ul>
        )}
      </Paged>
      {session.settings.value.skipBlocked ? (
        <p>Nobody is left to serve.</p>
      ) : (
        <Button kind="primary" onClick={() => session.set("skipBlocked", true)}>
          Solve without {result.blocked.length === 1 ? "it" : "them"}
        </Button>
      )}
    </div>
  );
}

/** Keeps its place while there is no solution, so that an edit does not make the controls below jump. */
function Figures({ job }: { job: Job }) {
  const solution = job.solution.value;
  const latest = job.status.value === "running" ? (job.samples.value.at(-1) ?? solution) : solution;
  const figures = {
    "Lower bound": latest && amount(latest.lowerBound),
    Gap: latest && percent(latest.cost > 0 ? Math.max(0, 1 - latest.lowerBound / latest.cost) : 0),
    Edges: solution && amount(solution.edges.length),
    Time: latest && duration(latest.seconds),
  };
  return (
    <dl class="figures">
      {Object.entries(figures).map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value ?? "—"}</dd>
        </div>
      ))}
    </dl>
  );
}

export function JobChart({ job }: { job: Job }) {
  const [samples, solution] = [job.samples.value, job.solution.value];
  if (!solution || samples.length === 0) return null;
  return <ProgressChart points={job.status.value === "done" ? [...samples, solution] : samples} />;
}

export function SolveButton({ session }: { session: Session }) {
  const running = session.main.status.value === "running";
  return (
    <Button
      kind={running || session.main.result.value ? undefined : "primary"}
      disabled={session.missing.value !== null}
      onClick={() => (running ? session.stop() : session.solve())}
    >
      {running ? "Stop" : "Solve"}
    </Button>
  );
}

export function SolveError({ job }: { job: Job }) {
  return job.error.value ? (
    <p class="notice bad" role="alert">
      {job.error.value}
    </p>
  ) : null;
}

export function Summary({ session }: { session: Session }) {
  const { main } = session;
  const solution = main.solution.value;
  const isWatchable =
    (main.samples.value.at(-1)?.seconds ?? 0) > WATCHABLE.seconds &&
    session.network.value.edgeCount > WATCHABLE.edges;
  return (
    <section class="block summary" aria-label="Result">
      <div class="headline">
        <div class="standing">
          <p class="total">
            <small>Cost</small>{" "}
            <data class={solution ? undefined : "unknown"} value={solution?.cost}>
              {solution ? amount(solution.cost) : "—"}
            </data>
          </p>
          <StatusBadge job={main} />
        </div>
        <SolveButton session={session} />
      </div>
      {main.result.value?.status !== "infeasible" && !main.error.value && (
        <>
          <Figures job={main} />
          <details open={isWatchable}>
            <summary>Progress</summary>
            <JobChart job={main} />
          </details>
        </>
      )}
      <SolveError job={main} />
      <BlockedNotice session={session} />
      {main.result.value?.warnings.map((warning) => (
        <p class="note" key={warning}>
          {warning}
        </p>
      ))}
    </section>
  );
}
