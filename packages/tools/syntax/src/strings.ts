import { describeCharacter, SyntaxFault } from "./fault";
import type { Scanner } from "./scanner";
import type { StringNode } from "./tree";

// biome-ignore lint/suspicious/noControlCharactersInRegex: a string that has one needs a closer look
const PLAIN_STRING = /"(?!"")[^"\\\x00-\x1f]*"/y;
const UP_TO_QUOTE_OR_ESCAPE = /[^"\\]*/y;
const LINE_END = /\r\n?|\n/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: the IDL forbids them in a string
const ESCAPE_OR_CONTROL = /\\(?:u[\da-fA-F]{4}|[\s\S]|$)|[\x00-\x08\x0b-\x1f]/g;
const ESCAPES: { readonly [written: string]: string | undefined } = {
  '\\"': '"',
  "\\\\": "\\",
  "\\/": "/",
  "\\b": "\b",
  "\\f": "\f",
  "\\n": "\n",
  "\\r": "\r",
  "\\t": "\t",
  "\\\n": "",
};

/** Reads a quoted string or a text block. */
export function readString(scanner: Scanner): StringNode {
  const { offset: start, text } = scanner;
  if (scanner.skip(PLAIN_STRING)) {
    return {
      kind: "string",
      start,
      end: scanner.offset,
      value: text.slice(start + 1, scanner.offset - 1),
      block: false,
    };
  }
  const block = scanner.at('"""');
  let lines = readLines(scanner, block ? '"""' : '"');
  const end = scanner.offset;
  if (block && lines.length > 1 && /^[ \t]*$/.test(lines[0])) lines = dedent(lines.slice(1));
  else if (block) scanner.report(start, 'a text block must have a line break after its opening `"""`');
  else if (lines.length > 1) scanner.runaway = { start, end };
  const value = lines.join("\n").replace(ESCAPE_OR_CONTROL, (found) => {
    const meaning = found.length === 6 ? String.fromCharCode(Number.parseInt(found.slice(2), 16)) : ESCAPES[found];
    if (meaning === undefined) scanner.report(start, describeMistake(found));
    return meaning ?? found;
  });
  return { kind: "string", start, end, value, block };
}

/** The lines of a text block without the white space that means nothing, and with their escapes as written. */
export function textBlockLines(text: string, { start, end }: StringNode): string[] {
  return dedent(
    text
      .slice(start, end - 3)
      .split(LINE_END)
      .slice(1),
  );
}

function readLines(scanner: Scanner, quote: string): string[] {
  const { offset: start, text } = scanner;
  scanner.offset += quote.length;
  for (scanner.skip(UP_TO_QUOTE_OR_ESCAPE); !scanner.at(quote); scanner.skip(UP_TO_QUOTE_OR_ESCAPE)) {
    if (scanner.atEnd) {
      const before = text.slice(0, start).split(LINE_END);
      const place = `line ${before.length}, column ${before[before.length - 1].length + 1}`;
      scanner.runaway = { start, end: text.length };
      throw new SyntaxFault(text.length, `the string that starts at ${place} is never closed`);
    }
    scanner.offset = Math.min(scanner.offset + (scanner.at("\\") ? 2 : 1), text.length);
  }
  scanner.offset += quote.length;
  return text.slice(start + quote.length, scanner.offset - quote.length).split(LINE_END);
}

function describeMistake(found: string): string {
  if (found === "\\u") return "the string has a `\\u` with no four hexadecimal digits after it";
  if (found[0] === "\\") return `the string has the invalid escape \`${found}\`: write a backslash as \`\\\\\``;
  return `the string has ${describeCharacter(found, 0)}, which must be escaped`;
}

/** Removes the spaces that end each line, and the indent that all share. The line of the closing quotes counts. */
function dedent(lines: readonly string[]): string[] {
  const indent = lines.reduce(
    (least, line) => {
      const width = line.search(/[^ ]/);
      return width < 0 ? least : Math.min(least, width);
    },
    lines[lines.length - 1].length,
  );
  return lines.map((line) => {
    let end = line.length;
    while (line[end - 1] === " ") end--;
    return line.slice(indent, end);
  });
}
