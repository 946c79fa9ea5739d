import { computed, signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import type { EdgeValues, LpReport, RoundingReport, TraceRound, TreeEdge } from "twinpath";
import type { Actions } from "../drawing/controls.js";
import type { EdgeRole, Scene } from "../drawing/scene.js";
import { groupName, type Network } from "../model/network.js";
import { Scoped } from "../state/scoped.js";
import type { Session } from "../state/session.js";

/** What the solver recorded of one rooted run of the paper's algorithm. */
export interface Run {
  network: Network;
  lp: LpReport;
  rounding: RoundingReport;
  x: EdgeValues;
  value: number;
  tree: TreeEdge[];
  rootName: string;
  rounds: TraceRound[];
  /** What the runs before this one bought, where a problem reduces to several. */
  inherited: number[];
  truncated: boolean;
}

/** How one edge of the shallow tree is drawn. */
export interface Branch {
  role: EdgeRole;
  weight: number;
  label?: string;
  coin?: { probability: number; kept: boolean };
}

export interface Slide {
  text: ComponentChildren;
  scene: Scene;
  actions?: Actions;
  hint?: string;
  controls?: ComponentChildren;
  tree?: { caption: string; branches: Branch[] };
}

/** Where the reader is in the lesson. */
export class Course {
  readonly step = signal(0);
  readonly showsFormulas = signal(false);
  readonly part: Scoped<number>;
  /** The tree edge that is pointed at. */
  readonly pointed: Scoped<number | null>;
  readonly target: Scoped<number | null>;
  /** An index into the recorded rounds. */
  readonly round: Scoped<number>;
  readonly compared = signal("best");

  readonly run = computed((): Run | null => {
    const { network, side } = this.session;
    const { lp, rounding, trace } = side.paper.result.value ?? {};
    if (!lp || !rounding || !trace) return null;
    const part = lp.parts?.[this.part.value];
    const { x = [], tree = [], value } = part ?? lp;
    const roots = part?.roots ?? [network.value.instance.root ?? ""];
    return {
      ...{ network: network.value, lp, rounding, x, tree, value, truncated: trace.truncated },
      rootName: roots.map((id) => network.value.nameOf(id)).join(" + "),
      rounds: trace.rounds.filter((round) => round.part === this.part.value),
      inherited: trace.rounds.flatMap((round) => (round.part < this.part.value ? round.added : [])),
    };
  });

  constructor(readonly session: Session) {
    const result = () => session.side.paper.result.value;
    this.part = new Scoped(result, 0);
    this.pointed = new Scoped<number | null>(() => this.run.value?.tree, null);
    this.target = new Scoped<number | null>(() => session.origin.value, null);
    this.round = new Scoped(() => this.run.value?.tree, 0);
  }
}

export function branchName(network: Network, { vertex, group, side }: TreeEdge): string {
  if (vertex === null) return `Group ${groupName(group ?? 0)}`;
  return side === "in" ? `${network.nameOf(vertex)} (in)` : network.nameOf(vertex);
}

/** "From A to B" for a tree edge. */
export function branchSpan({ network, tree, rootName }: Run, index: number): string {
  const { parent } = tree[index];
  return `${parent === null ? rootName : branchName(network, tree[parent])} ⇝ ${branchName(network, tree[index])}`;
}

/** The nodes of the graph that have children in the tree. */
export function hubsOf({ network, tree }: Run): number[] {
  const hubs = tree.flatMap(({ parent }) => (parent === null ? [] : [tree[parent].vertex]));
  return [...new Set(hubs.flatMap((vertex) => (vertex === null ? [] : [network.indexOf(vertex)])))];
}

export const copyRole = (copy: number): EdgeRole => (["first", "second"] as const).at(copy) ?? "extra";
