// The steps up to the LP's solution: the problem, x, the shallow tree and one terminal's flows.
import type { TreeShare } from "twinpath";
import { Scene } from "../drawing/scene.js";
import { groupName, type Network } from "../model/network.js";
import { amount, counted, demandPhrase, fraction, listed, requirementNoun, roughly } from "../model/words.js";
import { RoutePicker, routeAt } from "../workbench/paths.js";
import { fractionalScene, markPath, sceneOf, WHOLE } from "../workbench/scenes.js";
import { branchSpan, copyRole, hubsOf, type Branch, type Course, type Run, type Slide } from "./course.js";

function goal({ instance, targets, root }: Network, name: (node: number) => string): string {
  if (instance.problem === "all-pairs") return `between any two of the ${counted(targets.size, "terminal")}`;
  if (instance.problem === "rooted") return `from ${name(root)} to each of the ${counted(targets.size, "terminal")}`;
  return `from ${name(root)} to ${instance.problem === "group" ? "each" : "one member of each"} of the ${counted(instance.groups?.length ?? 0, "group")}`;
}

export function problemSlide(course: Course): Slide {
  const network = course.session.network.value;
  const { instance } = network;
  const routes = course.session.main.solution.value?.routes ?? [];
  const route = course.target.value === null ? undefined : routes.at(course.target.value);
  const scene = new Scene();
  if (route) {
    route.paths.forEach((path, rank) => markPath(scene, network, network.indexOf(route.from), path, copyRole(rank), `Path ${Math.min(rank + 1, 3)}`));
    scene.markNodes(network.endsOf(route), "focus");
  } else scene.mark(network.edgeCount <= 400 ? network.tails.keys() : [], "quiet", "For sale, at the cost shown");
  return {
    scene,
    actions: { pick: (item) => (course.target.value = routeAt(network, routes, item)) },
    hint: route ? undefined : "Click a terminal to see what it needs",
    text: (
      <>
        <p>
          Each edge has a price. We want the cheapest set of edges that holds <b>{demandPhrase(instance)}</b>{" "}
          {goal(network, (node) => network.nodeName(node))}
          {instance.k > 1 && ", so that no single failure cuts anyone off"}.
        </p>
        <p>An edge is paid for once, however many paths use it. Deciding what to share is what makes the problem NP-hard.</p>
      </>
    ),
  };
}

function meaningOf({ lp, value }: Run) {
  const cost = <b>{amount(value)}</b>;
  if (lp.meaning === "relaxation") return <>Every real network is a solution too, so none can cost less than the LP’s {cost}.</>;
  if (lp.meaning === "sum") return <>Joining all pairs takes several rooted runs; this one’s LP costs {cost}.</>;
  return <>It costs {cost}, which is no lower bound here: this β or D shuts out some real networks.</>;
}

export function fractionSlide(_: Course, run: Run): Slide {
  const partial = run.x.filter(([, value]) => value < WHOLE).length;
  return {
    scene: fractionalScene(run.x),
    text: (
      <>
        <p>
          Suppose we could buy part of an edge for that part of its price. The problem becomes a linear program (LP),
          which is quick to solve. {meaningOf(run)}
        </p>
        <p>
          {partial > 0 ? (
            <>Here it buys <b>{counted(partial, "edge")} in part</b>, and the steps that follow turn those fractions into decisions.</>
          ) : (
            "Here it happens to buy only whole edges, so the coins to come have little to decide."
          )}
        </p>
      </>
    ),
  };
}

export const weightLabel = (weight: number) => (weight < WHOLE ? fraction(weight) : undefined);

/** The flow of the tree edge that is pointed at, over the rest of the LP's solution. */
export function pointedFlow(course: Course, run: Run): Pick<Slide, "scene" | "hint"> | undefined {
  const index = course.pointed.value;
  if (index === null) return undefined;
  const { network, tree } = run;
  const { flow, copy, parent, x } = tree[index];
  const scene = supportScene(run);
  for (const [edge, weight] of flow) scene.markEdge(edge, { role: copyRole(copy), weight, label: fraction(weight) }, "Its flow");
  const ends = [tree[index].vertex, parent === null ? null : tree[parent].vertex];
  scene.markNodes(ends.flatMap((id) => (id === null ? [] : [network.indexOf(id)])), "focus");
  return { scene, hint: `${branchSpan(run, index)} carries ${fraction(x)}` };
}

export function supportScene({ x }: Run): Scene {
  const scene = sceneOf(x.map(([edge]) => edge), "quiet", "Used by the LP");
  scene.legend.delete("idle");
  scene.showsCosts = false;
  return scene;
}

export function treeSlide(course: Course, run: Run): Slide {
  const hubs = hubsOf(run);
  const copies = new Set(run.tree.map(({ copy }) => copy)).size;
  const branches = run.tree.map(({ copy, x }) => ({ role: copyRole(copy), weight: x, label: weightLabel(x) }));
  return {
    scene: supportScene(run).markNodes(hubs, "hub", "Hub"),
    hint: "Point at an edge of the tree to light up its flow",
    ...pointedFlow(course, run),
    tree: { caption: `The shallow tree: ${counted(copies, "copy").replace("copys", "copies")} under one root, one per path`, branches },
    text: (
      <>
        <p>
          Nobody knows how to round such fractions well on a directed graph, but on a tree it is easy. So the LP
          also describes its solution as a <b>tree at most {counted(run.lp.depth, "level")} deep</b>, in which each
          edge stands for a flow through the graph.
        </p>
        <p>
          {hubs.length > 0 ? (
            <>Paths that start out together share one tree edge up to a <b>hub</b>: here {listed(hubs.map((hub) => run.network.nodeName(hub)))}.</>
          ) : (
            "Here every terminal hangs straight from the root; with more terminals or a greater D, paths would share hubs."
          )}
        </p>
      </>
    ),
  };
}

const keyOf = ({ terminal, group }: TreeShare) => (terminal === null ? `group ${group}` : `node ${terminal}`);

/** One share for each terminal or group, in the order of the instance. */
function targetsOf({ tree, network }: Run): TreeShare[] {
  const rank = ({ terminal, group }: TreeShare) => (terminal === null ? (group ?? 0) : [...network.targets].indexOf(network.indexOf(terminal)));
  const distinct = new Map(tree.flatMap(({ shares }) => shares.map((share) => [keyOf(share), share] as const)));
  return [...distinct.values()].map((share) => ({ share, rank: rank(share) })).sort((a, b) => a.rank - b.rank).map(({ share }) => share);
}

function divergentScene(run: Run, shares: (TreeShare | undefined)[]): Scene {
  const scene = supportScene(run);
  shares.forEach((share, index) => {
    const { copy } = run.tree[index];
    for (const [edge, value] of share?.flow ?? []) {
      const earlier = scene.edges.get(edge);
      const role = earlier?.weight === undefined || earlier.role === copyRole(copy) ? copyRole(copy) : "both";
      const weight = (earlier?.weight ?? 0) + value;
      const meaning = role === "both" ? "Through both" : role === "extra" ? "Through a further copy" : `Through copy ${copy + 1}`;
      scene.markEdge(edge, { role, weight, label: weightLabel(weight) }, meaning);
    }
  });
  return scene;
}

export function flowSlide(course: Course, run: Run): Slide {
  const { network, tree } = run;
  const targets = targetsOf(run);
  const sharesOf = (target: TreeShare) => tree.map(({ shares }) => shares.find((share) => keyOf(share) === keyOf(target)));
  // Left to itself, the lesson picks a terminal whose flow is split, since that has the most to show.
  const split = targets.slice(0, 50).map((target) => sharesOf(target).flatMap((share) => share?.flow ?? []).filter(([, value]) => value < WHOLE).length);
  const chosen = Math.min(course.target.value ?? split.indexOf(Math.max(...split)), targets.length - 1);
  const names = targets.map(({ terminal, group }) => (terminal === null ? `Group ${groupName(group ?? 0)}` : network.nameOf(terminal)));
  const endsOf = ({ terminal, group }: TreeShare) => (terminal === null ? (network.instance.groups?.[group ?? 0] ?? []) : [terminal]).map((id) => network.indexOf(id));
  const shares = sharesOf(targets[chosen]);
  const branches = shares.map((share, index): Branch =>
    share ? { role: copyRole(tree[index].copy), weight: share.amount, label: weightLabel(share.amount) } : { role: "idle", weight: 0 },
  );
  const choose = (index: number | null) => index !== null && index >= 0 && (course.target.value = index);
  return {
    scene: divergentScene(run, shares).markNodes(endsOf(targets[chosen]), "focus"),
    ...pointedFlow(course, run),
    actions: { pick: (item) => item?.kind === "node" && choose(targets.findIndex((target) => endsOf(target).includes(item.index))) },
    tree: { caption: `What the tree carries for ${names[chosen]}`, branches },
    controls: <RoutePicker label={`Flows of a ${requirementNoun(network.instance)}`} names={names} value={chosen} onChange={choose} />,
    text: (
      <>
        <p>
          Branches that are apart in the tree may still run over the same edge of the graph. So the LP follows{" "}
          <b>{names[chosen]}</b>’s {counted(network.instance.k, "unit")} of flow back into the graph, and lets no edge
          carry more of it than was bought.
        </p>
        <p>
          No edge then carries more than one unit, so the rest survives any single failure. Other terminals may reuse the
          same edges, up to β = {roughly(run.lp.beta)} times over.
        </p>
      </>
    ),
  };
}
