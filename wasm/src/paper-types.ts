import type { NodeId } from "./types.js";

/** Pairs of an edge index and a value. */
export type EdgeValues = [edge: number, value: number][];

/** One terminal's use of a tree edge. */
export interface TreeShare {
  terminal: NodeId;
  /** The paper's f̂ᵗ. */
  amount: number;
  /** The paper's fᵗ. */
  flow: EdgeValues;
}

/** An edge of the shallow tree, named by its lower end. */
export interface TreeEdge {
  /** An index into the tree, or null under the root. */
  parent: number | null;
  copy: number;
  vertex: NodeId;
  /** The paper's x̂. */
  x: number;
  /** The paper's f. */
  flow: EdgeValues;
  shares: TreeShare[];
}

export interface LpReport {
  depth: number;
  beta: number;
  value: number;
  x?: EdgeValues;
  tree?: TreeEdge[];
}

export interface RoundingReport {
  /** The raw output, before any pruning. */
  edges: number[];
  cost: number;
  rounds: number;
  prunedEdges: number[];
  prunedCost: number;
}

export interface TraceRound {
  /** GKR's coins, parents first. A tree edge whose parent was dropped has none. */
  flips: { treeEdge: number; probability: number; kept: boolean }[];
  /** The distinct paths drawn for the kept tree edges. */
  samples: { treeEdge: number; path: number[]; probability: number }[];
  /** The edges that this round added to the union. */
  added: number[];
  /** How many requirements the union meets after this round. */
  served: number;
}

export interface Trace {
  rounds: TraceRound[];
  /** Whether rounds were left out to bound the size. */
  truncated: boolean;
}

/** A node's place in a tree: the edge by which the root's traffic reaches it. */
export interface TreeHop {
  node: NodeId;
  parent: NodeId;
  edge: number;
}

/** The fields that the paper's algorithm adds to a result. */
export interface PaperFields {
  lp?: LpReport;
  rounding?: RoundingReport;
  trace?: Trace;
  /** Two arborescences whose paths to each terminal are disjoint. */
  trees?: [TreeHop[], TreeHop[]];
}
