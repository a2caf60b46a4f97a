import { elementOf, isUnit, keyOf, type Member, membersOf, nameOf, type Schema, type Traits } from "@swage/schema";
import { isBuiltIn } from "./closure";
import type { Context } from "./context";
import { block, group, literal, property, quote } from "./literals";
import { typeOf } from "./types";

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

/** Stated types spare the compiler the inference. With the function's type stated too, shapes can be recursive. */
function withStatedTypes(schema: Schema, context: Context): string {
  const members = membersOf(schema).map((member) => property(member.name, memberSchema(member, context)));
  const types = `<${typeOf(schema, "output", context)}, ${typeOf(schema, "input", context)}>`;
  const lazy = `(): ${context.names.imported("Members", "type")} => (${block("{", members, "}")})`;
  return build(schema.kind + types, [quote(schema.id), lazy], context, schema.traits);
}

/** The expression that makes a schema. It refers to others only from functions, so declarations need no order. */
export function schemaOf(schema: Schema, context: Context): string {
  const { kind, traits } = schema;
  const id = quote(schema.id);
  if (isUnit(schema)) return build("unit", [], context);
  switch (schema.kind) {
    case "structure":
    case "union":
      return withStatedTypes(schema, context);
    case "list":
      return build(kind, [id, `() => ${memberSchema(elementOf(schema), context)}`], context, traits);
    case "map": {
      const members = [keyOf(schema), elementOf(schema)].map((one) => property(one.name, memberSchema(one, context)));
      return build(kind, [id, `() => (${group("{", members)})`], context, traits);
    }
    case "enum":
    case "intEnum":
      return build(kind, [id, literal(schema.values ?? [])], context, traits);
    default: {
      const isBuildersDefault = isBuiltIn(schema) && nameOf(schema).toLowerCase() === kind.toLowerCase();
      return build(kind, isBuildersDefault ? [] : [id], context, traits);
    }
  }
}
