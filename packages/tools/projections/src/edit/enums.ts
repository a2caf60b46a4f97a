import {
  asList,
  asText,
  type DataShape,
  fieldOf,
  isIdentifier,
  type MemberShape,
  type NodeObject,
  type NodeValue,
  UNIT,
} from "@swage/model";
import { withTrait } from "./map";

const ENUM = "smithy.api#enum";

function nameFor(definition: NodeValue, synthesize: boolean): string | undefined {
  const value = asText(fieldOf(definition, "value")) ?? "";
  const name = asText(fieldOf(definition, "name")) ?? (synthesize ? value.replace(/[-.:/\s]+/g, "_") : "");
  return isIdentifier(name) ? name : undefined;
}

function memberOf({ id, location }: DataShape, name: string, definition: NodeValue): MemberShape {
  const tags = asList(fieldOf(definition, "tags"));
  const values = {
    enumValue: fieldOf(definition, "value"),
    documentation: fieldOf(definition, "documentation"),
    tags: tags.length > 0 ? tags : undefined,
    deprecated: fieldOf(definition, "deprecated") ? {} : undefined,
    internal: tags.includes("internal") ? {} : undefined,
  };
  const bare: MemberShape = { id: `${id}$${name}`, name, target: UNIT, location, traits: new Map() };
  return Object.entries(values).reduce(
    (member, [trait, value]) => withTrait(member, `smithy.api#${trait}`, value),
    bare,
  );
}

/** A string with the enum trait as an enum shape. Undefined unless each value gets a name of its own. */
export function toEnumShape(shape: DataShape, synthesize: boolean): DataShape | undefined {
  const members = new Map<string, MemberShape>();
  for (const definition of asList(shape.traits.get(ENUM)?.value)) {
    const name = nameFor(definition, synthesize);
    if (name === undefined || members.has(name)) return undefined;
    members.set(name, memberOf(shape, name, definition));
  }
  return members.size > 0 ? { ...withTrait(shape, ENUM, undefined), type: "enum", members } : undefined;
}

function definitionOf({ name, traits }: MemberShape): NodeObject {
  const documentation = traits.get("smithy.api#documentation")?.value;
  const tags = [
    ...new Set([
      ...asList(traits.get("smithy.api#tags")?.value),
      ...(traits.has("smithy.api#internal") ? ["internal"] : []),
    ]),
  ];
  return {
    value: traits.get("smithy.api#enumValue")?.value ?? name,
    name,
    ...(documentation !== undefined && { documentation }),
    ...(tags.length > 0 && { tags }),
    ...(traits.has("smithy.api#deprecated") && { deprecated: true }),
  };
}

export function toStringShape(shape: DataShape): DataShape {
  return {
    ...withTrait(shape, ENUM, [...shape.members.values()].map(definitionOf)),
    type: "string",
    members: new Map(),
  };
}
