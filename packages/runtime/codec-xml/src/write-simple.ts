import { type ByteWriter, type Limits, SerdeError, textWriter, type Writer } from "@swage/codec";
import type { Member } from "@swage/schema";

export const GREATER = 0x3e;
/** Longer strings are quicker through a regular expression. */
const SHORT_STRING = 128;
// biome-ignore lint/suspicious/noControlCharactersInRegex: it is there to find them
const SPECIAL = /[\0-\x1F"&'<>\x85\u2028\uFFFE\uFFFF]/g;

/** White space is escaped too: a parser would change it in attributes and at line ends (XML 1.1 has two more). */
const ESCAPES: Readonly<Record<string, string>> = {
  '"': "&quot;",
  "&": "&amp;",
  "'": "&apos;",
  "<": "&lt;",
  ">": "&gt;",
  "\t": "&#x09;",
  "\n": "&#x0A;",
  "\r": "&#x0D;",
  "\x85": "&#x85;",
  "\u2028": "&#x2028;",
};

function escapeCharacter(character: string, index: number): string {
  const escaped = ESCAPES[character];
  if (escaped === undefined)
    throw new SerdeError(`the string has a character that XML cannot carry, at index ${index}`);
  return escaped;
}

/** Makes text safe both as content and as an attribute's value. */
export function escapeText(text: string): string {
  return text.replace(SPECIAL, escapeCharacter);
}

/** Printable ASCII other than `"&'<>`. */
const isPlain = (code: number): boolean =>
  code >= 0x20 && code < 0x7f && code !== 0x22 && code !== 0x26 && code !== 0x27 && code !== 0x3c && code !== GREATER;

export function writeEscaped(out: ByteWriter, text: string): void {
  const count = text.length;
  if (count <= SHORT_STRING) {
    const bytes = out.reserve(count);
    const start = out.length;
    let i = 0;
    for (; i < count; i++) {
      const code = text.charCodeAt(i);
      if (!isPlain(code)) break;
      bytes[start + i] = code;
    }
    if (i === count) {
      out.length = start + count;
      return;
    }
  }
  out.utf8(escapeText(text));
}

export function simpleWriter(member: Member, limits: Limits): Writer {
  const format = textWriter(member, "date-time", limits);
  return (out, value) => {
    out.byte(GREATER);
    writeEscaped(out, format(value));
  };
}
