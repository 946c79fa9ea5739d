// Checks answers with code that no solver shares.

/** Counts edge-disjoint paths from the root over the arcs `edges`, up to k, by augmenting. */
export function pathCounter({ edges: arcs, root, k = 2 }, edges) {
  const touching = new Map();
  for (const arc of edges) {
    for (const node of [arcs[arc].source, arcs[arc].target])
      touching.get(node)?.push(arc) ?? touching.set(node, [arc]);
  }
  const augment = (terminal, used) => {
    // Backwards from the terminal. Maps a node to the arc that leads on from it, and to that arc's other end.
    const onward = new Map([[terminal, null]]);
    for (const node of onward.keys()) {
      if (onward.has(root)) break;
      for (const arc of touching.get(node) ?? []) {
        const { source, target } = arcs[arc];
        const [from, to] = used.has(arc) ? [target, source] : [source, target];
        if (to === node && !onward.has(from)) onward.set(from, { arc, to });
      }
    }
    for (let step = onward.get(root); step; step = onward.get(step.to)) {
      if (!used.delete(step.arc)) used.add(step.arc);
    }
    return onward.has(root);
  };
  return (terminal) => {
    const used = new Set();
    let paths = 0;
    while (paths < k && augment(terminal, used)) paths++;
    return paths;
  };
}

export const near = (a, b) => Math.abs(a - b) <= 1e-6 * Math.max(1, Math.abs(b));

export function faultOf(instance, { edges, cost, lowerBound = 0 }) {
  const sum = edges.reduce((total, arc) => total + instance.edges[arc].cost, 0);
  if (!near(cost, sum)) return `its edges cost ${sum}, not ${cost}`;
  if (lowerBound > cost) return `its bound ${lowerBound} is above its cost ${cost}`;
  const pathsTo = pathCounter(instance, edges);
  const unserved = instance.terminals.find((terminal) => pathsTo(terminal) < (instance.k ?? 2));
  return unserved === undefined ? null : `terminal ${unserved} has too few paths`;
}
