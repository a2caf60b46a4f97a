import { planCache } from "@swage/codec";
import type { DataShape, MemberShape, Model, NodeObject } from "@swage/model";
import type { MemberSchema, Schema, Traits } from "@swage/schema";
import { dataTraits } from "./traits";

function enumValues({ members, traits }: DataShape): (string | number)[] | undefined {
  const legacy = traits.get("smithy.api#enum")?.value as NodeObject[] | undefined;
  if (legacy) return legacy.map((entry) => entry.value as string);
  if (members.size === 0) return undefined;
  return [...members.values()].map(
    ({ name, traits }) => (traits.get("smithy.api#enumValue")?.value as string | number | undefined) ?? name,
  );
}

/** An enum's schema has values in place of members, so their indexes go on the enum. */
function enumIndexes({ members }: DataShape): Pick<Traits, "protoIndexes"> {
  const protoIndexes = [...members.values()].flatMap(({ traits }) => dataTraits(traits).protoIndex ?? []);
  return protoIndexes.length > 0 ? { protoIndexes } : {};
}

const INTERNAL = "smithy.api#internal";

/** What a server must not list when it refuses a value. The enum trait marks a value with a tag. */
function enumSecrets({ members, traits }: DataShape, values: readonly (string | number)[]): Traits {
  if (traits.has(INTERNAL)) return { internal: true };
  const legacy = traits.get("smithy.api#enum")?.value as { tags?: string[] }[] | undefined;
  const marks =
    legacy?.map(({ tags }) => tags?.includes("internal")) ??
    [...members.values()].map((member) => member.traits.has(INTERNAL));
  const internalValues = values.filter((_, index) => marks[index]);
  return internalValues.length > 0 ? { internalValues } : {};
}

const lowerings = /* @__PURE__ */ planCache((model: Model) => {
  function lowerMember({ target, traits }: MemberShape): MemberSchema {
    return {
      target: schemaOf(model, target),
      traits: { ...dataTraits(traits), ...(traits.has(INTERNAL) && { internal: true }) },
    };
  }

  return planCache((shape: DataShape): Schema => {
    const { id, type } = shape;
    // A shape's own default only tells its members what to repeat.
    const { default: _, ...traits } = dataTraits(shape.traits);
    if (type === "list" || type === "map" || type === "structure" || type === "union") {
      const members = (): Record<string, MemberSchema> =>
        Object.fromEntries([...shape.members.values()].map((member) => [member.name, lowerMember(member)]));
      return { kind: type, id, traits, members };
    }
    const values = enumValues(shape);
    if (!values) return { kind: type, id, traits };
    return {
      kind: type === "intEnum" ? type : "enum",
      id,
      traits: { ...traits, ...enumIndexes(shape), ...enumSecrets(shape, values) },
      values,
    };
  });
});

/** The schema of a data shape, by its absolute id. A model gives the same object each time. */
export function schemaOf(model: Model, id: string): Schema {
  const shape = model.shapes.get(id);
  if (!shape) throw new TypeError(`The model has no shape ${id}`);
  if (!("members" in shape)) throw new TypeError(`${id} is a ${shape.type}, which has no value`);
  return lowerings(model)(shape);
}
