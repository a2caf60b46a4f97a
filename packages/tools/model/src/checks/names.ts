import { asList, didYouMean, fieldOf, namespaceOf, TRAIT, traitName } from "@swage/shapes";
import { traitsIn } from "../merge/traits";
import type { Reference } from "../statements";
import { type CheckContext, homeOf } from "./context";

/** Checks that the names of traits, imports and unquoted values lead somewhere. */
export function checkNames(context: CheckContext): void {
  const { files, catalog, report } = context;
  const unknownTraits = checkTraitNames(context);
  const isLost = ({ id }: Reference): boolean => catalog.lacks(id) && !unknownTraits.has(id);
  for (const { id, location } of files.flatMap(({ imports }) => imports).filter(isLost)) {
    report.warning(location, `\`use\` names the unknown shape ${id}${didYouMean(catalog.misspelling(id, () => true))}`);
  }
  const suppressed = asList(fieldOf(context.metadata, "suppressions")).some((entry) => {
    return fieldOf(entry, "id") === "SyntacticShapeIdTarget" && fieldOf(entry, "namespace") === "*";
  });
  if (suppressed) return;
  for (const { reference } of files.flatMap(({ unquoted }) => unquoted)) {
    if (!isLost(reference)) continue;
    const suggestion = didYouMean(catalog.suggestion(reference.id, () => true));
    report.error(reference.location, `unknown shape ${reference.id} (text must be in double quotes)${suggestion}`);
  }
}

/** Returns the ids of the traits that have no definition. */
function checkTraitNames(context: CheckContext): Set<string> {
  const { catalog, report } = context;
  const isTrait = (id: string): boolean | undefined => homeOf(context, id).get(id)?.traits.has(TRAIT);
  const fits = (id: string): boolean => isTrait(id) === true;
  /** For each unknown trait, the end of its error. One with none is kept. */
  const verdicts = new Map<string, string | undefined>();
  for (const file of context.files) {
    for (const [holder, { trait }] of traitsIn(file)) {
      const { id, location } = trait;
      if (fits(id)) continue;
      if (isTrait(id) === false || id.includes("$")) report.error(location, `${id} is not a trait: it has no @trait`);
      else if (catalog.lacks(id)) {
        if (!verdicts.has(id)) {
          const local = namespaceOf(id) === (file.namespace ?? namespaceOf(holder));
          const suggestion = local ? catalog.suggestion(id, fits) : catalog.misspelling(id, fits);
          verdicts.set(id, local || suggestion ? didYouMean(suggestion && traitName(suggestion)) : undefined);
          if (!local && !suggestion) report.warning(location, `the unknown trait ${id} is kept, but not checked`);
        }
        const verdict = verdicts.get(id);
        if (verdict !== undefined) report.error(location, `unknown trait ${id}${verdict}`);
      }
    }
  }
  return new Set(verdicts.keys());
}
