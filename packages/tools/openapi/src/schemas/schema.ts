import type { DataShape, MemberShape, NodeObject } from "@swage/model";
import type { Context } from "../context";
import { descriptionOf } from "../docs";
import { defined } from "../json";
import { isNamed } from "../names";
import { targetOf } from "../scope";
import { elementOf, hasTrait, isConstrained, seenFrom, textOf, withTraits } from "../traits";
import { mapType, structureType } from "./aggregates";
import { annotationsOf, defaultOf } from "./annotations";
import { extend, oneOfTexts, orNull } from "./compose";
import { constraintsOf } from "./constraints";
import { withoutFeatures } from "./keywords";
import { enumValueOf, nonNumericOf, simpleType } from "./simple";
import { unionType } from "./unions";
import { takesNull } from "./values";

function typeOf(shape: DataShape, context: Context): NodeObject {
  const schemaOf = (member: MemberShape): NodeObject => {
    const schema = memberSchema(member, context);
    return takesNull(member, shape, context) ? orNull(schema, context) : schema;
  };
  if (shape.type === "list") return { type: "array", items: schemaOf(elementOf(shape)) };
  if (shape.type === "map") return mapType(shape, schemaOf, context);
  if (shape.type === "structure") return structureType(shape, schemaOf, context);
  return shape.type === "union" ? unionType(shape, schemaOf, context) : simpleType(shape, context);
}

/** An enum whose values each have their own documentation. 3.0 has no `const`, but the reference writes it there too. */
function enumChoices(shape: DataShape, { exact, modern }: Context): NodeObject {
  const oneOf = [...shape.members.values()].map((member) =>
    defined({
      ...(exact && !modern ? { enum: [enumValueOf(member)] } : { const: enumValueOf(member) }),
      title: textOf(member, "title"),
      description: textOf(member, "documentation"),
    }),
  );
  return { type: "string", oneOf };
}

function isSecret(shape: DataShape, { exact }: Context): boolean {
  const applies = exact ? shape.type === "string" : !["blob", "timestamp", "float", "double"].includes(shape.type);
  return applies && hasTrait(shape, "sensitive");
}

/** A shape's own schema, which is never a reference to it. */
export function shapeSchema(shape: DataShape, context: Context): NodeObject {
  const { settings, exact } = context;
  const constraints = constraintsOf(shape, shape.type, context);
  const annotations = annotationsOf(shape, shape, context);
  let schema = { ...typeOf(shape, context), ...constraints, ...annotations };
  if (shape.type === "enum" && settings.enumStrategy === "oneOf" && "enum" in schema) {
    // The reference keeps only the documentation of such an enum, and what is not JSON Schema's.
    const { title: _, default: __, description: ___, ...rest } = annotations;
    const kept = exact ? annotations : { ...defined({ description: textOf(shape, "documentation") }), ...rest };
    schema = { ...enumChoices(shape, context), ...kept };
  }
  const texts = settings.supportNonNumericFloats && ["float", "double"].includes(shape.type);
  if (texts && nonNumericOf(constraints, context).length > 0)
    schema = floatChoice(shape, constraints, annotations, context);
  if (isSecret(shape, context)) schema.format ??= "password";
  return withoutFeatures(schema, settings.disableFeatures);
}

/** The reference repeats JSON Schema's keywords inside and outside the choice. */
function floatChoice(shape: DataShape, constraints: NodeObject, annotations: NodeObject, context: Context): NodeObject {
  const { exact, modern } = context;
  const { title, description, deprecated, default: fallback } = annotations;
  const repeated = defined({ title, description, default: fallback, deprecated: modern ? deprecated : undefined });
  const number = { ...simpleType(shape, context), ...constraints, ...(!exact && repeated) };
  const oneOf = [number, oneOfTexts(...nonNumericOf(constraints, context))];
  return { oneOf, ...(!exact && constraints), ...annotations };
}

/** A reference to a shape that is a component. */
export function referTo(shape: DataShape, context: Context): NodeObject {
  const { components, names, exact } = context;
  // A shape's own default only tells its members what to repeat.
  const make = (): NodeObject => shapeSchema(exact ? withTraits(shape, { default: undefined }) : shape, context);
  return components.refer(names.of(shape) ?? names.invent(shape.id, names.inService(shape)), make);
}

/** Whether a member's schema is written out. A reference cannot have the constraints of its target replaced. */
function isInlined(member: MemberShape, context: Context): boolean {
  if (!isNamed(targetOf(context, member), context.settings)) return true;
  return context.exact && isConstrained(member);
}

/** The reference lays a member's keywords over those of its target, so what they do not replace shows through. */
function overlay(member: MemberShape, target: DataShape, context: Context): NodeObject {
  const schema = {
    ...shapeSchema(target, context),
    ...constraintsOf(member, target.type, context),
    ...annotationsOf(member, target, context),
  };
  const format = textOf(member, "timestampFormat");
  if (format !== undefined) schema.type = format === "epoch-seconds" ? "number" : "string";
  if (format === "date-time") schema.format = format;
  if (format === "epoch-seconds") delete schema.format;
  return withoutFeatures(schema, context.settings.disableFeatures);
}

export function memberSchema(member: MemberShape, context: Context): NodeObject {
  const { settings, exact, modern } = context;
  const target = targetOf(context, member);
  if (isInlined(member, context)) {
    return exact ? shapeSchema(seenFrom(member, target), context) : overlay(member, target, context);
  }
  const description = settings.addReferenceDescriptions ? descriptionOf(member, context) : undefined;
  const reference = referTo(target, context);
  if (exact) {
    const annotations = defined({ ...annotationsOf(member, target, context), description });
    return extend(reference, withoutFeatures(annotations, settings.disableFeatures), context);
  }
  const deprecated = (modern && hasTrait(member, "deprecated")) || undefined;
  const described = defined({ ...reference, deprecated, description });
  const fallback = defaultOf(member, target, context);
  return fallback === undefined ? described : { allOf: [described, { default: fallback }] };
}

/** As `memberSchema`, for a parameter or a payload, where the reference says nothing beside a `$ref`. */
export function boundSchema(member: MemberShape, context: Context): NodeObject {
  const isBare = !context.exact && !isInlined(member, context);
  return isBare ? referTo(targetOf(context, member), context) : memberSchema(member, context);
}
