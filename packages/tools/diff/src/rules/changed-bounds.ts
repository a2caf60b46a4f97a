import { fieldOf, isNumber, type NodeValue, traitName } from "@swage/model";
import { compareNumbers } from "@swage/schema";
import type { DiffRule } from "../rule";

function boundOf(value: NodeValue, key: string): string | undefined {
  const bound = fieldOf(value, key);
  return isNumber(bound) || typeof bound === "string" ? `${bound}` : undefined;
}

function changedBounds(id: string, trait: string): DiffRule {
  return {
    id,
    check({ changed, error }) {
      for (const { after: shape, traits } of changed) {
        const { before, after } = traits.get(trait) ?? {};
        if (before === undefined || after === undefined) continue;
        const report = (key: string): void => {
          const [old, now] = [before, after].map((value) => boundOf(value, key) ?? "none");
          error(
            shape,
            `the ${key} of ${traitName(trait)} went from ${old} to ${now}, so values that were valid may not be`,
            { trait },
          );
        };
        // A missing min counts as 0, as in the reference.
        if (compareNumbers(boundOf(after, "min") ?? 0, boundOf(before, "min") ?? 0) > 0) report("min");
        const [oldMax, newMax] = [boundOf(before, "max"), boundOf(after, "max")];
        if (newMax !== undefined && (oldMax === undefined || compareNumbers(newMax, oldMax) < 0)) report("max");
      }
    },
  };
}

export const changedLengthTrait: DiffRule = /* @__PURE__ */ changedBounds("ChangedLengthTrait", "smithy.api#length");
export const changedRangeTrait: DiffRule = /* @__PURE__ */ changedBounds("ChangedRangeTrait", "smithy.api#range");
