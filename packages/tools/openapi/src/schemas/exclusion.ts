import { asList, equalValues, fieldOf, isObject, type NodeObject, type NodeValue } from "@swage/model";
import type { Context } from "../context";

/** Past this depth, two schemas are taken to overlap. That ends recursion, and `anyOf` is never wrong. */
const DEPTH = 4;

function typesOf({ type, nullable }: NodeObject): NodeValue[] {
  const types = [type ?? [], nullable ? "null" : []].flat();
  return types.map((each) => (each === "integer" ? "number" : each));
}

/** The schema and all that a value of it must also fit. */
function partsOf(schema: NodeValue | undefined, context: Context): NodeObject[] {
  if (!isObject(schema)) return [];
  const resolved = context.components.resolve(schema);
  return [resolved, ...asList(resolved.allOf).flatMap((part) => partsOf(part, context))];
}

function shareNone(a: NodeValue[], b: NodeValue[]): boolean {
  return a.length > 0 && b.length > 0 && !a.some((one) => b.some((other) => equalValues(one, other)));
}

/** Whether no value can fit both schemas. Objects are open, so only a property that one requires tells two apart. */
function exclude(a: NodeValue | undefined, b: NodeValue | undefined, context: Context, depth = 0): boolean {
  const differ = (one: NodeObject, other: NodeObject): boolean => {
    if (shareNone(typesOf(one), typesOf(other)) || shareNone(asList(one.enum), asList(other.enum))) return true;
    if (depth === DEPTH || `${typesOf(one)}` !== "object") return false;
    return [...asList(one.required), ...asList(other.required)].some((name) =>
      exclude(fieldOf(one.properties, `${name}`), fieldOf(other.properties, `${name}`), context, depth + 1),
    );
  };
  const others = partsOf(b, context);
  return partsOf(a, context).some((one) => others.some((other) => differ(one, other)));
}

/** A value of any of the schemas: `oneOf` where they exclude each other, and otherwise `anyOf`. */
export function choiceOf(schemas: readonly NodeObject[], context: Context): NodeObject {
  const distinct = schemas.filter((schema, index) => schemas.findIndex((each) => equalValues(each, schema)) === index);
  if (distinct.length === 1) return distinct[0];
  const exclusive = distinct.every((one, index) =>
    distinct.slice(0, index).every((other) => exclude(one, other, context)),
  );
  return { [exclusive ? "oneOf" : "anyOf"]: distinct };
}
