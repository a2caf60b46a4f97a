import { readItems } from "./recovery";
import type { Scanner } from "./scanner";
import { isEnumType } from "./shape-types";
import {
  type ArrayNode,
  type IdNode,
  type MemberNode,
  type MembersNode,
  OPEN,
  type PropertiesNode,
  type PropertyNode,
  type ShapeNode,
} from "./tree";
import { readEntry, readTraits, readValue } from "./values";

const AGGREGATE = /^(?:structure|union|list|set|map)$/;

/** Claims the documentation comment that was last passed. */
export function newShape(scanner: Scanner, start: number): ShapeNode {
  // biome-ignore format: all the parts are there from the start, so that the nodes share one layout
  return {
    kind: "shape", start, end: OPEN, broken: false, docs: scanner.takeDocs(), traits: [], keyword: undefined,
    type: undefined, name: undefined, resource: undefined, mixins: undefined, body: undefined,
  };
}

/** Reads what follows a shape's name. */
export function readShapeRest(scanner: Scanner, shape: ShapeNode): void {
  const { type = "" } = shape;
  const isAggregate = AGGREGATE.test(type);
  const end = readClauses(scanner, shape, isAggregate);
  if (isAggregate || isEnumType(type)) {
    shape.body = { kind: "members", start: openBody(scanner), end: OPEN, items: [] };
    readItems(scanner, shape.body, "}", isAggregate ? readMember : readEnumMember);
  } else if (type === "operation") {
    shape.body = { kind: "properties", start: openBody(scanner), end: OPEN, items: [] };
    readItems(scanner, shape.body, "}", readProperty);
  } else if (type === "service" || type === "resource") {
    shape.body = { kind: "object", start: openBody(scanner), end: OPEN, items: [] };
    readItems(scanner, shape.body, "}", readEntry);
  }
  shape.end = shape.body?.end ?? end;
}

/** Reads `for` and `with`, and gives the end of the last thing read that is not a space. */
function readClauses(scanner: Scanner, shape: ShapeNode, takesResource: boolean): number {
  let end = scanner.offset;
  scanner.spaces();
  let start = scanner.offset;
  if (takesResource && scanner.keyword("for")) {
    shape.resource = { kind: "clause", start, end: OPEN, value: undefined };
    scanner.expectSpaces();
    shape.resource.value = scanner.shapeId("a resource");
    end = shape.resource.end = scanner.offset;
    scanner.spaces();
    start = scanner.offset;
  }
  if (scanner.keyword("with")) {
    shape.mixins = { kind: "clause", start, end: OPEN, value: undefined };
    scanner.whitespace();
    if (readIds(scanner, shape.mixins).length === 0) scanner.report(scanner.offset - 1, "expected a mixin, found `]`");
    end = shape.mixins.end = scanner.offset;
  }
  return end;
}

/** Reads `[A, B]`. */
function readIds(scanner: Scanner, holder: Pick<PropertyNode, "value">): IdNode[] {
  const list: ArrayNode<IdNode> = { kind: "array", start: scanner.offset, end: OPEN, items: [] };
  scanner.expect("[");
  holder.value = list;
  readItems(scanner, list, "]", () => list.items.push(scanner.shapeId("a shape id")));
  return list.items;
}

function openBody(scanner: Scanner): number {
  scanner.whitespace();
  scanner.dropDocs();
  scanner.expect("{");
  return scanner.offset - 1;
}

function readMember(scanner: Scanner, body: MembersNode): void {
  const member = beginMember(scanner, body);
  member.elided = scanner.take("$");
  readMemberName(scanner, member);
  if (!member.elided) {
    scanner.spaces();
    scanner.expectColon();
    scanner.spaces();
    member.target = scanner.shapeId("a shape id");
  }
  finishMember(scanner, member);
}

function readEnumMember(scanner: Scanner, body: MembersNode): void {
  const member = beginMember(scanner, body);
  readMemberName(scanner, member);
  finishMember(scanner, member);
}

function beginMember(scanner: Scanner, { items }: MembersNode): MemberNode {
  // biome-ignore format: as for a shape
  const member: MemberNode = {
    kind: "member", start: scanner.offset, end: OPEN, docs: scanner.takeDocs(), traits: [], name: undefined,
    elided: false, target: undefined, assignment: undefined,
  };
  items.push(member);
  readTraits(scanner, member.traits);
  scanner.dropDocs();
  return member;
}

function readMemberName(scanner: Scanner, member: MemberNode): void {
  member.name = scanner.name(scanner.offset > member.start ? "a member name" : "a member name or `}`");
}

function finishMember(scanner: Scanner, member: MemberNode): void {
  member.end = scanner.offset;
  scanner.spaces();
  if (!scanner.take("=")) return;
  member.end = OPEN;
  member.assignment = { kind: "assignment", start: scanner.offset - 1, end: OPEN, value: undefined };
  scanner.spaces();
  readValue(scanner, member.assignment);
  member.end = member.assignment.end = scanner.offset;
  scanner.spaces();
  scanner.take(",");
  scanner.lineBreak();
}

function readProperty(scanner: Scanner, { items }: PropertiesNode): void {
  const what = "`input`, `output`, `errors` or `}`";
  const key = scanner.name(what);
  const property: PropertyNode = { kind: "property", start: key.start, end: OPEN, key, value: undefined };
  items.push(property);
  if (!/^(?:input|output|errors)$/.test(key.text)) {
    scanner.offset = key.start;
    throw scanner.expected(what);
  }
  scanner.whitespace();
  if (key.text !== "errors" && scanner.at(":=")) readInline(scanner, property);
  else {
    scanner.expectColon();
    scanner.whitespace();
    if (key.text === "errors") readIds(scanner, property);
    else property.value = scanner.shapeId("a shape id");
  }
  property.end = scanner.offset;
  if (!scanner.at("}")) scanner.expectWhitespace();
}

function readInline(scanner: Scanner, property: PropertyNode): void {
  const start = scanner.offset;
  scanner.dropDocs();
  scanner.offset += ":=".length;
  scanner.whitespace();
  const shape = newShape(scanner, start);
  property.value = shape;
  shape.type = "structure";
  readTraits(scanner, shape.traits);
  scanner.dropDocs();
  readShapeRest(scanner, shape);
}
