import { rangeFinder } from "./characters";
import { childrenOf, type Node } from "./parse";

/** RE2 refuses a count above this, and nested counts whose product is. */
const MAX_COUNT = 1000;
/** RE2 writes repeats out, so its time for each character grows with this. */
const MAX_SIZE = 20_000;

const countOf = ({ min, max }: { min: number; max: number }): number => Math.max(1, Number.isFinite(max) ? max : min);

function sizeOf(node: Node): number {
  if (node.kind === "look" || node.kind === "reference") return Number.POSITIVE_INFINITY;
  const size = childrenOf(node).reduce((sum, child) => sum + sizeOf(child), 0) || 1;
  return node.kind === "repeat" ? size * countOf(node) : size;
}

export const fitsRe2 = (root: Node): boolean => sizeOf(root) <= MAX_SIZE;

/** The largest product of nested counts in what `repeatOf` writes for the node. */
function nestedCount(node: Node): number {
  const inner = Math.max(1, ...childrenOf(node).map(nestedCount));
  return node.kind === "repeat" ? inner * Math.min(countOf(node), Math.floor(MAX_COUNT / inner)) : inner;
}

function repeatOf(item: string, min: number, max: number, step: number): string {
  if (countOf({ min, max }) <= step) return `${item}{${min},${Number.isFinite(max) ? max : ""}}`;
  const least = Math.min(min, step);
  return `${item}{${least},${step}}${repeatOf(item, min - least, max - step, step)}`;
}

/** Spells an expression for RE2. Each character becomes its code points, since RE2's `.`, `\s` and `\p` mean others. */
export function toRe2(root: Node, flags: string): string {
  const rangesOf = rangeFinder(flags);
  const hex = (code: number): string => `\\x{${code.toString(16)}}`;

  function spell(node: Node): string {
    switch (node.kind) {
      case "character": {
        const ranges = rangesOf(node.source).map(([first, last]) => `${hex(first)}-${hex(last)}`);
        return `[${ranges.join("") || `^${hex(0)}-${hex(0x10ffff)}`}]`;
      }
      case "assertion":
        return node.source;
      case "repeat":
        return repeatOf(spell(node.item), node.min, node.max, Math.floor(MAX_COUNT / nestedCount(node.item)));
      default:
        return `(?:${childrenOf(node)
          .map(spell)
          .join(node.kind === "choice" ? "|" : "")})`;
    }
  }

  return spell(root);
}
