/** A regular expression's structure. What one character matches is left to the engine, as its `source`. */
export type Node =
  | { readonly kind: "character"; readonly source: string }
  | { readonly kind: "assertion"; readonly source: string }
  | { readonly kind: "sequence" | "choice"; readonly items: readonly Node[] }
  | { readonly kind: "repeat"; readonly item: Node; readonly min: number; readonly max: number; readonly lazy: boolean }
  | { readonly kind: "group"; readonly item: Node; readonly names: readonly string[] }
  | { readonly kind: "look"; readonly item: Node; readonly behind: boolean; readonly negated: boolean }
  | { readonly kind: "reference"; readonly name: string };

const CHARACTER = /\[(?:\\.|[^\]\\])*\]|\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[A-Za-z]|0[0-7]{0,2}|.)|./sy;
/** What is one character only with the `u` flag. */
const WIDE_CHARACTER = /\\[pPu]\{[^}]*\}|\\u[dD][89abAB]..\\u[dD][c-fC-F]..|[\ud800-\udbff][\udc00-\udfff]/y;
const ASSERTION = /[$^]|\\[bB]/y;
const REFERENCE = /\\([1-9]\d*)|\\k<([^>]+)>/y;
const OPENING = /\((?:\?(<?)([=!])|\?<([^>]+)>|(\?:))?/y;
const QUANTIFIER = /(?:([*+?])|\{(\d+)(,(\d*))?\})(\??)/y;

/** Parses an expression that the engine has accepted, so nothing is checked. */
export function parse({ source, unicode }: RegExp): Node {
  let position = 0;
  let groups = 0;

  function take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = position;
    const match = token.exec(source);
    if (match) position = token.lastIndex;
    return match;
  }

  function group([, behind, look, name, plain]: RegExpExecArray): Node {
    const names = look || plain ? [] : [`${++groups}`, ...(name ? [name] : [])];
    const item = choice();
    position++;
    return look
      ? { kind: "look", item, behind: behind === "<", negated: look === "!" }
      : { kind: "group", item, names };
  }

  function atom(): Node {
    const opening = take(OPENING);
    if (opening) return group(opening);
    const assertion = take(ASSERTION);
    if (assertion) return { kind: "assertion", source: assertion[0] };
    const reference = take(REFERENCE);
    if (reference) return { kind: "reference", name: reference[1] ?? reference[2] };
    const [character] = ((unicode && take(WIDE_CHARACTER)) || take(CHARACTER)) as RegExpExecArray;
    return { kind: "character", source: character };
  }

  function term(): Node {
    const item = atom();
    const quantifier = take(QUANTIFIER);
    if (!quantifier) return item;
    const [, sign, least, comma, most, lazy] = quantifier;
    const min = sign ? Number(sign === "+") : Number(least);
    const max = sign === "?" ? 1 : sign || most === "" ? Number.POSITIVE_INFINITY : comma ? Number(most) : min;
    return { kind: "repeat", item, min, max, lazy: lazy === "?" };
  }

  function sequence(): Node {
    const items: Node[] = [];
    while (position < source.length && source[position] !== "|" && source[position] !== ")") items.push(term());
    return { kind: "sequence", items };
  }

  function choice(): Node {
    const items = [sequence()];
    while (source[position] === "|") {
      position++;
      items.push(sequence());
    }
    return items.length === 1 ? items[0] : { kind: "choice", items };
  }

  return choice();
}

export function childrenOf(node: Node): readonly Node[] {
  return "items" in node ? node.items : "item" in node ? [node.item] : [];
}
