import { elementOf, isEventStream, isUnit, type Member, membersOf, type Schema } from "@swage/schema";
import { isBuiltIn, type Side } from "./closure";
import { type Context, shapeOf } from "./context";
import { docsOf } from "./docs";
import { block, LINE_WIDTH, literal } from "./literals";

/** The properties that TypeScript sees on every object, with the types that it gives them. */
const INHERITED = /^(constructor|toString|toLocaleString|valueOf|hasOwnProperty|isPrototypeOf|propertyIsEnumerable)$/;

/** The name of a declared shape's type. An error's own name is its class. */
export function typeName(schema: Schema, side: Side, { names, twins }: Context): string {
  if (side === "input" && twins.has(schema)) return names.derived(schema.id, "$Input", "type");
  return schema.traits.error ? names.derived(schema.id, "$Data", "type") : names.local(schema.id, "type");
}

/** The type of a value of a shape. */
export function typeOf(schema: Schema, side: Side, context: Context): string {
  if (isBuiltIn(schema)) return definitionOf(schema, side, context);
  const name = typeName(schema, side, context);
  return isEventStream(schema) ? `${context.names.global("AsyncIterable", "type")}<${name}>` : name;
}

function memberType({ target, traits }: Member, container: Schema, side: Side, context: Context): string {
  const type = typeOf(target, side, context);
  return traits.nullable || container.traits.sparse ? `${type} | null` : type;
}

function isAlwaysThere({ target, traits }: Member, side: Side): boolean {
  if (side === "output" && target.traits.streaming) return true;
  if (traits.clientOptional) return false;
  const hasDefault = traits.default !== undefined;
  if (side === "output") return traits.required || hasDefault;
  return traits.required === true && !hasDefault && !traits.idempotencyToken;
}

function propertyOf(member: Member, container: Schema, side: Side, context: Context): string {
  const { name } = member;
  const docs = docsOf(shapeOf(container, context.model).members.get(name));
  const type = memberType(member, container, side, context);
  if (container.kind === "union" || isAlwaysThere(member, side)) return `${docs}${name}: ${type}`;
  // To TypeScript, an object that leaves out `toString` still has one.
  const leftOut = side === "input" && INHERITED.test(name);
  const inherited = leftOut ? ` | ${context.names.global("Object", "type")}["${name}"]` : "";
  return `${docs}${name}?: ${type}${inherited} | undefined`;
}

function objectType(schema: Schema, side: Side, context: Context): string {
  // An output stream throws its errors.
  const omitsErrors = side === "output" && isEventStream(schema);
  const members = membersOf(schema).filter(({ target }) => !(omitsErrors && target.traits.error));
  const properties = members.map((member) => propertyOf(member, schema, side, context));
  return block("{", properties, "}", ";");
}

function openEnum(values: readonly unknown[] = [], base: string): string {
  const choices = [...values.map(literal), `(${base} & {})`];
  const line = choices.join(" | ");
  return line.length < LINE_WIDTH - 40 ? line : choices.map((choice) => `\n  | ${choice}`).join("");
}

/** The type that a shape's name stands for. */
export function definitionOf(schema: Schema, side: Side, context: Context): string {
  const { names, closure } = context;
  const isInput = side === "input";
  switch (schema.kind) {
    case "string":
    case "boolean":
      return schema.kind;
    case "long":
      return "number | bigint";
    case "bigInteger":
      return isInput ? "bigint | number" : "bigint";
    case "bigDecimal":
      return isInput ? "string | number | bigint" : "string";
    case "timestamp":
      return names.global("Date", "type");
    case "blob":
      if (!schema.traits.streaming) return names.global("Uint8Array", "type");
      return names.imported(isInput ? "StreamingInput" : "StreamingOutput", "type");
    case "document":
      return names.imported(isInput ? "ReadonlyDocument" : "Document", "type");
    case "enum":
      return openEnum(schema.values, "string");
    case "intEnum":
      return openEnum(schema.values, "number");
    case "list": {
      const element = memberType(elementOf(schema), schema, side, context);
      return `${isInput ? "readonly " : ""}${element.includes("|") ? `(${element})` : element}[]`;
    }
    case "map":
      return `{ [key: string]: ${memberType(elementOf(schema), schema, side, context)} }`;
    case "union":
      return `${names.imported("OneOf", "type")}<${objectType(schema, side, context)}>`;
    case "structure": {
      // TypeScript would let any property through `{}`.
      const takesNothing = membersOf(schema).length === 0 && !closure.output.has(schema);
      return isUnit(schema) || takesNothing ? names.imported("Unit", "type") : objectType(schema, side, context);
    }
    default:
      return "number";
  }
}

/** The shapes that travel both ways and differ by direction, in themselves or in what they hold. */
export function findTwins(context: Omit<Context, "twins">): Set<Schema> {
  const { input, output, all } = context.closure;
  const shared = all.filter((schema) => input.has(schema) && output.has(schema));
  const holders = new Map(shared.map((schema): [Schema, Schema[]] => [schema, []]));
  for (const schema of shared) for (const { target } of membersOf(schema)) holders.get(target)?.push(schema);

  const alone = { ...context, twins: new Set<Schema>() };
  const twins = new Set(
    shared.filter((schema) => definitionOf(schema, "input", alone) !== definitionOf(schema, "output", alone)),
  );
  for (const twin of twins) for (const holder of holders.get(twin) ?? []) twins.add(holder);
  return twins;
}
