import { SyntaxFault } from "./fault";
import type { Scanner } from "./scanner";
import { SHAPE_TYPES } from "./shape-types";
import { OPEN, type Statement, type SyntaxNode } from "./tree";
import { childrenOf } from "./walk";

/** The start of a line that can start a statement. */
const STATEMENT = /^(?:@|\/\/\/|\$|[A-Za-z]\w*[ \t]+[\w"])/gm;
/** The same, for text that may be the prose of a string. */
const SURE_STATEMENT = /* @__PURE__ */ new RegExp(
  `^(?:@\\w|///|(?:${SHAPE_TYPES.join("|")}|apply|namespace|use)[ \\t]+[\\w.#$]+[ \\t]*(?:[{@]|with\\b|for\\b|$))`,
  "gm",
);
/** The indent of a line that is not blank. */
const INDENT = /^[ \t]*(?=\S)/gm;

type List = Extract<SyntaxNode, { items: unknown }>;

/**
 * Reads the items of a list, and the bracket that closes it. `readItem` adds its item to the list before it reads the
 * parts, so that a fault leaves them in the tree. Reading then goes on at the next line that is indented as that item.
 */
export function readItems<Node extends List>(
  scanner: Scanner,
  list: Node,
  closer: string,
  readItem: (scanner: Scanner, list: Node, depth: number) => void,
  depth = 0,
): void {
  for (scanner.whitespace(); !scanner.take(closer); scanner.whitespace()) {
    const start = scanner.offset;
    try {
      readItem(scanner, list, depth);
    } catch (thrown) {
      const fault = note(scanner, thrown);
      const next = nextItem(scanner, start, fault, closer);
      if (next === undefined) throw fault;
      close(list.items, next);
      scanner.offset = next;
    }
  }
  list.end = scanner.offset;
}

/** Reads a statement to the end of its line. After a fault it moves to the next line that can start one. */
export function readStatement<Node extends Statement>(
  scanner: Scanner,
  statement: Node,
  read: (scanner: Scanner, statement: Node) => void,
): Node {
  try {
    read(scanner, statement);
    if (statement.end === OPEN) statement.end = scanner.offset;
    scanner.lineBreak();
  } catch (thrown) {
    const fault = note(scanner, thrown);
    const quote = blamedQuote(scanner, fault);
    const pattern = quote === undefined ? STATEMENT : SURE_STATEMENT;
    const head = (statement.kind === "shape" && statement.keyword) || statement;
    // After a missing bracket, the fault is on the first line of the next statement.
    pattern.lastIndex = quote ?? Math.max(head.start + 1, lineStart(scanner.text, fault.offset));
    scanner.offset = pattern.exec(scanner.text)?.index ?? scanner.text.length;
    statement.end = OPEN;
    close([statement], scanner.offset);
    scanner.whitespace();
  }
  statement.broken = scanner.broken;
  scanner.broken = false;
  scanner.runaway = undefined;
  return statement;
}

function note(scanner: Scanner, thrown: unknown): SyntaxFault {
  if (!(thrown instanceof SyntaxFault)) throw thrown;
  scanner.report(thrown.offset, thrown.message);
  scanner.broken = true;
  scanner.muted ||= scanner.runaway?.end === scanner.text.length;
  scanner.takeDocs();
  return thrown;
}

/** Where a string starts that has most likely lost its closing quote, and swallowed lines up to the fault. */
function blamedQuote({ runaway, text }: Scanner, { offset }: SyntaxFault): number | undefined {
  return runaway && runaway.end <= offset && lineStart(text, offset) <= runaway.end ? runaway.start : undefined;
}

function nextItem(scanner: Scanner, start: number, fault: SyntaxFault, closer: string): number | undefined {
  const { text } = scanner;
  const indent = indentBefore(text, start);
  if (!indent) return undefined;
  const from = Math.max(start, blamedQuote(scanner, fault) ?? fault.offset);
  INDENT.lastIndex = from > start ? from - (indentBefore(text, from) ?? 0) : from;
  for (let line = INDENT.exec(text); line; line = INDENT.exec(text)) {
    const next = INDENT.lastIndex;
    const width = line[0].length;
    if (width === indent && !")]}".includes(text[next])) return next;
    if (width < indent) return text[next] === closer ? next : undefined;
  }
  return undefined;
}

/** Undefined where something else comes first on the line. */
function indentBefore(text: string, offset: number): number | undefined {
  let start = offset;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  return startsLine(text, start) ? offset - start : undefined;
}

function lineStart(text: string, offset: number): number {
  let start = offset;
  while (!startsLine(text, start)) start--;
  return start;
}

function startsLine(text: string, offset: number): boolean {
  return offset === 0 || text[offset - 1] === "\n" || text[offset - 1] === "\r";
}

/** Ends the nodes that a fault left open, and takes out those that lie where reading starts again. */
function close(nodes: readonly SyntaxNode[], end: number): void {
  for (let node = nodes.at(-1); node && (node.end === OPEN || node.end > end); node = childrenOf(node).at(-1)) {
    node.end = end;
    if ("items" in node) while ((node.items.at(-1)?.start ?? -1) >= end) node.items.pop();
    if ("traits" in node) while ((node.traits.at(-1)?.start ?? -1) >= end) node.traits.pop();
    const parts = node as { [part: string]: Partial<SyntaxNode> | undefined } & SyntaxNode;
    for (const part in parts) if ((parts[part]?.start ?? -1) >= end) parts[part] = undefined;
  }
}
