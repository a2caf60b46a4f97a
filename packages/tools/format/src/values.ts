import { isIdentifier } from "@swage/model";
import {
  type ArrayNode,
  type Comment,
  type EntryNode,
  type KeyNode,
  keyText,
  type ObjectNode,
  type Span,
  type StringNode,
  type TraitNode,
  textBlockLines,
  type ValueNode,
} from "@swage/syntax";
import { block, group, indent, isTooWide, join, type Layout, LINE, lines, row } from "./layout";
import type { Printer } from "./printer";

type Show = (comment: Comment) => string;

/** The properties of a service or resource that have a line for each item. */
const LISTED = /^(?:operations|collectionOperations|resources|errors|identifiers|properties|rename)$/;

/** The items within `span` and the comments among them, in order. */
export function withComments<Item extends Span>(
  printer: Printer,
  span: Span,
  items: readonly Item[],
  print: (item: Item) => Layout,
  show: Show,
): Layout[] {
  const parts: Layout[] = [];
  let offset = span.start;
  for (const item of items) {
    for (const comment of printer.comments(offset, item.start)) parts.push(show(comment));
    parts.push(print(item));
    offset = item.end;
  }
  return parts.concat(printer.comments(offset, span.end).map(show));
}

/** With `spread`, an array or object that has items is never on one line. */
export function printValue(printer: Printer, node: ValueNode | undefined, spread = false): Layout {
  if (node?.kind === "string" && node.block) return printTextBlock(printer, node);
  if (node?.kind !== "array" && node?.kind !== "object") return printer.text(node);
  const brackets = printer.tree.text[node.start] + printer.tree.text[node.end - 1];
  const print = (item: ValueNode | EntryNode): Layout =>
    item.kind === "entry"
      ? printEntry(printer, item, printer.plain)
      : printValue(printer, item, item.kind === "object");
  const items = withComments(printer, node, node.items as (ValueNode | EntryNode)[], print, printer.plain);
  const oneLine = row(brackets, items);
  return (spread && items.length > 0) || needsLines(printer, node) || isTooWide(oneLine)
    ? block(brackets, items)
    : oneLine;
}

export function printEntityBody(printer: Printer, node: ObjectNode): Layout {
  const print = (entry: EntryNode): Layout => printEntry(printer, entry, printer.kept, LISTED.test(keyText(entry.key)));
  return (needsLines(printer, node) ? block : row)("{}", withComments(printer, node, node.items, print, printer.kept));
}

function needsLines(printer: Printer, { items, start, end }: ArrayNode | ObjectNode): boolean {
  const isLong = (node: ValueNode | KeyNode | EntryNode | undefined): boolean =>
    node?.kind === "entry"
      ? isLong(node.key) || isLong(node.value)
      : !!node && ("items" in node || spansLines(printer, node));
  return items.some(isLong) || printer.comments(start, end).length > 0;
}

function spansLines(printer: Printer, node: ValueNode | KeyNode): boolean {
  return printer.text(node).includes("\n");
}

/** Comments around the colon go above the entry. */
function printEntry(printer: Printer, { key, value, end }: EntryNode, show: Show, spread = false): Layout {
  const printed = printValue(printer, value, spread);
  const above = lines(printer.comments(key.end, value?.start ?? end).map(show));
  return [above, printKey(printer, key), ": ", value?.kind === "string" && value.block ? indent(printed) : printed];
}

export function printKey(printer: Printer, key: KeyNode | undefined): string {
  const text = printer.text(key);
  return key?.kind === "string" && isIdentifier(text.slice(1, -1)) ? key.value : text;
}

function printTextBlock(printer: Printer, node: StringNode): Layout {
  const content = textBlockLines(printer.tree.text, node);
  const last = content.pop() ?? "";
  // Spaces there are dropped on reading, and one keeps a final quote or backslash apart from the closing quotes.
  const ending = /"$|\\$/.test(last.replace(/\\./g, "_")) ? ' """' : '"""';
  return join(['"""', ...content, last + ending], LINE);
}

export function printTrait(printer: Printer, { name, value, start, end }: TraitNode): Layout {
  const head = `@${printer.text(name)}`;
  if (value && value.start === name?.end) return [head, printValue(printer, value)];
  const items = withComments(
    printer,
    { start, end },
    value ? [value] : [],
    (item) => printValue(printer, item),
    printer.plain,
  );
  if (items.length === 0) return head;
  const isBlock = !value || items.length > 1 || (value.kind === "string" && spansLines(printer, value));
  return [head, isBlock ? block("()", items) : group("(", items, ")")];
}

/** The traits and the comments after each, up to `end`. */
export function printTraits(printer: Printer, traits: readonly TraitNode[], end: number): Layout[] {
  return withComments(
    printer,
    { start: traits[0]?.start ?? end, end },
    traits,
    (trait) => printTrait(printer, trait),
    printer.plain,
  );
}
