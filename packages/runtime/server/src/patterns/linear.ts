// The engine backtracks. That takes linear time where the next character settles each choice, since a wrong turn then
// fails at once. Most patterns in models are of that kind, and need no other engine.
import { type CharacterSet, setOf } from "./characters";
import { childrenOf, type Node } from "./parse";

/** The most ways that the engine may have to try. */
const FEW_WAYS = 64;
/** The most characters that it may read again at each position. */
const SHORT = 256;
const UNBOUNDED = Number.POSITIVE_INFINITY;

function mayBeEmpty(node: Node): boolean {
  if (node.kind === "character") return false;
  if (node.kind === "choice") return node.items.some(mayBeEmpty);
  return node.kind === "look" || (node.kind === "repeat" && node.min === 0) || childrenOf(node).every(mayBeEmpty);
}

function longest(node: Node): number {
  const lengths = childrenOf(node).map(longest);
  if (node.kind === "character") return 1;
  if (node.kind === "repeat") return node.max * Math.max(1, lengths[0]);
  return node.kind === "choice" ? Math.max(...lengths) : lengths.reduce((sum, length) => sum + length, 0);
}

/** The characters that can come first, where `next` are those that can follow the node. */
function firstOf(node: Node, next: CharacterSet, flags: string): CharacterSet {
  if (node.kind === "character") return setOf(node.source, flags);
  if (node.kind === "look") return next;
  if (node.kind === "choice") return node.items.reduce((set, item) => set | firstOf(item, next, flags), 0n);
  const first = childrenOf(node).reduceRight((set, item) => firstOf(item, set, flags), next);
  return node.kind === "repeat" && node.min === 0 ? first | next : first;
}

/** An upper bound on the ways through a node that can each get past the next character. */
function waysOf(node: Node, next: CharacterSet, flags: string): number {
  switch (node.kind) {
    case "reference":
      return UNBOUNDED;
    case "look":
      return !node.behind || longest(node) <= 8 ? lookWays(node.item, flags) : UNBOUNDED;
    case "choice": {
      const ways = node.items.map((item) => waysOf(item, next, flags));
      const firsts = node.items.map((item) => firstOf(item, next, flags));
      const overlaps = firsts.some((set, index) => firsts.some((other, at) => at < index && set & other));
      const isOpen = overlaps || node.items.filter(mayBeEmpty).length > 1;
      return isOpen ? ways.reduce((sum, each) => sum + each) : Math.max(...ways);
    }
    case "repeat": {
      if (node.max > 1 && mayBeEmpty(node.item)) return UNBOUNDED;
      const first = firstOf(node.item, 0n, flags);
      const inner = waysOf(node.item, node.max > 1 ? first | next : next, flags);
      const counts = first & next || mayBeEmpty(node.item) ? node.max - node.min + 1 : 1;
      return counts * (inner === 1 ? 1 : inner ** node.max);
    }
    default: {
      let ways = 1;
      let following = next;
      for (const item of childrenOf(node).toReversed()) {
        ways *= waysOf(item, following, flags);
        following = firstOf(item, following, flags);
      }
      return ways;
    }
  }
}

/** The engine never comes back into a look, so a short one costs the same at each position. */
function lookWays(item: Node, flags: string): number {
  return longest(item) <= SHORT && waysOf(item, 0n, flags) <= FEW_WAYS ? 1 : UNBOUNDED;
}

/** Whether trying the node at every position of a text takes little more than trying it at one. */
function startsCheaply(node: Node): boolean {
  if (node.kind === "choice" || node.kind === "group") return childrenOf(node).every(startsCheaply);
  if (node.kind !== "sequence") return false;
  const [first] = node.items;
  const last = node.items.at(-1);
  if (isAnchored(first)) return true;
  // A run at the very end cannot fail once it has its minimum.
  const ending = last?.kind === "repeat" && last.item.kind === "character" ? [{ ...last, max: last.min }] : [last];
  return (
    longest({ kind: "sequence", items: [...node.items.slice(0, -1), ...ending].filter((item) => !!item) }) <= SHORT
  );
}

function isAnchored(node: Node | undefined): boolean {
  if (node?.kind === "assertion") return node.source === "^";
  if (node?.kind === "sequence") return isAnchored(node.items[0]);
  return (node?.kind === "choice" || node?.kind === "group") && childrenOf(node).every(isAnchored);
}

/** True only where the engine is sure to take linear time. */
export function isLinear(root: Node, flags: string): boolean {
  return startsCheaply(root) && waysOf(root, 0n, flags) <= FEW_WAYS;
}
