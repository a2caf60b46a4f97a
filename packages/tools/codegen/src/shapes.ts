import { nameOf, type Schema } from "@swage/schema";
import type { Side } from "./closure";
import { type Context, shapeOf } from "./context";
import { docsOf } from "./docs";
import { namedValues } from "./enums";
import { block, PURE, quote } from "./literals";
import { schemaOf, schemaType } from "./schemas";
import { definitionOf, typeName } from "./types";

function declareType(schema: Schema, side: Side, context: Context): string {
  const name = typeName(schema, side, context);
  const type = definitionOf(schema, side, context);
  if (schema.kind === "structure" && type.startsWith("{")) return `export interface ${name} ${type}`;
  return `export type ${name} =${type.startsWith("\n") ? "" : " "}${type};`;
}

/**
 * `schema` is a getter because older targets turn a static field into an assignment, which no bundler drops.
 * An interface narrows `name` because Babel refuses a `declare` field by default.
 */
function declareError(schema: Schema, context: Context): string {
  const { names } = context;
  const base = `${names.imported("ServiceError", "value")}<${typeName(schema, "output", context)}>`;
  const name = names.local(schema.id, "value");
  return `export class ${name} extends ${base} {
  static override get schema(): typeof ${names.schema(schema.id)} {
    return ${names.schema(schema.id)};
  }
}
export interface ${name} {
  readonly name: ${quote(nameOf(schema))};
}`;
}

/** All that is exported for a data shape: its type, any class, twin and named values, and its schema. */
export function declareShape(schema: Schema, context: Context): string {
  const { model, closure, names, twins } = context;
  const docs = docsOf(shapeOf(schema, model));
  const values = namedValues(schema, model);
  const type = declareType(schema, closure.output.has(schema) ? "output" : "input", context);
  const declarations = schema.traits.error ? [docs + declareError(schema, context), type] : [docs + type];
  if (twins.has(schema)) declarations.push(docs + declareType(schema, "input", context));
  if (values.length > 0) {
    declarations.push(`export const ${names.local(schema.id, "value")} = ${block("{", values, "}")} as const;`);
  }
  declarations.push(
    `export const ${names.schema(schema.id)}: ${schemaType(schema, context)} = ${PURE} ${schemaOf(schema, context)};`,
  );
  return declarations.join("\n");
}
