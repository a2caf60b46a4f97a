import {
  type Comment,
  type MemberNode,
  type MembersNode,
  type PropertiesNode,
  type PropertyNode,
  type SyntaxNode,
  walk,
} from "@swage/syntax";
import { block, join, type Layout, LINE, lines } from "./layout";
import type { Printer } from "./printer";

type Body = MembersNode | PropertiesNode;
type Item = MemberNode | PropertyNode;

/** The members of a shape or the properties of an operation, each with the comments above it and beside it. */
export function printBody(printer: Printer, body: Body, print: (item: Item) => Layout): Layout {
  const isAiry = needsBlankLines(printer, body);
  const paragraphs: Layout[] = [];
  for (const { previous, comments, next } of gapsOf(printer, body)) {
    const isBeside = previous && comments.length > 0 && printer.linesBelow(previous, comments[0]) === 0;
    if (isBeside && (next || !isAiry || hasValue(previous))) {
      paragraphs.push([paragraphs.pop() ?? "", " ", printer.plain(comments.shift() as Comment)]);
    }
    if (next) paragraphs.push([lines(comments.map(printer.kept)), print(next)]);
    else if (comments.length > 0) paragraphs.push(join(comments.map(printer.plain), LINE));
  }
  return paragraphs.length === 0 ? "{}" : block("{}", paragraphs, isAiry ? [LINE, LINE] : LINE);
}

/** The comments before each item, and those before the closing brace. */
function gapsOf(
  printer: Printer,
  { items, start, end }: Body,
): { previous: Item | undefined; comments: Comment[]; next: Item | undefined }[] {
  return [...items, undefined].map((next, index) => {
    const previous: Item | undefined = items[index - 1];
    return { previous, comments: printer.comments(previous?.end ?? start, next?.start ?? end), next };
  });
}

function hasValue(node: SyntaxNode | undefined): boolean {
  return node?.kind === "member" && node.assignment !== undefined;
}

/** A trait does it, and so does any comment but one beside an item or just under a value. */
function needsBlankLines(printer: Printer, body: Body): boolean {
  let hasTraits = false;
  const besideValues = new Set<number>();
  walk(body.items, (node) => {
    hasTraits ||= node.kind === "trait";
    if (hasValue(node)) besideValues.add(printer.lineOf(node.end));
  });
  const isBesideValue = ({ start }: Comment): boolean => besideValues.has(printer.lineOf(start));
  return (
    hasTraits ||
    body.items.some(({ start, end }) => !printer.comments(start, end).every(isBesideValue)) ||
    gapsOf(printer, body).some(({ previous, comments }) =>
      comments.some((comment) => !previous || printer.linesBelow(previous, comment) > (hasValue(previous) ? 1 : 0)),
    )
  );
}
