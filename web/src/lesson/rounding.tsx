// The steps from the LP's solution to a network: coins, sampled paths, the union and pruning.
import { useId } from "preact/hooks";
import type { TraceRound } from "twinpath";
import { amount, counted, fraction, percent, requirementNoun } from "../model/words.js";
import { Button, IconButton } from "../ui/buttons.js";
import { sceneOf } from "../workbench/scenes.js";
import { branchSpan, copyRole, type Branch, type Course, type Run, type Slide } from "./course.js";
import { pointedFlow, supportScene, weightLabel } from "./relaxation.js";

const NO_ROUND: TraceRound = { part: 0, round: 1, flips: [], samples: [], added: [], served: 0 };

const roundOf = (course: Course, run: Run) => run.rounds.at(course.round.value) ?? NO_ROUND;
const boughtBefore = (course: Course, run: Run) => [...run.inherited, ...run.rounds.slice(0, course.round.value).flatMap(({ added }) => added)];

function RoundControls({ course, run }: { course: Course; run: Run }) {
  const [id, index, last] = [useId(), course.round.value, run.rounds.length - 1];
  const { session } = course;
  return (
    <div class="rounds">
      <div class="scrubber">
        <label for={id}>Round {roundOf(course, run).round}</label>
        <IconButton icon="back" label="Previous round" disabled={index <= 0} onClick={() => (course.round.value = index - 1)} />
        <input id={id} type="range" min={0} max={Math.max(last, 0)} value={index} disabled={last < 1} onInput={(event) => (course.round.value = event.currentTarget.valueAsNumber)} />
        <IconButton icon="next" label="Next round" disabled={index >= last} onClick={() => (course.round.value = index + 1)} />
      </div>
      <Button icon="dice" onClick={() => session.set("seed", (session.settings.value.seed ?? 1) + 1)}>
        Flip again with a new seed
      </Button>
      {run.truncated && <p class="note">The record was cut short to bound its size; later rounds are not shown.</p>}
    </div>
  );
}

function flippedBranches(run: Run, round: TraceRound, showCoins: boolean): Branch[] {
  const branches = run.tree.map((): Branch => ({ role: "idle", weight: 0 }));
  for (const { treeEdge, probability, kept } of round.flips) {
    const { copy, x } = run.tree[treeEdge];
    const label = weightLabel(probability);
    const toss = showCoins && label ? { label, coin: { probability, kept } } : {};
    branches[treeEdge] = { role: kept ? copyRole(copy) : showCoins ? "dropped" : "idle", weight: x, ...toss };
  }
  return branches;
}

export function coinSlide(course: Course, run: Run): Slide {
  const round = roundOf(course, run);
  const tosses = round.flips.filter(({ probability }) => weightLabel(probability));
  const scene = supportScene(run);
  for (const { treeEdge, kept } of round.flips) {
    if (kept) scene.mark(run.tree[treeEdge].flow.map(([edge]) => edge), "bought", "Behind a kept tree edge");
  }
  return {
    scene,
    ...pointedFlow(course, run),
    tree: { caption: `The coins of round ${round.round}, each with its chance of “keep”`, branches: flippedBranches(run, round, true) },
    controls: <RoundControls course={course} run={run} />,
    text: (
      <>
        <p>
          Walk down from the root and flip a coin for each tree edge, keeping it with probability{" "}
          <b>its weight divided by its parent’s</b>. A dropped edge takes all below it along, so what is left hangs
          together, and each edge survives exactly as often as its weight says.
        </p>
        <p>
          {tosses.length > 0
            ? `This round flipped ${counted(tosses.length, "coin")} and kept ${amount(tosses.filter(({ kept }) => kept).length)}; edges without a coin were certain.`
            : "In this round every probability is 1, so nothing is left to chance."}
        </p>
      </>
    ),
  };
}

export function sampleSlide(course: Course, run: Run): Slide {
  const [round, pointed] = [roundOf(course, run), course.pointed.value];
  const scene = sceneOf(boughtBefore(course, run), "quiet", "Bought earlier");
  scene.showsCosts = false;
  scene.mark(round.samples.flatMap(({ path }) => path), pointed === null ? "bought" : "quiet", pointed === null ? "On a sampled path" : "Bought");
  const own = round.samples.filter(({ treeEdge }) => treeEdge === pointed);
  for (const { treeEdge, path } of own) scene.mark(path, copyRole(run.tree[treeEdge].copy), "Drawn for this tree edge");
  const isKept = round.flips.some(({ treeEdge, kept }) => kept && treeEdge === pointed);
  let told = isKept ? "nothing new to draw" : "not kept in this round";
  if (own.length > 0) told = `${counted(own.length, "path")}, with probability ${own.map(({ probability }) => fraction(probability)).join(" and ")}`;
  return {
    scene,
    hint: pointed === null ? "Point at a kept tree edge to see its paths" : `${branchSpan(run, pointed)}: ${told}`,
    tree: { caption: `What round ${round.round} kept`, branches: flippedBranches(run, round, false) },
    controls: <RoundControls course={course} run={run} />,
    text: (
      <>
        <p>
          A kept tree edge is a promise to join two nodes, and its flow is a mix of paths that do so. We{" "}
          <b>draw paths from that mix</b>, the heavier ones more often, and buy every edge on them.
        </p>
        <p>
          Each tree edge gets {counted(run.rounding.samples, "draw")}, so that one of them is likely to miss any given
          failure. This round drew {counted(round.samples.length, "distinct path")}.
        </p>
      </>
    ),
  };
}

function Growth({ course, run, total }: { course: Course; run: Run; total: number }) {
  let cost = run.inherited.reduce((sum, edge) => sum + run.network.cost(edge), 0);
  const costs = run.rounds.map(({ added }) => (cost = added.reduce((sum, edge) => sum + run.network.cost(edge), cost)));
  const first = Math.max(0, Math.min(course.round.value - 2, run.rounds.length - 6));
  return (
    <table class="growth" aria-label="The union, round by round">
      <thead>
        <tr>
          <th scope="col">Round</th>
          {["New edges", "Cost", "Served"].map((name) => (
            <th scope="col" class="number" key={name}>{name}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {run.rounds.slice(first, first + 6).map(({ round, added, served }, i) => (
          <tr key={round} aria-current={first + i === course.round.value} onClick={() => (course.round.value = first + i)}>
            <th scope="row">{round}</th>
            <td class="number">{added.length}</td>
            <td class="number">{amount(costs[first + i])}</td>
            <td class="number">{served} of {total}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function unionSlide(course: Course, run: Run): Slide {
  const round = roundOf(course, run);
  const scene = sceneOf(boughtBefore(course, run), "bought", "Bought earlier").mark(round.added, "first", "New in this round");
  const total = new Set(run.tree.flatMap(({ shares }) => shares.map(({ terminal, group }) => terminal ?? group))).size;
  const enough = run.rounds.find(({ served }) => served >= total);
  const noun = run.lp.parts ? "terminal" : requirementNoun(run.network.instance);
  return {
    scene,
    hint: `After round ${round.round}: ${round.served} of ${counted(total, noun)} served`,
    controls: (
      <>
        <Growth course={course} run={run} total={total} />
        <RoundControls course={course} run={run} />
      </>
    ),
    text: (
      <>
        <p>
          One round may leave a {noun} short of a path, so the algorithm <b>repeats and keeps everything</b> it has
          bought. The paper prescribes {counted(run.rounding.rounds, "round")} for this network, enough to make failure
          very unlikely.
        </p>
        <p>
          {enough ? `With these coins, every ${noun} was served after round ${enough.round}.` : `The recorded rounds end before every ${noun} is served.`}
        </p>
      </>
    ),
  };
}

export function pruneSlide(_: Course, { rounding }: Run): Slide {
  const kept = new Set(rounding.prunedEdges);
  const spare = rounding.edges.filter((edge) => !kept.has(edge));
  const raw = new Set(rounding.edges);
  const completed = rounding.prunedEdges.filter((edge) => !raw.has(edge));
  return {
    scene: sceneOf(kept, "bought", "Kept").mark(spare, "dropped", "Pruned").mark(completed, "first", "Added to complete the paths"),
    text: (
      <>
        <p>
          The paper stops here, with {counted(rounding.edges.length, "edge")} that cost <b>{amount(rounding.cost)}</b>
          {rounding.connectivity && ` and give each group at least ${counted(rounding.connectivity.reached, "path")}, which we complete`}.
          We go on and take edges out one by one, as long as every requirement still holds.
        </p>
        <p>
          {spare.length > 0 ? (
            <>That removes {counted(spare.length, "edge")} and leaves a cost of <b>{amount(rounding.prunedCost)}</b>
              {rounding.prunedCost < rounding.cost && `, ${percent(1 - rounding.prunedCost / rounding.cost)} less`}.</>
          ) : (
            "Here there was no edge to spare."
          )}
        </p>
      </>
    ),
  };
}
