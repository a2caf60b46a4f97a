import type { DataShape, MemberShape, NodeObject } from "@swage/model";
import type { Context } from "../context";
import { capitalize } from "../names";
import { hasTrait, textOf } from "../traits";
import { isCatchAll, type SchemaOf, structureType } from "./aggregates";
import { objectWith, oneOfTexts } from "./compose";
import { jsonNameOf } from "./values";

/** Each variant is a component, since a discriminator can only map to those. */
function discriminated(shape: DataShape, field: string, schemaOf: SchemaOf, context: Context): NodeObject {
  const { names, components } = context;
  const variants = knownMembers(shape, context).map((member) => {
    const tag = jsonNameOf(member, context);
    const name = names.invent(member.id, `${names.of(shape)}${capitalize(member.name)}`);
    const make = (): NodeObject => ({ allOf: [schemaOf(member), objectWith(field, oneOfTexts(tag))] });
    return { tag, reference: components.refer(name, make) };
  });
  const mapping = Object.fromEntries(variants.map(({ tag, reference }) => [tag, reference.$ref]));
  const known = { oneOf: variants.map(({ reference }) => reference), discriminator: { propertyName: field, mapping } };
  if (variants.length === shape.members.size) return known;
  if (variants.length === 0) return objectWith(field, { type: "string" });
  return { oneOf: [known, objectWith(field, { type: "string", not: { enum: Object.keys(mapping) } })] };
}

function tagged(shape: DataShape, schemaOf: SchemaOf, context: Context): NodeObject {
  const variants = knownMembers(shape, context).map((member): NodeObject => {
    const title = jsonNameOf(member, context);
    return { type: "object", title, ...objectWith(title, schemaOf(member)) };
  });
  if (variants.length === 0) return context.exact || shape.members.size > 0 ? { type: "object" } : {};
  if (variants.length === shape.members.size) return { oneOf: variants };
  const anyOf = variants.map(({ required }) => ({ required }));
  return { oneOf: [...variants, { type: "object", additionalProperties: true, not: { anyOf } }] };
}

function knownMembers(shape: DataShape, context: Context): MemberShape[] {
  return [...shape.members.values()].filter((member) => !isCatchAll(member, context));
}

export function unionType(shape: DataShape, schemaOf: SchemaOf, context: Context): NodeObject {
  const { protocol, settings } = context;
  // A value may fit several variants of an untagged union.
  if (protocol.alloy && hasTrait(shape, "alloy#untagged")) return { anyOf: [...shape.members.values()].map(schemaOf) };
  const field = protocol.alloy && textOf(shape, "alloy#discriminated");
  if (field !== undefined) return discriminated(shape, field, schemaOf, context);
  if (settings.unionStrategy === "oneOf") return tagged(shape, schemaOf, context);
  return settings.unionStrategy === "object" ? { type: "object" } : structureType(shape, schemaOf, context);
}
