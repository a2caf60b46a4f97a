import type { SyntaxNode, SyntaxTree } from "./tree";
import { keyText, walk } from "./walk";

/**
 * The shape id that a node is written as, if the grammar makes it one. That is so for any id without quotes, and in the
 * body of a service or resource for the strings that name shapes. `ancestors` is outermost first.
 */
export function mentionAt(node: SyntaxNode, ancestors: readonly SyntaxNode[]): string | undefined {
  if (node.kind === "id") return node.text;
  const [, body, property] = ancestors;
  if (ancestors[0]?.kind !== "shape" || body?.kind !== "object" || property?.kind !== "entry") return undefined;
  const parent = ancestors[ancestors.length - 1];
  const isKey = parent.kind === "entry" && parent.key === node;
  const name = keyText(property.key);
  const names = name === "rename" ? isKey && parent !== property : !isKey && name !== "version";
  if (!names) return undefined;
  return node.kind === "string" ? node.value : node.kind === "literal" ? node.text : undefined;
}

/** The names with no namespace that a file's shapes mention, which are those that a `use` can serve. */
export function usedNames({ statements }: SyntaxTree): Set<string> {
  const names = new Set<string>();
  walk(
    statements.filter(({ kind }) => kind === "shape" || kind === "apply"),
    (node, ancestors) => {
      const id = mentionAt(node, ancestors);
      if (id !== undefined && !id.includes("#")) names.add(id.split("$", 1)[0]);
    },
  );
  return names;
}
