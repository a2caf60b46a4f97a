import { decodeHex, decodeLatin1, encodeBase64, encodeUtf8 } from "@swage/codec";
import { REDACTED } from "@swage/schema";

/** Replacing shorter strings would garble messages and hide next to nothing. */
const SHORTEST_SECRET = 4;
/** An echo may be cut short, so a long secret is known by its start. */
const TELLING_START = 24;
/** Past this many characters to search, summed over the secrets, nothing is shown. */
const MOST_WORK = 1e8;
/** Those of URLs, of XML and HTML, and of JSON and quoted header items. */
const ESCAPE = /((?:%[\da-f]{2})+)|&#(\d{1,6}|x[\da-f]{1,5});|&(\w+);|\\u([\da-f]{4})|\\(["\\/nrt])/gi;
const NAMED: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", n: "\n", r: "\r", t: "\t" };
/** How an excerpt ends, which may be in the middle of an escape. */
const CUT = /^\ufffd?([%&\\][#\w]*)?\u2026/;

/** Servers escape each in their own way, and one layer over another, so text is compared with its escapes undone. */
function unescaped(text: string, layers = 4): string {
  const plain = text.replace(ESCAPE, (found, bytes, code, entity, unit, letter) => {
    if (bytes) return new TextDecoder().decode(decodeHex(bytes.replaceAll("%", "")));
    if (code || unit) return String.fromCodePoint(+`0${code ?? `x${unit}`}`);
    return Object.hasOwn(NAMED, entity ?? letter) ? NAMED[entity ?? letter] : (letter ?? found);
  });
  return plain === text || layers === 1 ? plain : unescaped(plain, layers - 1);
}

/** A secret as it may come back: in a form, in base64, misread as Latin-1, or in the excerpt of a page. */
function spellingsOf(secret: string): string[] {
  const bytes = encodeUtf8(secret.replace(/\p{Surrogate}/gu, ""));
  const plain = unescaped(secret);
  const spaced = [plain.replaceAll(" ", "+"), plain.replace(/\s+/g, " "), plain.trim()];
  return [secret, plain, ...spaced, encodeBase64(bytes), unescaped(decodeLatin1(bytes))];
}

/** Marks all the echoes before it replaces any, since spellings overlap. */
function maskAll(text: string, spellings: readonly string[]): string {
  const secret = new Uint8Array(text.length);
  for (const spelling of spellings) {
    const head = spelling.slice(0, SHORTEST_SECRET);
    for (let start = text.indexOf(head), end = 0; start >= 0; start = text.indexOf(head, end)) {
      for (end = start; end < text.length && text[end] === spelling[end - start]; ) end++;
      const tells = end - start >= Math.min(spelling.length, TELLING_START) || CUT.test(text.slice(end, end + 12));
      if (tells) secret.fill(1, start, end);
      else end = start + 1;
    }
  }
  return secret.includes(1)
    ? text.replace(/./gs, (char, at) => (secret[at] ? (secret[at - 1] ? "" : REDACTED) : char))
    : text;
}

/** Gives a function that takes these secrets out of a text, however they are spelt. Other text comes back as it is. */
export function masker(secrets: readonly string[]): (text: string) => string {
  const spellings = [...new Set(secrets.flatMap(spellingsOf))].filter(({ length }) => length >= SHORTEST_SECRET);
  return (text) => {
    if (spellings.length * text.length > MOST_WORK) return REDACTED;
    const plain = unescaped(text);
    const masked = maskAll(plain, spellings);
    return masked === plain ? maskAll(text, spellings) : masked;
  };
}
