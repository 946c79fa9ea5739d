// The last steps: how good the answer is, and how good it was promised to be.
import type { SolvedResult } from "twinpath";
import { amount, counted, percent, roughly } from "../model/words.js";
import { Button } from "../ui/buttons.js";
import { CostBars, rivalsOf } from "../workbench/compare.js";
import { sceneOf } from "../workbench/scenes.js";
import type { Course, Run, Slide } from "./course.js";

function proofText({ status, cost, lowerBound, search }: SolvedResult) {
  if (status !== "optimal") {
    return <>So far the optimum is known to lie between <b>{amount(lowerBound)}</b> and <b>{amount(cost)}</b>, with no proof yet.</>;
  }
  const how = search && search.nodes > 1 ? `After ${counted(search.nodes, "case")}` : "Here no split was needed:";
  return <>{how} the bound met the cost, so <b>{amount(cost)} is optimal</b>.</>;
}

export function proofSlide(course: Course): Slide {
  const { session } = course;
  const best = session.main.solution.value;
  const rivals = rivalsOf(session).filter(({ key, cost }) => ["raw", "pruned", "best", "lp"].includes(key) && cost !== undefined);
  const chosen = rivals.find(({ key }) => key === course.compared.value);
  const proves = ["auto", "exact"].includes(session.settings.value.method ?? "auto");
  return {
    scene: chosen?.scene() ?? sceneOf(best?.edges ?? []),
    hint: chosen && `${chosen.name}: ${amount(chosen.cost ?? 0)}`,
    controls: (
      <>
        <CostBars rivals={rivals} chosen={course.compared.value} onChoose={(key) => (course.compared.value = key)} />
        {!proves && best?.status !== "optimal" && <Button onClick={() => session.set("method", "auto")}>Look for a proof</Button>}
      </>
    ),
    text: (
      <>
        <p>
          Could another network be cheaper? To find out, the solver takes an edge that the LP buys in part, tries both
          “buy it” and “do not”, and drops each case whose bound leaves no room for improvement.
        </p>
        <p>{best && proofText(best)}</p>
      </>
    ),
  };
}

export function guaranteeSlide(_: Course, { rounding, lp }: Run): Slide {
  // Lemma 9's proof with its constants: an edge is bought with probability at most rounds × draws × β × x.
  const promised = rounding.rounds * rounding.samples * lp.beta;
  const ratio = (cost: number) => (lp.value > 0 ? cost / lp.value : 1);
  const factors = { "Promised at most": promised, "Raw rounding": ratio(rounding.cost), Pruned: ratio(rounding.prunedCost) };
  const excess = ratio(rounding.cost) - 1;
  return {
    scene: sceneOf(rounding.edges, "bought", "Raw rounding"),
    controls: (
      <dl class="figures factors" aria-label="Cost as a multiple of the LP value">
        {Object.entries(factors).map(([name, factor]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{factor < 10 ? factor.toFixed(2) : roughly(factor)}×</dd>
          </div>
        ))}
      </dl>
    ),
    text: (
      <>
        <p>
          The theorem promises, on any directed graph, an expected cost within a fixed formula of the LP’s. With this
          run’s numbers that is a factor of about <b>{roughly(promised)}</b>, far above what we measured: the raw
          rounding cost {excess > 1e-9 ? `${percent(excess)} more than` : "no more than"} the LP.
        </p>
        <p>The guarantee matters because it was the first for this problem, and for how slowly it grows, not for its size on one network.</p>
      </>
    ),
  };
}
