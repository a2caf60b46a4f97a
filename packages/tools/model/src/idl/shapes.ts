import { DEFAULT, ENUM_VALUE, isShapeId, nameOf, UNIT } from "../ids";
import { SyntaxFault } from "../source";
import {
  emptyShape,
  fixedMembers,
  hasNamedMembers,
  type MemberStatement,
  propertyForm,
  type Reference,
  type ShapeStatement,
  type TraitStatement,
} from "../statements";
import { type IdlContext, readReference, readReferences, refer, requireVersion2 } from "./context";
import { readString } from "./strings";
import { entries, expectColon, readPreamble, readValue } from "./values";

/** Reads what follows a shape's name. The shape joins the file first, so that it is known if a fault cuts it short. */
export function readShape(context: IdlContext, shape: ShapeStatement): void {
  const { type } = shape;
  context.file.shapes.push(shape);
  const hasMembers = hasNamedMembers(type) || fixedMembers(type) !== undefined;
  if (hasMembers && !isEnum(shape)) readResource(context, shape);
  readMixins(context, shape);
  if (hasMembers) readBody(context, shape, readMembers);
  else if (type === "operation") readBody(context, shape, readOperation);
  else if (type === "service" || type === "resource") readBody(context, shape, readProperties);
}

function isEnum({ type }: ShapeStatement): boolean {
  return type === "enum" || type === "intEnum";
}

function readResource(context: IdlContext, shape: ShapeStatement): void {
  const { scanner } = context;
  scanner.spaces();
  const { offset } = scanner;
  if (!scanner.keyword("for")) return;
  requireVersion2(context, offset, "`for`");
  scanner.expectSpaces();
  shape.resource = readReference(context, "a resource");
}

function readMixins(context: IdlContext, shape: ShapeStatement): void {
  const { scanner } = context;
  scanner.spaces();
  const { offset } = scanner;
  if (!scanner.keyword("with")) return;
  requireVersion2(context, offset, "`with`");
  scanner.whitespace();
  for (const mixin of readReferences(context)) shape.mixins.push(mixin);
  if (shape.mixins.length === 0) scanner.error(scanner.offset - 1, "expected a mixin, found `]`");
}

function readBody(context: IdlContext, shape: ShapeStatement, read: typeof readMembers): void {
  context.scanner.whitespace();
  context.scanner.dropDocs();
  context.scanner.expect("{");
  read(context, shape);
}

function readMembers(context: IdlContext, shape: ShapeStatement): void {
  const { scanner } = context;
  for (scanner.whitespace(); !scanner.take("}"); scanner.whitespace()) shape.members.push(readMember(context, shape));
}

function readMember(context: IdlContext, shape: ShapeStatement): MemberStatement {
  const { scanner } = context;
  const traits = readPreamble(context);
  const { offset } = scanner;
  const elided = !isEnum(shape) && scanner.take("$");
  const name = scanner.identifier(traits.length > 0 || elided ? "a member name" : "a member name or `}`");
  let target: Reference | undefined;
  scanner.spaces();
  if (elided) requireVersion2(context, offset, "a member with no target");
  else if (isEnum(shape)) target = refer(context, UNIT, offset);
  else {
    expectColon(scanner);
    scanner.spaces();
    target = readReference(context);
    scanner.spaces();
  }
  if (scanner.at("=")) traits.push(readAssignment(context, isEnum(shape) ? ENUM_VALUE : DEFAULT));
  return { name, location: scanner.location(offset), target, traits };
}

/** Reads `= value`, which stands for a trait. */
function readAssignment(context: IdlContext, trait: string): TraitStatement {
  const { scanner } = context;
  const statement: TraitStatement = { trait: refer(context, trait, scanner.offset), value: undefined };
  scanner.expect("=");
  scanner.spaces();
  readValue(context, (value) => (statement.value = value));
  scanner.spaces();
  scanner.take(",");
  scanner.lineBreak();
  return statement;
}

function readOperation(context: IdlContext, { id, links }: ShapeStatement): void {
  const { scanner } = context;
  const seen = new Set<string>();
  for (scanner.whitespace(); !scanner.take("}"); scanner.at("}") || scanner.expectWhitespace()) {
    const property = scanner.peekWord();
    if (property !== "input" && property !== "output" && property !== "errors") {
      throw scanner.expected("`input`, `output`, `errors` or `}`");
    }
    if (seen.has(property)) throw new SyntaxFault(scanner.offset, `the ${property} of ${id} is given twice`);
    seen.add(property);
    scanner.take(property);
    scanner.whitespace();
    if (property !== "errors" && scanner.at(":=")) {
      links.push({ property, target: readInline(context, id, property) });
      continue;
    }
    expectColon(scanner);
    scanner.whitespace();
    const targets = property === "errors" ? readReferences(context) : [readReference(context)];
    for (const target of targets) links.push({ property, target });
  }
}

function readInline(context: IdlContext, operation: string, role: "input" | "output"): Reference {
  const { scanner } = context;
  const { offset } = scanner;
  const id = operation + context.suffixes[role];
  if (!isShapeId(id) || id.includes("$"))
    throw new SyntaxFault(offset, `the ${role} suffix makes the invalid name ${nameOf(id)}`);
  requireVersion2(context, offset, "`:=`");
  scanner.dropDocs();
  scanner.expect(":=");
  const traits = [...readPreamble(context), { trait: refer(context, `smithy.api#${role}`, offset), value: {} }];
  readShape(context, { ...emptyShape(id, "structure", scanner.location()), traits });
  return refer(context, id, offset);
}

/** Reads the body of a service or resource. */
function readProperties(context: IdlContext, shape: ShapeStatement): void {
  const { scanner } = context;
  const { links } = shape;
  for (const { key: property, offset } of entries(scanner, "}")) {
    const form = propertyForm(shape.type, property);
    if (form && property === "properties") requireVersion2(context, offset, "`properties`");
    if (form === "version") shape.version = readText(context);
    else if (form === "shape") links.push({ property, target: readTarget(context) });
    else if (form === "list")
      for (const target of readReferences(context, readTarget)) links.push({ property, target });
    else if (form) {
      scanner.expect("{");
      for (const { key, offset } of entries(scanner, "}")) {
        if (form === "map") links.push({ property, name: key, target: readTarget(context) });
        else if (isShapeId(key)) links.push({ property, name: readText(context), target: refer(context, key, offset) });
        else
          throw new SyntaxFault(
            offset,
            'a key of `rename` must be an absolute shape id, such as "example.weather#City"',
          );
      }
    } else {
      scanner.warning(offset, `the unknown ${shape.type} property ${JSON.stringify(property)} is ignored`);
      readValue(context, () => {});
    }
  }
}

/** A shape id, which a service or resource may put in quotes. */
function readTarget(context: IdlContext): Reference {
  const { offset } = context.scanner;
  return context.scanner.at('"') ? refer(context, readString(context.scanner), offset) : readReference(context);
}

function readText({ scanner }: IdlContext): string {
  if (!scanner.at('"')) throw scanner.expected("a string in double quotes");
  return readString(scanner);
}
