import { elementOf, isUnit, type Member, membersOf, nameOf, type Schema, type Traits } from "@swage/schema";
import { isBuiltIn } from "./closure";
import type { Context } from "./context";
import { block, group, literal, property, quote } from "./literals";
import { definitionOf, typeOf } from "./types";

/** A call of one of the `s` builders, with the traits last if there are any. */
export function build(builder: string, args: readonly string[], context: Context, traits: Traits = {}): string {
  const all = Object.keys(traits).length > 0 ? [...args, literal(traits)] : args;
  return `${context.names.imported("s", "value")}.${builder}(${all.join(", ")})`;
}

function memberSchema({ target, traits }: Member, context: Context): string {
  const schema = isBuiltIn(target) ? schemaOf(target, context) : context.names.schema(target.id);
  const { required, ...others } = traits;
  if (required) return build("required", [schema], context, others);
  return Object.keys(others).length > 0 ? build("member", [schema], context, others) : schema;
}

/** The function that gives an aggregate's members. */
function lazyMembers(schema: Schema, context: Context): string {
  if (schema.kind === "list") return `() => ${memberSchema(elementOf(schema), context)}`;
  const members = membersOf(schema).map((member) => property(member.name, memberSchema(member, context)));
  if (schema.kind === "map") return `() => (${group("{", members)})`;
  return `() => (${block("{", members, "}")})`;
}

/** A schema's output and input types. A simple shape's name may stand for only one of them, so those are written out. */
function typeArguments(schema: Schema, context: Context): string {
  const print = "members" in schema || schema.values ? typeOf : definitionOf;
  return `<${print(schema, "output", context)}, ${print(schema, "input", context)}>`;
}

/** Every export states its type, as `isolatedDeclarations` wants. */
export function schemaType(schema: Schema, context: Context): string {
  return (
    context.names.imported("members" in schema ? "AggregateSchema" : "SimpleSchema", "type") +
    typeArguments(schema, context)
  );
}

/** The expression that makes a schema. It refers to others only from functions, so declarations need no order. */
export function schemaOf(schema: Schema, context: Context): string {
  const { kind, traits } = schema;
  const id = quote(schema.id);
  if (isUnit(schema)) return build("unit", [], context);
  if ("members" in schema) {
    // Stated types spare the compiler the inference.
    return build(kind + typeArguments(schema, context), [id, lazyMembers(schema, context)], context, traits);
  }
  if (kind === "enum" || kind === "intEnum") return build(kind, [id, literal(schema.values ?? [])], context, traits);
  const isBuildersDefault = isBuiltIn(schema) && nameOf(schema).toLowerCase() === kind.toLowerCase();
  return build(kind, isBuildersDefault ? [] : [id], context, traits);
}
