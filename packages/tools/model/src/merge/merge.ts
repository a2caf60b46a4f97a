import { nameOf, PRELUDE, rootOf, type Shape } from "@swage/shapes";
import type { ModelLimits } from "../limits";
import type { Report } from "../report";
import type { ModelFile } from "../statements";
import { builtinsUsed } from "./builtins";
import { type Catalog, isOffered } from "./catalog";
import { inMixinOrder } from "./mixin-order";
import { mergeDefinitions } from "./shapes";
import { collectTraits, reportUnclaimed } from "./traits";
import { checkVersion, upgrade } from "./versions";

/** Merges parsed files into flattened shapes, in the order of their definitions, after the built-in ones they use. */
export function buildShapes(
  files: readonly ModelFile[],
  catalog: Catalog,
  limits: ModelLimits,
  report: Report,
): Map<string, Shape> {
  for (const file of files) {
    resolveNames(file, catalog);
    checkVersion(file, report);
  }
  const traits = collectTraits(files, catalog, report);
  const built = new Map<string, Shape>();
  for (const statements of inMixinOrder(catalog, limits, report)) {
    const shape = mergeDefinitions(statements, { catalog, built, traits, report });
    if (shape) built.set(shape.id, shape);
  }
  reportUnclaimed(files, built, catalog, report);

  const shapes = builtinsUsed(targetsIn(files), catalog.statements);
  for (const id of catalog.statements.keys()) {
    const shape = built.get(id);
    if (shape && !shapes.has(id)) shapes.set(id, shape);
  }
  upgrade(files, shapes);
  return shapes;
}

function resolveNames({ relative, unquoted }: ModelFile, catalog: Catalog): void {
  for (const reference of relative) {
    const inPrelude = `${PRELUDE}#${nameOf(reference.id)}`;
    const isThere = isOffered(rootOf(inPrelude)) || catalog.statements.has(rootOf(inPrelude));
    if (isThere && !catalog.has(reference.id)) reference.id = inPrelude;
  }
  for (const { reference, assign } of unquoted) assign(reference.id);
}

function* targetsIn(files: readonly ModelFile[]): Generator<string> {
  for (const { members, links } of files.flatMap(({ shapes }) => shapes)) {
    for (const { target } of members) if (target) yield target.id;
    for (const { target } of links) yield target.id;
  }
}
