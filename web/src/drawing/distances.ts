// Distances from one node to all, ignoring direction, for the layout.
import type { Network } from "../model/network.js";

/** A search that revisits nodes more often than this, on average, is given up. */
const VISITS_PER_NODE = 12;

/** Nodes out of reach count as just beyond the farthest. Undefined if the search was given up. */
export function distancesFrom(
  network: Network,
  start: number,
  length: (edge: number) => number,
): Float64Array | undefined {
  const distances = new Float64Array(network.nodeCount).fill(Infinity);
  const waiting = new Uint8Array(network.nodeCount);
  distances[start] = 0;
  const queue = [start];
  for (const node of queue) {
    if (queue.length > VISITS_PER_NODE * network.nodeCount) return undefined;
    waiting[node] = 0;
    for (const edge of network.edgesAt(node)) {
      const next = network.otherEnd(edge, node);
      const through = distances[node] + length(edge);
      if (through >= distances[next]) continue;
      distances[next] = through;
      if (!waiting[next]) queue.push(next);
      waiting[next] = 1;
    }
  }
  const farthest = queue.reduce((most, node) => Math.max(most, distances[node]), 0);
  return distances.map((distance) => (distance === Infinity ? 1.1 * farthest + 1 : distance));
}
