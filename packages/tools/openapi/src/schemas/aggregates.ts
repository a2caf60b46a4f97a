import type { DataShape, MemberShape, NodeObject } from "@swage/model";
import type { Context } from "../context";
import { defined, unlessEmpty } from "../json";
import { targetOf } from "../scope";
import { elementOf, hasTrait, isConstrained, seenFrom, textOf, traitOf } from "../traits";
import { jsonNameOf } from "./values";

/** The schema of a member of the shape at hand. */
export type SchemaOf = (member: MemberShape) => NodeObject;

/** Whether a message is wrong without the member. A default stands in for one that is `@required`. */
export function isRequired(member: MemberShape, { exact }: Context): boolean {
  return hasTrait(member, "required") && !(exact && (traitOf(member, "default") ?? null) !== null);
}

/** Whether the member takes the JSON that no other member names, and so has no name there itself. */
export function isCatchAll(member: MemberShape, { protocol }: Context): boolean {
  return protocol.alloy === true && hasTrait(member, "alloy#jsonUnknown");
}

export function structureType(shape: DataShape, schemaOf: SchemaOf, context: Context): NodeObject {
  const named = [...shape.members.values()].filter((member) => !isCatchAll(member, context));
  const required = named.filter((member) => isRequired(member, context)).map((member) => jsonNameOf(member, context));
  return defined({
    type: "object",
    properties: unlessEmpty(Object.fromEntries(named.map((member) => [jsonNameOf(member, context), schemaOf(member)]))),
    required: unlessEmpty(required.sort()),
    additionalProperties: named.length < shape.members.size || undefined,
  });
}

export function mapType(shape: DataShape, schemaOf: SchemaOf, context: Context): NodeObject {
  const { settings, modern, exact, report } = context;
  const key = shape.members.get("key") as MemberShape;
  const keys = seenFrom(key, targetOf(context, key));
  const values = schemaOf(elementOf(shape));
  if (settings.mapStrategy === "patternProperties") {
    return { type: "object", patternProperties: { [textOf(keys, "pattern") ?? ".+"]: values } };
  }
  const isNarrow = keys.type === "enum" || hasTrait(keys, "enum") || isConstrained(keys);
  if (exact && isNarrow && !modern) {
    report.warn("MapKeys", key, "OpenAPI 3.0 cannot constrain the keys of a map. Version 3.1 can");
  }
  const propertyNames = modern && (isNarrow || !exact) ? schemaOf(key) : undefined;
  return defined({ type: "object", additionalProperties: values, propertyNames });
}
