import { testInTime } from "#platform";

/** Java's names for classes of ASCII characters. */
const POSIX: { readonly [name: string]: string | undefined } = {
  Lower: "a-z",
  Upper: "A-Z",
  ASCII: "\\x00-\\x7f",
  Alpha: "a-zA-Z",
  Digit: "0-9",
  Alnum: "a-zA-Z0-9",
  Punct: "!-/:-@\\[-`{-~",
  Graph: "!-~",
  Print: " -~",
  Blank: " \\t",
  Cntrl: "\\x00-\\x1f\\x7f",
  XDigit: "0-9a-fA-F",
  Space: " \\t-\\r",
};
const ANCHORS: { readonly [escaped: string]: string | undefined } = { "\\A": "^", "\\z": "$", "\\Z": "$" };
/** What only Java reads: flags, atomic groups, possessive quantifiers and quoting. */
const JAVA_ONLY = /\\Q.*?(?:\\E|$)|\\.|\(\?[a-zA-Z-]+[):]|\(\?>|[*+?}]\+/gs;
/** A repeat with no small bound. */
const REPEAT = /\\.|\[(?:\\.|[^\]\\])*\]|(\)?(?:[*+]|\{\d*,(?:\d{2,})?\}))/g;
/** About a tenth of a second of backtracking. */
const STEPS = 1e7;

/** Why neither ECMAScript nor Java can read a pattern, if that is so. */
export function patternFault(pattern: string): string | undefined {
  const plain = pattern.replace(JAVA_ONLY, (text) => {
    if (text.startsWith("\\Q")) return "x";
    if (text.startsWith("(")) return text.endsWith(")") ? "" : "(?:";
    return text.startsWith("\\") ? text : text[0];
  });
  try {
    new RegExp(plain);
    return undefined;
  } catch (error) {
    const reason = (error as Error).message.replace(/^.*: /s, "").toLowerCase();
    // Java reads a range of characters past U+FFFF, or with \x{...}, in another way.
    return reason.startsWith("range") && /\\[ux]|\P{ASCII}/u.test(pattern) ? undefined : reason;
  }
}

/** Rewrites what the `u` flag refuses but Java and older ECMAScript allow, such as `\:`. */
function inUnicodeMode(pattern: string): string {
  let inClass = false;
  return pattern.replace(/\\p\{(\w+)\}|\\[dsw]-(?!\])|\\.|[[\]]/gs, (text, name: string | undefined) => {
    if (text === "[" || text === "]") inClass = text === "[";
    const range = name && POSIX[name];
    if (range) return inClass ? range : `[${range}]`;
    if (text.length === 3) return inClass ? `${text.slice(0, 2)}\\-` : text;
    if (/^\\[^\w]$/.test(text) || text === "\\_") return `\\u{${text.charCodeAt(1).toString(16)}}`;
    return (!inClass && ANCHORS[text]) || text;
  });
}

function compile(pattern: string): RegExp | undefined {
  const [prefix = "", flags = ""] = /^\(\?([ims]{1,3})\)/.exec(pattern) ?? [];
  const source = pattern.slice(prefix.length);
  // These mean something else, or nothing, in ECMAScript.
  if (/\[[^\]]*(?:&&|(?<!\\)\[)|\\[QhHRX]/.test(source)) return undefined;
  for (const [text, mode] of [
    [inUnicodeMode(source), "u"],
    [source, ""],
  ]) {
    try {
      if (mode || !/\\[pPAzZ]|\\x\{/.test(text)) return new RegExp(text, flags + mode);
    } catch {}
  }
  return undefined;
}

/** Tests texts against a @pattern. The answer is undefined where only Java can read it, or it takes too long. */
export function patternTest(pattern: string): (text: string) => boolean | undefined {
  let expression = compile(pattern);
  const repeats = [...pattern.matchAll(REPEAT)].flatMap(([, repeat]) => repeat ?? []);
  const repeatsGroup = repeats.some((repeat) => repeat.startsWith(")")) || /\)\{\d\d/.test(pattern);
  // The ways to share a text among the repeats, or among the turns of a repeated group.
  const worstCase = ({ length }: string): number =>
    repeatsGroup ? 3 ** length : repeats.reduce((ways, _, at) => (ways * (length + at)) / (at + 1), length);
  const answers = new Map<string, boolean | undefined>();
  return (text) => {
    if (!expression) return undefined;
    if (worstCase(text) < STEPS) return expression.test(text);
    if (!answers.has(text)) answers.set(text, testInTime(expression, text));
    if (answers.get(text) === undefined) expression = undefined;
    return answers.get(text);
  };
}
