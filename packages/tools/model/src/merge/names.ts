import { asList, didYouMean, fieldOf, type NodeObject } from "@swage/shapes";
import type { Report } from "../report";
import type { ModelFile } from "../statements";
import { misspelling, suggestion } from "../suggestions";
import type { Catalog } from "./catalog";
import { traitsIn } from "./traits";

const UNQUOTED = "SyntacticShapeIdTarget";

/** Checks that imports and unquoted values lead somewhere. */
export function checkNames(files: readonly ModelFile[], catalog: Catalog, metadata: NodeObject, report: Report): void {
  const ids = (): string[] => catalog.ids();
  const isSuppressed = asList(fieldOf(metadata, "suppressions")).some(
    (entry) => fieldOf(entry, "id") === UNQUOTED && fieldOf(entry, "namespace") === "*",
  );
  for (const file of files) {
    const imports = file.imports.filter(({ id }) => catalog.lacks(id));
    const unquoted = file.unquoted.map(({ reference }) => reference).filter(({ id }) => catalog.lacks(id));
    if (imports.length + unquoted.length === 0) continue;
    // A load reports an unknown trait where it is applied, and nowhere else.
    const traits = new Set([...traitsIn(file)].map(([, { trait }]) => trait.id));
    for (const { id, location } of imports) {
      const message = `\`use\` names the unknown shape ${id}${didYouMean(misspelling(id, catalog, ids))}`;
      report.warning(location, message, traits.has(id) ? { onLoad: undefined } : {});
    }
    const relative = new Set(file.relative);
    for (const reference of unquoted) {
      const { id, location } = reference;
      const message = `unknown shape ${id} (text must be in double quotes)${didYouMean(suggestion(id, catalog, ids))}`;
      // An id with a namespace is meant as one, and may be of a model that is not at hand.
      const onLoad = isSuppressed || traits.has(id) ? undefined : relative.has(reference) ? "error" : "warning";
      report.error(location, message, { id: UNQUOTED, severity: "DANGER", onLoad });
    }
  }
}
