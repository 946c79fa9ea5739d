// The benchmark's instances: public ones from TWINPATH_DATA, or else generated.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Delaunay } from "d3-delaunay";
import { randomLcg } from "d3-random";
import { sharedFile } from "../support/instances.mjs";
import { pathCounter } from "./check.mjs";

function shuffled(items, random) {
  return items
    .map((item) => [random(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
}

function withTerminals(name, edges, count, random) {
  const pathsTo = pathCounter({ edges, root: 0 }, edges.keys());
  const terminals = [];
  for (const node of shuffled([...new Set(edges.map(({ target }) => target))], random)) {
    if (terminals.length < count && node !== 0 && pathsTo(node) === 2) terminals.push(node);
  }
  return { name, edges, root: 0, terminals };
}

/** Points in a square, each with arcs to the 3 to 7 nearest others at the square of the distance. */
function radio(nodes, terminals, seed) {
  const random = randomLcg(seed);
  const side = 20 * Math.sqrt(nodes);
  const points = Array.from({ length: nodes }, (_, node) =>
    (node === 0 ? [0.5, 0.5] : [random(), random()]).map((at) => at * side),
  );
  const triangulation = Delaunay.from(points);
  const edges = points.flatMap(([x, y], source) => {
    const nearby = new Set([source]);
    for (let hop = 0; hop < 3; hop++) {
      for (const node of [...nearby]) for (const next of triangulation.neighbors(node)) nearby.add(next);
    }
    nearby.delete(source);
    return [...nearby]
      .map((target) => ({
        source,
        target,
        cost: Math.ceil(((points[target][0] - x) ** 2 + (points[target][1] - y) ** 2) / 10),
      }))
      .sort((a, b) => a.cost - b.cost)
      .slice(0, source === 0 ? 7 : 3 + Math.floor(5 * random()));
  });
  return withTerminals(`radio${nodes}-h${terminals}`, edges, terminals, random);
}

/** A ring with random chords, every link as two arcs. */
function chords(nodes, terminals, seed) {
  const random = randomLcg(seed);
  const below = (limit) => Math.floor(limit * random());
  const edges = Array.from({ length: 2 * nodes }, (_, link) => {
    const source = link % nodes;
    const target = (source + (link < nodes ? 1 : 2 + below(nodes - 3))) % nodes;
    const cost = 1 + below(10);
    return [
      { source, target, cost },
      { source: target, target: source, cost },
    ];
  });
  return withTerminals(`chords${nodes}-h${terminals}`, edges.flat(), terminals, random);
}

/** The instances of one public folder, each with the `best` known cost and whether that is `optimal`. */
function published(folder) {
  const { path, skip } = sharedFile("instances");
  if (skip) return null;
  const rows = readFileSync(join(path, "reference.csv"), "utf8")
    .split("\n")
    .map((line) => line.split(","));
  return readdirSync(join(path, folder))
    .sort()
    .map((file) => {
      const name = file.replace(".json", "");
      const [, optimum, , known] = rows.find(([first]) => first === `${folder}/${name}`) ?? [];
      const instance = { ...JSON.parse(readFileSync(join(path, folder, file), "utf8")), name };
      return { instance, best: Number(optimum || known), optimal: Boolean(optimum) };
    });
}

const unknown = (instance) => ({ instance, best: NaN, optimal: false });

export const speedCases = () =>
  published("speed") ??
  [
    [50, 10],
    [100, 20],
    [200, 30],
  ].flatMap(([nodes, terminals]) => [radio, chords].map((kind) => unknown(kind(nodes, terminals, 1))));

export const scaleCases = () => [
  ...(published("scale") ?? [unknown(radio(2000, 200, 1))]),
  unknown(radio(20_000, 2000, 1)),
];
