interface Visit<Node> {
  readonly node: Node;
  readonly next: Node[];
  readonly order: number;
  /** The earliest open visit that it can reach. */
  low: number;
  open: boolean;
  loops: boolean;
}

/** Each largest group of nodes that all lead to one another, by Tarjan's method with no recursion. */
export function findCycles<Node>(nodes: Iterable<Node>, nextOf: (node: Node) => Node[]): Node[][] {
  const visits = new Map<Node, Visit<Node>>();
  const open: Visit<Node>[] = [];
  const path: Visit<Node>[] = [];
  const cycles: Node[][] = [];
  const enter = (node: Node): void => {
    const visit = { node, next: nextOf(node), order: visits.size, low: visits.size, open: true, loops: false };
    visits.set(node, visit);
    open.push(visit);
    path.push(visit);
  };
  const leave = (visit: Visit<Node>): void => {
    path.pop();
    if (visit.low < visit.order) {
      const parent = path[path.length - 1];
      parent.low = Math.min(parent.low, visit.low);
      return;
    }
    const group = open.splice(open.lastIndexOf(visit));
    for (const each of group) each.open = false;
    if (group.length > 1 || visit.loops) cycles.push(group.map(({ node }) => node));
  };
  for (const root of nodes) {
    if (!visits.has(root)) enter(root);
    while (path.length > 0) {
      const visit = path[path.length - 1];
      const next = visit.next.pop();
      const seen = next === undefined ? undefined : visits.get(next);
      if (next === undefined) leave(visit);
      else if (!seen) enter(next);
      else if (seen.open) {
        visit.low = Math.min(visit.low, seen.order);
        visit.loops ||= seen === visit;
      }
    }
  }
  return cycles;
}
