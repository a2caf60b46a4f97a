import type { Comment, KeyNode, Span, SyntaxNode, SyntaxTree } from "./tree";

/** The nodes directly inside a node, in the order of the text. */
export function childrenOf(node: SyntaxNode): readonly SyntaxNode[] {
  return "items" in node ? node.items : partsOf(node).filter((part) => part !== undefined);
}

function partsOf(node: SyntaxNode): (SyntaxNode | undefined)[] {
  switch (node.kind) {
    case "control":
    case "metadata":
    case "entry":
    case "property":
      return [node.key, node.value];
    case "namespace":
      return [node.name];
    case "use":
      return [node.target];
    case "apply":
      return [node.target, ...node.traits];
    case "shape":
      return [...node.traits, node.keyword, node.name, node.resource, node.mixins, node.body];
    case "member":
      return [...node.traits, node.name, node.target, node.assignment];
    case "trait":
      return [node.name, node.value];
    case "assignment":
    case "clause":
      return [node.value];
    default:
      return [];
  }
}

/** Visits each node before those inside it. `ancestors` is outermost first, and changes as the walk goes on. */
export function walk(
  nodes: readonly SyntaxNode[],
  visit: (node: SyntaxNode, ancestors: readonly SyntaxNode[]) => void,
  ancestors: SyntaxNode[] = [],
): void {
  for (const node of nodes) {
    visit(node, ancestors);
    ancestors.push(node);
    walk(childrenOf(node), visit, ancestors);
    ancestors.pop();
  }
}

/** The nodes that hold or end at `offset`, outermost first. Where two meet, it is the later one. */
export function pathTo({ statements }: SyntaxTree, offset: number): SyntaxNode[] {
  const path: SyntaxNode[] = [];
  for (let nodes: readonly SyntaxNode[] = statements; ; ) {
    const node = nodes[countBefore(nodes, offset + 1) - 1];
    if (!node || node.end < offset) return path;
    path.push(node);
    nodes = childrenOf(node);
  }
}

/** The comments that start at or after `start`, and before `end`. */
export function commentsIn({ comments }: SyntaxTree, start: number, end: number): Comment[] {
  return comments.slice(countBefore(comments, start), countBefore(comments, end));
}

function countBefore(spans: readonly Span[], offset: number): number {
  let low = 0;
  let high = spans.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (spans[middle].start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function keyText(key: KeyNode): string {
  return key.kind === "name" ? key.text : key.value;
}

/** The documentation that `///` lines give. */
export function docsText(docs: readonly Comment[]): string {
  return docs.map(({ text }) => text.slice(text[3] === " " ? 4 : 3)).join("\n");
}
