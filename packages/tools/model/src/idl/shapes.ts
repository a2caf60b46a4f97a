import { DEFAULT, ENUM_VALUE, isShapeId, nameOf, UNIT } from "@swage/shapes";
import { isEnumType, type MemberNode, type PropertyNode, type ShapeNode, SyntaxFault } from "@swage/syntax";
import { emptyShape, type MemberStatement, type Reference, type ShapeStatement } from "../statements";
import { type IdlContext, refer, referenceOf, requireVersion2, sure } from "./context";
import { addEntityProperties } from "./entities";
import { preambleOf, traitStatement } from "./values";

/** Adds a shape to the file, and after it the inline structures that it has. */
export function addShape(context: IdlContext, node: ShapeNode, id: string, offset: number): ShapeStatement {
  const { resource, mixins, body } = node;
  const shape = {
    ...emptyShape(id, sure(node.type), context.source.locate(offset)),
    traits: preambleOf(context, node),
  };
  context.file.shapes.push(shape);
  if (resource) {
    requireVersion2(context, resource.start, "`for`");
    shape.resource = referenceOf(context, sure(resource.value));
  }
  if (mixins) {
    requireVersion2(context, mixins.start, "`with`");
    for (const mixin of sure(mixins.value).items) shape.mixins.push(referenceOf(context, mixin));
  }
  if (body?.kind === "members") for (const member of body.items) shape.members.push(memberOf(context, member, shape));
  else if (body?.kind === "properties") addOperationProperties(context, body.items, shape);
  else if (body) addEntityProperties(context, body, shape);
  return shape;
}

function memberOf(context: IdlContext, node: MemberNode, { type }: ShapeStatement): MemberStatement {
  const { elided, assignment } = node;
  const name = sure(node.name);
  const offset = elided ? name.start - 1 : name.start;
  const traits = preambleOf(context, node);
  let target: Reference | undefined;
  if (elided) requireVersion2(context, offset, "a member with no target");
  else target = node.target ? referenceOf(context, node.target) : refer(context, UNIT, offset);
  if (assignment) {
    traits.push(traitStatement(context, isEnumType(type) ? ENUM_VALUE : DEFAULT, assignment.start, assignment.value));
  }
  return { name: name.text, location: context.source.locate(offset), target, traits };
}

function addOperationProperties(
  context: IdlContext,
  nodes: readonly PropertyNode[],
  { id, links }: ShapeStatement,
): void {
  const seen = new Set<string>();
  for (const node of nodes) {
    const property = node.key.text;
    if (seen.has(property)) throw new SyntaxFault(node.start, `the ${property} of ${id} is given twice`);
    seen.add(property);
    const value = sure(node.value);
    if (value.kind === "shape") {
      links.push({ property, target: addInline(context, value, id, property === "input" ? "input" : "output") });
    } else {
      for (const target of value.kind === "id" ? [value] : value.items) {
        links.push({ property, target: referenceOf(context, target) });
      }
    }
  }
}

function addInline(context: IdlContext, node: ShapeNode, operation: string, role: "input" | "output"): Reference {
  const { start, resource, mixins, body } = node;
  const id = operation + context.suffixes[role];
  if (!isShapeId(id) || id.includes("$")) {
    throw new SyntaxFault(start, `the ${role} suffix makes the invalid name ${nameOf(id)}`);
  }
  requireVersion2(context, start, "`:=`");
  const { traits } = addShape(context, node, id, (resource ?? mixins ?? sure(body)).start);
  traits.push({ trait: refer(context, `smithy.api#${role}`, start), value: {} });
  return refer(context, id, start);
}
