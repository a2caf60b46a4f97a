import { nameOf, rootOf, traitName } from "@swage/model";
import { type AnyShape, isMember, typeOf } from "@swage/selector";
import type { DiffRule } from "../rule";

const TRAIT = "smithy.api#trait";
/** Generated code has no type of their name. */
const SCALARS = "blob boolean string timestamp byte short integer long float double bigInteger bigDecimal".split(" ");

function isEnumString(shape: AnyShape): boolean {
  return typeOf(shape) === "string" && shape.traits.has("smithy.api#enum");
}

/** The advised move from @enum to an enum shape, whose values `ChangedEnumTrait` compares. */
export function becameEnum(before: AnyShape, after: AnyShape | undefined): boolean {
  return isEnumString(before) && after !== undefined && typeOf(after) === "enum";
}

export const addedShape: DiffRule = {
  id: "AddedShape",
  check({ added, oldModel, model, note }) {
    for (const shape of added) {
      if (isMember(shape)) {
        const container = oldModel.shapes.get(rootOf(shape.id));
        if (!container || becameEnum(container, model.shapes.get(container.id))) continue;
      }
      note(shape, `the ${typeOf(shape)} ${nameOf(shape.id)} was added`);
      if (shape.traits.has(TRAIT))
        note(shape, `the trait ${traitName(shape.id)} was added`, { id: "AddedTraitDefinition" });
    }
  },
};

export const removedShape: DiffRule = {
  id: "RemovedShape",
  check({ removed, model, error, warning }) {
    for (const shape of removed) {
      if (shape.traits.has(TRAIT)) {
        error(shape, `the trait ${traitName(shape.id)} was removed, so models that use it no longer load`, {
          id: "RemovedTraitDefinition",
        });
      }
      if (shape.traits.has("smithy.api#private") || (isMember(shape) && !model.shapes.has(rootOf(shape.id)))) continue;
      const message = `the ${typeOf(shape)} ${nameOf(shape.id)} was removed`;
      if (SCALARS.includes(typeOf(shape)) && !isEnumString(shape))
        warning(shape, message, { id: "RemovedShape.ScalarShape" });
      else error(shape, message);
    }
  },
};

export const changedShapeType: DiffRule = {
  id: "ChangedShapeType",
  check({ changed, error }) {
    for (const { before, after } of changed) {
      if (typeOf(before) === typeOf(after) || becameEnum(before, after)) continue;
      error(after, `the type of ${nameOf(after.id)} changed from ${typeOf(before)} to ${typeOf(after)}`);
    }
  },
};
