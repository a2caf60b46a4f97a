import { didYouMean, type Holder, namespaceOf, rootOf, TRAIT, traitName } from "@swage/shapes";
import { builtinDefinition, builtinIds } from "../../builtin/shapes";
import { misspelling, suggestion } from "../../suggestions";
import type { Rule, RuleContext } from "../rule";

/** Each trait needs a definition. One from a namespace that is not at hand is kept, with a warning. */
export const unresolvedTrait: Rule = {
  id: "Model.UnresolvedTrait",
  stage: "syntax",
  check(context) {
    const { index, origin, error } = context;
    for (const [id, holders] of index.holders) {
      const definition = index.get(rootOf(id));
      if (definition?.id === id && definition.traits.has(TRAIT)) continue;
      const own = holders.filter(({ traits }) => !traits.get(id)?.inherited);
      if (definition) {
        const location = (own[0] ?? holders[0]).traits.get(id)?.location;
        error(definition, `${id} is not a trait: it has no @trait`, { id: "Model", location, onLoad: "warning" });
      } else if (own.length > 0 && origin?.lacks(id)) reportUnknown(id, own, context);
    }
  },
};

function reportUnknown(id: string, holders: readonly Holder[], { index, origin, error, warning }: RuleContext): void {
  const [first] = holders;
  const home = origin?.namespaceAt(first.traits.get(id)?.location) ?? namespaceOf(first.id);
  const isLocal = namespaceOf(id) === home;
  const traits = (): string[] => [
    ...index.withTrait(TRAIT).map(({ id }) => id),
    ...builtinIds().filter((id) => builtinDefinition(id)?.trait),
  ];
  const meant = (isLocal ? suggestion : misspelling)(id, index, traits);
  for (const holder of holders) {
    if (isLocal || meant) {
      error(holder, `unknown trait ${id}${didYouMean(meant && traitName(meant))}`, { trait: id, onLoad: "error" });
    } else {
      const onLoad = holder === first ? "warning" : undefined;
      warning(holder, `the unknown trait ${id} is kept, but not checked`, { trait: id, onLoad });
    }
  }
}
