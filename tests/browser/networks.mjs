// Small networks for the browser tests, and answers worked out without the product's code.

const edge = ([source, target, cost]) => ({ source, target, cost });

export function network(places, edges, more) {
  const nodes = Object.entries(places).map(([id, [x, y]]) => ({ id, x, y }));
  return { nodes, edges: edges.map(edge), ...more };
}

/** Three ways from r to t, which cost 2, 4 and 10. Edges 0 and 1 are the first, 2 and 3 the second. */
export const threeWays = network(
  { r: [0, 100], a: [150, 0], b: [150, 200], t: [300, 100] },
  [
    ["r", "a", 1],
    ["a", "t", 1],
    ["r", "b", 2],
    ["b", "t", 2],
    ["r", "t", 10],
  ],
  { name: "Three ways", root: "r", terminals: ["t"] },
);

/** The ids that `start` reaches over some of the edges. */
export function reached(instance, edges, start) {
  const seen = new Set([start]);
  for (const node of seen) {
    for (const { source, target, directed = instance.directed ?? true } of edges.map(
      (i) => instance.edges[i],
    )) {
      if (source === node) seen.add(target);
      if (target === node && !directed) seen.add(source);
    }
  }
  return seen;
}

export const costOf = (instance, edges) => edges.reduce((sum, i) => sum + instance.edges[i].cost, 0);

/** Whether each terminal, or some member of each group, is still reached after the loss of any one edge. */
export function survives(instance, edges) {
  const wanted = instance.groups ?? instance.terminals.map((terminal) => [terminal]);
  return [-1, ...edges].every((lost) => {
    const seen = reached(
      instance,
      edges.filter((i) => i !== lost),
      instance.root,
    );
    return wanted.every((members) => members.some((id) => seen.has(id)));
  });
}

/** The least cost of a network that survives, by trying to do without each edge in turn. */
export function optimumOf(instance, kept = [...instance.edges.keys()], from = 0) {
  if (!survives(instance, kept)) return Infinity;
  const fewer = kept
    .filter((i) => i >= from)
    .map((i) =>
      optimumOf(
        instance,
        kept.filter((other) => other !== i),
        i + 1,
      ),
    );
  return Math.min(costOf(instance, kept), ...fewer);
}
