import { type ModelIndex, memberOf, type Shape } from "@swage/model";

/** What is known of a JSON value before there is one. */
export type JsonType =
  | { readonly kind: "any" | "null" | "string" | "number" | "boolean" | "expression" }
  | { readonly kind: "array"; item(): JsonType }
  | { readonly kind: "object"; field(name: string): JsonType | undefined; values(): JsonType };

export const ANY: JsonType = { kind: "any" };
export const NULL: JsonType = { kind: "null" };
export const STRING: JsonType = { kind: "string" };
export const NUMBER: JsonType = { kind: "number" };
export const BOOLEAN: JsonType = { kind: "boolean" };
export const OBJECT: JsonType = { kind: "object", field: () => ANY, values: () => ANY };

export const arrayOf = (item: JsonType): JsonType => ({ kind: "array", item: () => item });

/** The type that all of these have, as far as their kinds tell. */
export function commonType(types: readonly JsonType[]): JsonType {
  const [first = ANY] = types;
  return types.every(({ kind }) => kind === first.kind) && (types.length === 1 || first.kind !== "object")
    ? first
    : ANY;
}

export function objectOf(fields: ReadonlyMap<string, JsonType>): JsonType {
  return { kind: "object", field: (name) => fields.get(name), values: () => commonType([...fields.values()]) };
}

export function typeOfLiteral(value: unknown): JsonType {
  if (Array.isArray(value)) return arrayOf(commonType(value.map(typeOfLiteral)));
  if (value === null) return NULL;
  if (typeof value !== "object") return { kind: typeof value as "string" | "number" | "boolean" };
  return objectOf(new Map(Object.entries(value).map(([name, item]) => [name, typeOfLiteral(item)])));
}

/** The values of a shape as JMESPath sees them. What lies inside is looked at only when a path goes there. */
export function typeOfShape(shape: Shape | undefined, index: ModelIndex): JsonType {
  const inner = (name: string): JsonType => typeOfShape(index.targetOf(memberOf(shape, name)), index);
  switch (shape?.type) {
    case undefined:
    case "document":
      return ANY;
    case "string":
    case "enum":
    case "blob":
      return STRING;
    case "boolean":
      return BOOLEAN;
    case "list":
      return { kind: "array", item: () => inner("member") };
    case "map":
      return { kind: "object", field: () => inner("value"), values: () => inner("value") };
    case "structure":
    case "union":
      return {
        kind: "object",
        field: (name) => (shape.members.has(name) ? inner(name) : undefined),
        values: () => commonType([...shape.members.keys()].map(inner)),
      };
    default:
      return NUMBER;
  }
}
