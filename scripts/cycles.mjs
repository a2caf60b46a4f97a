/** The cycles of a graph, each as a path that ends where it starts. It finds at least one in every knot. */
export function findCycles(edges) {
  const cycles = [];
  const done = new Set();
  const path = [];
  const visit = (node) => {
    if (done.has(node)) return;
    if (path.includes(node)) return void cycles.push([...path.slice(path.indexOf(node)), node]);
    path.push(node);
    for (const next of edges.get(node) ?? []) visit(next);
    done.add(path.pop());
  };
  for (const node of edges.keys()) visit(node);
  return cycles;
}
