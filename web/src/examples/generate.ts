import { Delaunay } from "d3-delaunay";
import { randomLcg } from "d3-random";
import type { GraphEdge, Instance } from "twinpath";
import { distance } from "../drawing/geometry.js";
import type { Point } from "../model/network.js";

export type Kind = "backbone" | "radio" | "cover";

export interface Recipe {
  kind: Kind;
  nodes: number;
  terminals: number;
  seed: number;
}

const FIRST_SYLLABLES =
  "Ash Elm Oak Fen Ket Bar Dun Hal Kin Mar Nor Pen Ros Sel Tor Wel Cal Lin Bran Stan".split(" ");
const LAST_SYLLABLES = "by ford ton ley wick dale mere holm stow well gate more combe field burn side".split(
  " ",
);

/** A name of its own for each node, since in a drawing a number looks like a cost. */
function townName(node: number): string {
  const row = Math.floor(node / FIRST_SYLLABLES.length);
  const round = Math.floor(row / LAST_SYLLABLES.length);
  const name =
    FIRST_SYLLABLES[node % FIRST_SYLLABLES.length] + LAST_SYLLABLES[(row + node) % LAST_SYLLABLES.length];
  return round === 0 ? name : `${name} ${round + 1}`;
}

type Random = () => number;
type Body = Pick<Instance, "directed" | "edges" | "root" | "terminals"> & { points: Point[] };

function shuffled<T>(items: readonly T[], random: Random): T[] {
  return items
    .map((item) => ({ item, key: random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}

/** Points that keep their distance, on an island with a wavy coast. The first is in the middle. */
function scatter(count: number, random: Random): Point[] {
  const [radius, phase] = [55 * Math.sqrt(count), random() * 6];
  const candidate = () => {
    const angle = random() * 2 * Math.PI;
    const reach =
      radius * Math.sqrt(random()) * (1 + 0.1 * Math.sin(3 * angle + phase) + 0.06 * Math.sin(5 * angle));
    return { x: Math.round(1.25 * reach * Math.cos(angle)), y: Math.round(0.85 * reach * Math.sin(angle)) };
  };
  const points = [{ x: 0, y: 0 }];
  const room = (point: Point) =>
    points.reduce((least, { x, y }) => Math.min(least, (x - point.x) ** 2 + (y - point.y) ** 2), Infinity);
  while (points.length < count) {
    const tries = Array.from({ length: 8 }, candidate).map((point) => ({ point, room: room(point) }));
    points.push(tries.reduce((best, next) => (next.room > best.room ? next : best)).point);
  }
  return points;
}

/** Each node's nearest Delaunay neighbours, as pairs of node and neighbour. */
function neighbourPairs(points: Point[], degree: (node: number) => number): [number, number][] {
  const triangulation = Delaunay.from(points.map(({ x, y }): [number, number] => [x, y]));
  return points.flatMap((point, node) =>
    [...triangulation.neighbors(node)]
      .sort((a, b) => distance(point, points[a]) - distance(point, points[b]))
      .slice(0, degree(node))
      .map((other): [number, number] => [node, other]),
  );
}

function planar({ kind, nodes, terminals }: Recipe, random: Random): Body {
  const points = scatter(nodes, random);
  const length = (a: number, b: number) => distance(points[a], points[b]) / 10;
  const pairs = neighbourPairs(points, (node) =>
    node === 0 ? 6 : kind === "radio" ? 4 : 3 + Math.round(random()),
  );
  const links = new Map(pairs.map(([a, b]) => [Math.min(a, b) * nodes + Math.max(a, b), [a, b]]));
  const edges: GraphEdge[] =
    kind === "radio"
      ? pairs.map(([target, source]) => ({
          source,
          target,
          cost: Math.ceil(length(source, target) * (0.6 + random())),
        }))
      : [...links.values()].map(([source, target]) => ({
          source,
          target,
          cost: Math.ceil(length(source, target)),
        }));
  return {
    directed: kind === "radio",
    points,
    edges,
    root: 0,
    terminals: shuffled([...points.keys()].slice(1), random).slice(0, terminals),
  };
}

/** A root, dear relays, and terminals that each hear a few of them: a set cover, whose LP is far from whole. */
function cover({ nodes, terminals }: Recipe, random: Random): Body {
  const served = Math.min(terminals, nodes - 4);
  const relays = Array.from({ length: nodes - 1 - served }, (_, i) => 1 + i);
  const ends = Array.from({ length: served }, (_, i) => 1 + relays.length + i);
  const ring = (count: number, radius: number) =>
    Array.from({ length: count }, (_, i) => ({
      x: Math.round(1.3 * radius * Math.cos((2 * Math.PI * i) / count)),
      y: Math.round(radius * Math.sin((2 * Math.PI * i) / count)),
    }));
  const heard = Math.min(6, Math.max(3, relays.length >> 2));
  const edges = [
    ...relays.map((target) => ({ source: 0, target, cost: 20 + Math.floor(5 * random()) })),
    ...ends.flatMap((target) =>
      shuffled(relays, random)
        .slice(0, heard)
        .map((source) => ({ source, target, cost: 1 })),
    ),
  ];
  return {
    directed: true,
    points: [{ x: 0, y: 0 }, ...ring(relays.length, 500), ...ring(served, 1000)],
    edges,
    root: 0,
    terminals: ends,
  };
}

/** The same recipe always gives the same network. */
export function generate(recipe: Recipe): Instance {
  const random = randomLcg(Math.imul(recipe.seed + 1, 0x9e3779b1) >>> 0);
  const { points, ...body } = (recipe.kind === "cover" ? cover : planar)(recipe, random);
  const name = `${{ backbone: "Backbone", radio: "Radio mesh", cover: "Relay cover" }[recipe.kind]}, seed ${recipe.seed}`;
  return { name, nodes: points.map((point, id) => ({ id, label: townName(id), ...point })), ...body };
}
