import { Network, type Point } from "../model/network.js";
import { boxAround } from "./geometry.js";
import { layOutByHops } from "./layout.js";

/** For each node that the bought edges miss, one edge that leads towards them. */
function tethers(network: Network, bought: readonly number[]): number[] {
  const reached = new Set(bought.flatMap((edge) => [network.tail(edge), network.head(edge)]));
  const found = [];
  for (const node of reached) {
    for (const edge of network.edgesAt(node)) {
      const other = network.otherEnd(edge, node);
      if (!reached.has(other)) found.push(edge);
      reached.add(other);
    }
  }
  return found;
}

/** A layout that heeds only a solution, in the room that the present one takes. */
export function untangled(network: Network, bought: readonly number[], present: readonly Point[]): Point[] {
  const { instance } = network;
  const edges = [...bought, ...tethers(network, bought)].map((edge) => instance.edges[edge]);
  const points = layOutByHops(new Network({ ...instance, edges }));
  const [from, to] = [boxAround(points, 1), boxAround(present)];
  // A present layout on one line has no height, or no width, to give.
  const least = Math.max(to.right - to.left, to.bottom - to.top) / 2;
  const [width, height] = [Math.max(to.right - to.left, least), Math.max(to.bottom - to.top, least)];
  const place = (share: number, middle: number, size: number) =>
    Number((middle + (share - 0.5) * size).toPrecision(9));
  return points.map(({ x, y }) => ({
    x: place((x - from.left) / (from.right - from.left), (to.left + to.right) / 2, width),
    y: place((y - from.top) / (from.bottom - from.top), (to.top + to.bottom) / 2, height),
  }));
}
