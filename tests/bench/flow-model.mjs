// The textbook MILP for a directed, rooted instance: k units of flow to each terminal, over bought arcs.

/** Rows are `{ terms, equal, bound }`, and a term is `[variable, coefficient]`. A row that is not `equal` is "at most". */
export function flowModel({ edges, root, terminals, k = 2 }) {
  const rows = [];
  for (const [index, terminal] of terminals.entries()) {
    const inflow = new Map();
    const add = (node, term) => inflow.get(node)?.push(term) ?? inflow.set(node, [term]);
    for (const [arc, { source, target }] of edges.entries()) {
      const flow = `f${index}_${arc}`;
      add(source, [flow, -1]);
      add(target, [flow, 1]);
      rows.push({
        terms: [
          [flow, 1],
          [`x${arc}`, -1],
        ],
        equal: false,
        bound: 0,
      });
    }
    inflow.delete(root);
    for (const [node, terms] of inflow) rows.push({ terms, equal: true, bound: node === terminal ? k : 0 });
  }
  return { prices: edges.map(({ cost }, arc) => [`x${arc}`, cost]), rows };
}
