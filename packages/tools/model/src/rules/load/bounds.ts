import { compareNumbers } from "@swage/schema";
import type { Holder } from "@swage/shapes";
import { boundOf } from "../../values/constraints";
import type { Rule, RuleContext } from "../rule";
import { traitValue } from "../traits";

const BOUNDS = ["min", "max"] as const;

function checkOrder(holder: Holder, trait: string, { error }: RuleContext): void {
  const value = traitValue(holder, trait);
  const [min, max] = [boundOf(value, "min"), boundOf(value, "max")];
  if (min === undefined || max === undefined || compareNumbers(min, max) <= 0) return;
  error(holder, `@${trait} has a min above its max`, { trait, onLoad: "error" });
}

export const lengthTrait: Rule = {
  id: "LengthTrait",
  check(context) {
    const trait = "length";
    for (const holder of context.index.withTrait(trait)) {
      checkOrder(holder, trait, context);
      for (const name of BOUNDS) {
        if (!(Number(boundOf(traitValue(holder, trait), name)) < 0)) continue;
        context.error(holder, "@length cannot be negative", { trait, path: [name], onLoad: "error" });
      }
    }
  },
};

export const rangeTrait: Rule = {
  id: "RangeTrait",
  check(context) {
    const trait = "range";
    for (const holder of context.index.withTrait(trait)) {
      checkOrder(holder, trait, context);
      const type = ("target" in holder ? context.index.targetOf(holder) : holder)?.type;
      if (type === "float" || type === "double" || type === "bigDecimal") continue;
      for (const name of BOUNDS) {
        const bound = boundOf(traitValue(holder, trait), name);
        if (bound === undefined || !/\.|e-/i.test(bound) || Number.isInteger(Number(bound))) continue;
        context.error(holder, `@range.${name} must be a whole number on the type ${type}`, { trait, path: [name] });
      }
    }
  },
};
