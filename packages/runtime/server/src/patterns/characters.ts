/** A set of characters: a bit for each of ASCII, and one more if it may hold any other. */
export type CharacterSet = bigint;

const BEYOND_ASCII = 1n << 128n;
const MAY_BE_WIDE = /[^\0-\x7f]|^\.$|^\[\^|\\[pPusSWD]|\\x[89a-fA-F]|\\[23][0-7]{2}/;
const TELLS_PAIRS_APART = /\\[pP]|\\u[{dD]|[\ud800-\udfff]/;
const sets = /* @__PURE__ */ new Map<string, CharacterSet>();

/** What one character of an expression matches, by asking the engine. */
export function setOf(source: string, flags: string): CharacterSet {
  let set = sets.get(flags + source);
  if (set === undefined) {
    const character = new RegExp(source, flags);
    set = MAY_BE_WIDE.test(source) ? BEYOND_ASCII : 0n;
    for (let code = 0; code < 128; code++) if (character.test(String.fromCharCode(code))) set |= 1n << BigInt(code);
    sets.set(flags + source, set);
  }
  return set;
}

function textOf(first: number, last: number): string {
  let text = "";
  for (let start = first; start <= last; start += 4096) {
    text += String.fromCodePoint(...Array.from({ length: Math.min(4096, last + 1 - start) }, (_, i) => start + i));
  }
  return text;
}

/** The blocks in which code points are of one width, and no two make a pair. */
const BLOCKS = [
  [0, 0xdbff],
  [0xdc00, 0xffff],
  [0x10000, 0x10ffff],
] as const;

/** Gives the code points that a character matches, as inclusive ranges. It keeps megabytes, so let go of it soon. */
export function rangeFinder(flags: string): (source: string) => [first: number, last: number][] {
  const texts = new Map<number, string>();
  return (source) => {
    const ranges: [number, number][] = [];
    const isWide = setOf(source, flags) >= BEYOND_ASCII;
    for (const [first, last] of isWide ? BLOCKS : [[0, 127]]) {
      const width = first > 0xffff ? 2 : 1;
      if (width === 2 && !(flags && TELLS_PAIRS_APART.test(source))) {
        // One stands for all. Without the `u` flag a pair is two characters, and the first half stands for it.
        if (new RegExp(`^${source}`, flags).test("\u{1f600}")) ranges.push([first, last]);
        continue;
      }
      const text = texts.get(last) ?? textOf(first, last);
      texts.set(last, text);
      for (const { 0: run, index } of text.matchAll(new RegExp(`(?:${source}){1,4096}`, `g${flags}`))) {
        const [start, end] = [first + index / width, first + (index + run.length) / width - 1];
        if (ranges.at(-1)?.[1] === start - 1) ranges[ranges.length - 1][1] = end;
        else ranges.push([start, end]);
      }
    }
    return ranges;
  };
}
