import { nameOf } from "@swage/model";
import { type Comment, type Statement, usedNames } from "@swage/syntax";
import { type Layout, render } from "./layout";
import { isBanner, isDocComment, type Printer } from "./printer";
import { printApply, printShape } from "./shapes";
import { printKey, printValue } from "./values";

/** A statement with the comments that belong to it. */
interface Paragraph {
  readonly node: Statement;
  readonly above: readonly string[];
  /** The comment on its last line, and those that stick to it from the lines below. */
  readonly after: string;
}

export function printFile(printer: Printer): string {
  const { statements, text } = printer.tree;
  const heading = printer.comments(0, statements[0]?.start ?? text.length).map(printer.plain);
  const used = usedNames(printer.tree);
  const isDropped = (node: Statement | undefined): boolean =>
    node?.kind === "use" && !used.has(nameOf(printer.text(node.target)));

  const paragraphs: Paragraph[] = [];
  let pending: string[] = [];
  for (const [index, node] of statements.entries()) {
    const next: Statement | undefined = statements[index + 1];
    const { after, rest } = splitGap(printer, node, next, isDropped(next));
    if (!isDropped(node)) {
      paragraphs.push({ node, above: pending, after });
      pending = [];
    }
    pending = pending.concat(rest);
  }

  const printed = (...kinds: Statement["kind"][]): string[] =>
    paragraphs
      .filter(({ node }) => kinds.includes(node.kind))
      .sort(byImport)
      .map(({ node, above, after }) => [...above, render(printStatement(printer, node)) + after].join("\n"));
  const shapes = printed("shape", "apply");
  const sections = [
    ...(["control", "metadata", "namespace", "use"] as const).map((kind) => joinSection(printed(kind))),
    ...shapes,
  ];
  const body = sections.filter((section) => section !== "").join("\n\n");
  const gap = shapes.length === 0 && pending.length > 0 ? [""] : [];
  return `${[...heading, ...(body ? [body] : []), ...gap, ...pending].join("\n")}\n`;
}

/** Shares out the comments between a statement and the next. Those just above a `use` that is dropped go with it. */
function splitGap(
  printer: Printer,
  node: Statement,
  next: Statement | undefined,
  dropsNext: boolean,
): { after: string; rest: string[] } {
  const comments = printer.comments(node.end, next?.start ?? printer.tree.text.length);
  const show = takesDocs(printer, node, next, comments) ? printer.kept : printer.plain;
  const sticks = node.kind === "shape" || node.kind === "apply";
  let after = "";
  let first = 0;
  for (let line = printer.lineOf(node.end); first < comments.length; first++) {
    const comment = comments[first];
    const distance = printer.lineOf(comment.start) - line;
    if (distance === 0) after += ` ${show(comment)}`;
    else if (sticks && distance === 1 && (show === printer.plain || !isDocComment(comment)))
      after += `\n${show(comment)}`;
    else break;
    line += distance;
  }
  let last = comments.length;
  if (next && dropsNext) {
    for (
      let line = printer.lineOf(next.start) - 1;
      last > first && printer.lineOf(comments[last - 1].start) === line;
      line--
    )
      last--;
  }
  return { after, rest: comments.slice(first, last).map(show) };
}

/** Whether the `///` comments after a statement keep their three slashes. A banner with a blank line under it is a divider. */
function takesDocs(
  printer: Printer,
  { kind }: Statement,
  next: Statement | undefined,
  comments: readonly Comment[],
): boolean {
  if (kind === "namespace" || kind === "use") return next?.kind !== "use";
  if (next?.kind !== "shape") return false;
  return (
    !comments.some(isBanner) || printer.lineOf(next.start) === printer.lineOf(comments[comments.length - 1].start) + 1
  );
}

function byImport({ node: a }: Paragraph, { node: b }: Paragraph): number {
  const [left = "", right = ""] = [a, b].map((node) => (node.kind === "use" ? node.target?.text : ""));
  return left < right ? -1 : left > right ? 1 : 0;
}

/** A statement of several lines has a blank one on each side. */
function joinSection(statements: readonly string[]): string {
  const gapBefore = (index: number): string =>
    [statements[index - 1], statements[index]].some((text) => text.includes("\n")) ? "\n\n" : "\n";
  return statements.map((text, index) => (index > 0 ? gapBefore(index) + text : text)).join("");
}

function printStatement(printer: Printer, node: Statement): Layout {
  switch (node.kind) {
    case "control":
      return ["$", printKey(printer, node.key), ": ", printValue(printer, node.value)];
    case "metadata":
      return ["metadata ", printKey(printer, node.key), " = ", printValue(printer, node.value)];
    case "namespace":
      return `namespace ${printer.text(node.name)}`;
    case "use":
      return `use ${printer.text(node.target)}`;
    case "shape":
      return printShape(printer, node);
    case "apply":
      return printApply(printer, node);
  }
}
