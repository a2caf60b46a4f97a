import { equalValues, type NodeValue, type Shape } from "@swage/model";
import { isMember } from "@swage/selector";
import type { DiffRule } from "../rule";
import { describeChange } from "../values";

const trait = "smithy.api#default";
const PRIMITIVES = "boolean byte short integer intEnum long float double".split(" ");

/** Code from Smithy 1.0 gives a member with this default a type that cannot be null. */
function isZero(value: NodeValue, target: Shape | undefined): boolean {
  return PRIMITIVES.includes(target?.type ?? "") && (value === false || equalValues(value, 0));
}

export const changedDefault: DiffRule = {
  id: "ChangedDefault",
  check({ changed, model, error, danger }) {
    for (const { after: shape, traits } of changed) {
      const change = traits.get(trait);
      if (!change) continue;
      const { before, after } = change;
      const what = describeChange(trait, [], before, after);
      const breaks = (why = "code that was generated before"): void =>
        error(shape, `${what}, which breaks ${why}`, { trait });
      if (!isMember(shape)) {
        breaks();
        continue;
      }
      const target = model.shapes.get(shape.target);
      if (after === undefined) {
        if (before !== null || (target?.traits.get(trait)?.value ?? null) !== null) breaks();
      } else if (before === undefined) {
        if (after !== null && !shape.traits.has("smithy.api#addedDefault"))
          breaks("older code unless @addedDefault comes with it");
      } else if (isZero(before, target) !== isZero(after, target))
        breaks("code in which a default of zero is a primitive type");
      else danger(shape, `${what}, so old and new code disagree on a value that is left out`, { trait });
    }
  },
};
