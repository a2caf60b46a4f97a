import type { Model, NodeObject } from "@swage/model";
import type { Schema } from "@swage/schema";
import { shapeOf } from "./context";
import { docComment, docsOf } from "./docs";
import { literal, property } from "./literals";

/** The values of an enum that the model names, as the properties of an object. None for any other shape. */
export function namedValues(schema: Schema, model: Model): string[] {
  if ("members" in schema || !schema.values) return [];
  const { values } = schema;
  const { members, traits } = shapeOf(schema, model);
  const legacy = traits.get("smithy.api#enum")?.value as NodeObject[] | undefined;
  const entries = legacy
    ? legacy.map(({ name, documentation, deprecated }) => ({
        name,
        docs: docComment(documentation, deprecated ? {} : undefined),
      }))
    : [...members.values()].map((member) => ({ name: member.name, docs: docsOf(member) }));
  return entries.flatMap(({ name, docs }, index) =>
    typeof name === "string" ? docs + property(name, literal(values[index])) : [],
  );
}
