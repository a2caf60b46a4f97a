import type { ValidationEvent } from "@swage/model";
import { commentsIn, pathTo, type Span, type SyntaxNode } from "@swage/syntax";
import type { SourceFile } from "../project/source-file";

/** A string on one line, a word or number, or one character. */
const TOKEN = /"(?:[^"\\\r\n]|\\.)*"|:=|[\w.#$+-]+|[^\r\n]|/uy;

/** An event has only a start. This is the name or value there that it is about. */
export function spanOfEvent(file: SourceFile, { location, id, message }: ValidationEvent): Span {
  if (!location || location.line === 0) return { start: 0, end: 0 };
  const mark = location.line === 1 && file.text.startsWith("\ufeff") ? 1 : 0;
  const offset = file.offsetAt({ line: location.line - 1, character: location.column - 1 + mark });
  const [comment] = commentsIn(file.tree, offset, offset + 1);
  const path = pathTo(file.tree, offset);
  const node = path.at(-1);
  const isSyntax = file.tree.problems.some(
    (problem) => problem.offset === offset && message.startsWith(problem.message),
  );
  const { start, end } =
    comment ??
    (node?.start === offset && (!isSyntax || node.kind === "string")
      ? partAtFault(path, id === "Model" ? message : "")
      : tokenAt(file, offset));
  return { start, end };
}

/** `complaint` is the message of an event that the loader raised, which may be about a keyword. */
function partAtFault(path: readonly SyntaxNode[], complaint: string): Span {
  const node = path[path.length - 1];
  const parent = path.at(-2);
  const isAboutVersion = /\b(?:Smithy|IDL) 2\.0\b/.test(complaint);
  if (parent?.kind === "shape" && !isAboutVersion) {
    if (node === parent.keyword) return parent.name ?? node;
    const property = path.at(-3);
    if (property?.kind === "property" && node.kind !== "trait") return property.key;
  }
  switch (node.kind) {
    case "trait":
    case "member":
      return node.name ?? node;
    case "assignment":
      return node.value ?? node;
    case "control":
      return (/version:|must be/.test(complaint) ? node.value : node.key) ?? node;
    case "metadata":
      return node.key ?? node;
    case "shape":
      return parent?.kind === "property" && !isAboutVersion
        ? parent.key
        : { start: node.start, end: node.start + ":=".length };
    default:
      return node;
  }
}

function tokenAt({ text }: SourceFile, start: number): Span {
  TOKEN.lastIndex = start;
  return { start, end: TOKEN.test(text) ? TOKEN.lastIndex : start };
}
