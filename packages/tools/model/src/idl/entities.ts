import { isShapeId } from "@swage/shapes";
import { keyText, type ObjectNode, SyntaxFault, type ValueNode } from "@swage/syntax";
import { duplicateKey } from "../source";
import { propertyForm, type Reference, type ShapeStatement } from "../statements";
import { type IdlContext, refer, requireVersion2, sure } from "./context";
import { assignValue } from "./values";

/** Takes in the body of a service or resource. */
export function addEntityProperties(context: IdlContext, body: ObjectNode, shape: ShapeStatement): void {
  const { links, type } = shape;
  for (const { key: property, start, value } of entriesOf(body)) {
    const form = propertyForm(type, property);
    if (form && property === "properties") requireVersion2(context, start, "`properties`");
    if (form === "version") shape.version = textOf(value);
    else if (form === "shape") links.push({ property, target: targetOf(context, value) });
    else if (form === "list") {
      if (value.kind !== "array") throw expected("`[`", value);
      for (const item of value.items) links.push({ property, target: targetOf(context, item) });
    } else if (form === "map") {
      for (const entry of entriesOf(value))
        links.push({ property, name: entry.key, target: targetOf(context, entry.value) });
    } else if (form === "rename") {
      for (const entry of entriesOf(value)) {
        if (!isShapeId(entry.key)) {
          throw new SyntaxFault(
            entry.start,
            'a key of `rename` must be an absolute shape id, such as "example.weather#City"',
          );
        }
        links.push({ property, name: textOf(entry.value), target: refer(context, entry.key, entry.start) });
      }
    } else {
      const message = `the unknown ${type} property ${JSON.stringify(property)} is ignored`;
      context.report.warning(context.source.locate(start), message, { shapeId: shape.id });
      assignValue(context, {}, property, value);
    }
  }
}

function* entriesOf(node: ValueNode): Generator<{ key: string; start: number; value: ValueNode }> {
  if (node.kind !== "object") throw expected("`{`", node);
  const seen = new Set<string>();
  for (const entry of node.items) {
    const key = keyText(entry.key);
    if (seen.has(key)) throw duplicateKey(key, entry.start);
    seen.add(key);
    yield { key, start: entry.start, value: sure(entry.value) };
  }
}

/** A shape id, which may be in quotes here, and may be named like a literal. */
function targetOf(context: IdlContext, node: ValueNode): Reference {
  if (node.kind === "id" || node.kind === "literal") return refer(context, node.text, node.start);
  if (node.kind === "string") return refer(context, node.value, node.start);
  throw expected("a shape id", node);
}

function textOf(node: ValueNode): string {
  if (node.kind === "string") return node.value;
  throw expected("a string in double quotes", node);
}

function expected(what: string, node: ValueNode): SyntaxFault {
  const found =
    "text" in node ? `\`${node.text.slice(0, 60)}\`` : node.kind === "string" ? "a string" : `an ${node.kind}`;
  return new SyntaxFault(node.start, `expected ${what}, found ${found}`);
}
