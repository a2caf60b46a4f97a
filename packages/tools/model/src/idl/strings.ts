import { describeCharacter, SyntaxFault } from "../source";
import type { Scanner } from "./scanner";

const UP_TO_QUOTE_OR_ESCAPE = /[^"\\]*/y;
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
export function readString(scanner: Scanner): string {
  const start = scanner.offset;
  const quote = scanner.at('"""') ? '"""' : '"';
  scanner.take(quote);
  for (scanner.match(UP_TO_QUOTE_OR_ESCAPE); !scanner.at(quote); scanner.match(UP_TO_QUOTE_OR_ESCAPE)) {
    if (scanner.atEnd) {
      const { line, column } = scanner.location(start);
      throw new SyntaxFault(
        scanner.text.length,
        `the string that starts at line ${line}, column ${column} is never closed`,
      );
    }
    scanner.offset = Math.min(scanner.offset + (scanner.at("\\") ? 2 : 1), scanner.text.length);
  }
  let text = scanner.text.slice(start + quote.length, scanner.offset);
  scanner.take(quote);
  if (quote !== '"') {
    const [first, ...lines] = text.split("\n");
    if (lines.length > 0 && /^[ \t]*$/.test(first)) text = dedent(lines);
    else scanner.error(start, 'a text block must have a line break after its opening `"""`');
  }
  return text.replace(ESCAPE_OR_CONTROL, (found) => {
    const meaning = found.length === 6 ? String.fromCharCode(Number.parseInt(found.slice(2), 16)) : ESCAPES[found];
    if (meaning === undefined) scanner.error(start, describeMistake(found));
    return meaning ?? found;
  });
}

function describeMistake(found: string): string {
  if (found === "\\u") return "the string has a `\\u` with no four hexadecimal digits after it";
  if (found[0] === "\\") return `the string has the invalid escape \`${found}\`: write a backslash as \`\\\\\``;
  return `the string has ${describeCharacter(found, 0)}, which must be escaped`;
}

/** Removes the spaces that end each line, and the indent that all share. The line of the closing quotes counts. */
function dedent(lines: readonly string[]): string {
  const indent = lines.reduce(
    (least, line) => {
      const width = line.search(/[^ ]/);
      return width < 0 ? least : Math.min(least, width);
    },
    lines[lines.length - 1].length,
  );
  return lines
    .map((line) => {
      let end = line.length;
      while (line[end - 1] === " ") end--;
      return line.slice(indent, end);
    })
    .join("\n");
}
