import { compilePattern } from "@swage/schema";
import { type PatternNode, parsePattern } from "@swage/server";
import { pick, type Random } from "./random";

type Length = { readonly min?: number; readonly max?: number };

/** The characters to choose from, the plainest first: those that any header, URL or XML body can carry. */
const ALPHABETS = [
  [
    [0x61, 0x7a],
    [0x41, 0x5a],
    [0x30, 0x39],
  ],
  [[0x20, 0x7e]],
  [
    [0x09, 0x0d],
    [0xa1, 0xd7ff],
  ],
  [
    [0xe000, 0xfffd],
    [0x1f300, 0x1f9ff],
  ],
];
const MOST_CHOICES = 64;
const choices = new Map<string, string[]>();

function choicesFor(source: string, flags: string): string[] {
  const found = choices.get(flags + source) ?? [];
  for (const ranges of found.length > 0 ? [] : ALPHABETS) {
    const test = new RegExp(`^${source}$`, flags);
    for (const [first, last] of found.length > 0 ? [] : ranges) {
      for (let code = first; code <= last && found.length < MOST_CHOICES; code++)
        if (test.test(String.fromCodePoint(code))) found.push(String.fromCodePoint(code));
    }
  }
  choices.set(flags + source, found);
  return found;
}

/** Walks the expression once. Each repeat takes up to `stretch` more than it must. */
function spell(root: PatternNode, flags: string, stretch: number, random: Random): string {
  const captures = new Map<string, string>();
  function visit(node: PatternNode, spare: number): string {
    switch (node.kind) {
      case "character":
        return pick(choicesFor(node.source, flags), random) ?? "";
      case "sequence":
        return node.items.map((item) => visit(item, spare)).join("");
      case "choice":
        return visit(pick(node.items, random), spare);
      case "repeat": {
        const count = Math.min(node.max, node.min + spare - random(Math.ceil((spare + 1) / 2) + 1) * Math.sign(spare));
        // Repeats within repeats share the stretch, or the text would grow as its power.
        return Array.from({ length: count }, () => visit(node.item, Math.floor(spare / Math.max(count, 2)))).join("");
      }
      case "group": {
        const text = visit(node.item, spare);
        for (const name of node.names) captures.set(name, text);
        return text;
      }
      case "reference":
        return captures.get(node.name) ?? "";
      default:
        return "";
    }
  }
  return visit(root, stretch);
}

/** Makes texts that are likely to match, ever nearer to the length. Assertions are left to chance, so check each. */
export function textsMatching(
  pattern: string,
  { min = 1, max = Number.POSITIVE_INFINITY }: Length,
  random: Random,
): (() => string) | undefined {
  const regexp = compilePattern(pattern);
  if (!regexp) return undefined;
  const root = parsePattern(regexp);
  let stretch = 8;
  return () => {
    const text = spell(root, regexp.flags, stretch, random);
    if (text.length > max) stretch = Math.floor(stretch * 0.7);
    else if (text.length < min) stretch = Math.min(2 * min, Math.ceil(stretch * 1.4) + 1);
    // An expression with no anchor at one end takes any text there.
    const filler = "x".repeat(Math.max(0, min - text.length));
    if (!filler || random(2) === 0) return text;
    return pattern.endsWith("$") ? filler + text : text + filler;
  };
}
