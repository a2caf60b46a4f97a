import { findNodeAtLocation, type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import type { BuildProblem, JsonPath, TextRange } from "./build-file";

const MESSAGES: Readonly<Record<string, string | undefined>> = {
  InvalidSymbol: "this is not JSON: keys and strings need double quotes",
  PropertyNameExpected: "expected a key",
  CloseBraceExpected: "expected `}`",
  CloseBracketExpected: "expected `]`",
  EndOfFileExpected: "expected the end of the file",
};

/** JSON with comments. Only the first syntax error is kept, since the later ones follow from it. */
export function parseSyntax(text: string): { root: Node | undefined; problems: BuildProblem[] } {
  const errors: ParseError[] = [];
  try {
    const root = parseTree(text.replace(/^\ufeff/, " "), errors);
    return { root, problems: errors.slice(0, 1).map(problemOf) };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return {
      root: undefined,
      problems: [{ severity: "error", message: "the file is nested too deeply", path: [], start: 0, end: 0 }],
    };
  }
}

function problemOf({ error, offset, length }: ParseError): BuildProblem {
  const code = printParseErrorCode(error);
  const words = code.replace(/\B[A-Z]/g, " $&").toLowerCase();
  const message = MESSAGES[code] ?? words.replace(/(.*) expected$/, "expected a $1");
  return { severity: "error", message, path: [], start: offset, end: offset + length };
}

export function rangeIn(root: Node | undefined, path: JsonPath, part: "key" | "value"): TextRange {
  if (!root) return { start: 0, end: 0 };
  const value = findNodeAtLocation(root, [...path]);
  if (!value) return rangeIn(root, path.slice(0, -1), "value");
  const { offset, length } =
    (part === "key" && value.parent?.type === "property" && value.parent.children?.[0]) || value;
  return { start: offset, end: offset + length };
}
