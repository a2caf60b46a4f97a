import type { ApplyNode, ArrayNode, Comment, IdNode, MemberNode, PropertyNode, ShapeNode, Span } from "@swage/syntax";
import { printBody } from "./bodies";
import { block, group, indent, join, type Layout, LINE, lines, row, SPACE_OR_LINE } from "./layout";
import type { Printer } from "./printer";
import { printEntityBody, printTraits, printValue, withComments } from "./values";

export function printShape(printer: Printer, shape: ShapeNode): Layout {
  const { traits, keyword, name, start } = shape;
  return [
    lines(printTraits(printer, traits, keyword?.start ?? start)),
    lines(beforeBrace(printer, shape).map(printer.plain)),
    printOutline(printer, shape, [printer.text(keyword), printer.text(name)]),
  ];
}

/** The comments that part a shape's name or clauses from its body. They go above the shape. */
function beforeBrace(printer: Printer, { name, resource, mixins, body }: ShapeNode): Comment[] {
  const last = mixins ?? resource ?? name;
  return last && body ? printer.comments(last.end, body.start) : [];
}

/** The words that start a shape, its clauses and its body. */
function printOutline(printer: Printer, { resource, mixins, body }: ShapeNode, start: readonly string[]): Layout {
  const words: Layout[] = [...start];
  if (resource) words.push(`for ${printer.text(resource.value)}`);
  if (mixins?.value) {
    const items = printIds(printer, mixins, mixins.value);
    words.push(["with ", (items.length > mixins.value.items.length ? block : row)("[]", items)]);
  }
  if (!body) return join(words, " ");
  const print = (item: MemberNode | PropertyNode): Layout =>
    item.kind === "member" ? printMember(printer, item) : printProperty(printer, item);
  const printed = body.kind === "object" ? printEntityBody(printer, body) : printBody(printer, body, print);
  return [join(words, " "), group(SPACE_OR_LINE, printed)];
}

function printIds(printer: Printer, span: Span, { items }: ArrayNode<IdNode>): Layout[] {
  return withComments(printer, span, items, ({ text }) => text, printer.kept);
}

function printMember(printer: Printer, { traits, elided, name, target, assignment, start }: MemberNode): Layout {
  return [
    lines(printTraits(printer, traits, name?.start ?? start)),
    elided ? "$" : "",
    printer.text(name),
    target ? `: ${target.text}` : "",
    assignment ? [" = ", printValue(printer, assignment.value)] : "",
  ];
}

function printProperty(printer: Printer, { key, value, end }: PropertyNode): Layout {
  const head = [lines(printer.comments(key.end, value?.start ?? end).map(printer.kept)), key.text];
  if (value?.kind === "shape") return [head, printInline(printer, value)];
  return [head, ": ", value?.kind === "array" ? block("[]", printIds(printer, value, value)) : printer.text(value)];
}

function printInline(printer: Printer, shape: ShapeNode): Layout {
  const { traits, resource, mixins, body, start, end } = shape;
  const outlineStart = (resource ?? mixins ?? body)?.start ?? end;
  const above = [
    ...printer.comments(start, traits[0]?.start ?? outlineStart).map(printer.kept),
    ...beforeBrace(printer, shape).map(printer.plain),
    ...printTraits(printer, traits, outlineStart),
  ];
  if (above.length === 0) return printOutline(printer, shape, [" :="]);
  return indent(" :=", LINE, lines(above), printOutline(printer, shape, []));
}

export function printApply(printer: Printer, { target, brace, traits, start, end }: ApplyNode): Layout {
  const above = lines(printer.comments(start, traits[0]?.start ?? end).map(printer.plain));
  const printed = printTraits(printer, traits, end);
  const braced = printed.length === 0 ? ["{", LINE, "}"] : block("{}", printed);
  return [above, `apply ${printer.text(target)} `, brace === undefined ? printed : braced];
}
