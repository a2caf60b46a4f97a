import { SelectorSyntaxError } from "@swage/selector";
import { asText, fieldOf, MIXIN, TRAIT, traitName } from "@swage/shapes";
import type { Place } from "../../builtin/define";
import { builtinDefinition, isBuiltin } from "../../builtin/shapes";
import type { Rule, RuleContext } from "../rule";
import { traitValue } from "../traits";

/** A trait goes only on shapes that match its selector. */
export const traitTarget: Rule = {
  id: "TraitTarget",
  stage: "traits",
  check(context) {
    const { model, index, error } = context;
    for (const [trait, holders] of index.holders) {
      if (index.get(trait)?.traits.has(MIXIN)) {
        for (const holder of holders)
          error(holder, `${traitName(trait)} is a mixin, so it cannot be applied`, { trait });
      }
      const place = placeOf(trait, context);
      const selector = place && index.selector(place.selector);
      if (!place || !selector || selector instanceof SelectorSyntaxError) continue;
      const matches = selector.matcher(model);
      for (const holder of holders) {
        if (matches(holder)) continue;
        // A missing target is reported by itself.
        const isOwn = !holder.traits.get(trait)?.inherited && !("target" in holder && !index.targetOf(holder));
        const message = `${traitName(trait)} cannot go on ${holder.id}: it belongs on ${place.where}`;
        error(holder, message, { trait, onLoad: isOwn ? "error" : undefined });
      }
    }
  },
};

function placeOf(trait: string, { index, loading }: RuleContext): Place | undefined {
  const builtin = builtinDefinition(trait);
  const known = typeof builtin?.trait?.on === "object" ? builtin.trait.on : undefined;
  if (loading)
    return builtin?.client && known ? { ...known, selector: known.clientNeeds ?? known.selector } : undefined;
  const definition = index.get(trait);
  if (known && definition && isBuiltin(definition)) return known;
  const selector = asText(fieldOf(traitValue(definition, TRAIT), "selector"));
  if (selector === undefined || selector === "*") return undefined;
  return { selector, where: `a shape that matches \`${selector.trim().replace(/\s+/g, " ")}\`` };
}
