import { nameOf, PRELUDE, type Shape } from "@swage/shapes";
import type { ModelLimits } from "../limits";
import type { Report } from "../report";
import type { ModelFile } from "../statements";
import type { Catalog } from "./catalog";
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

  const shapes = builtinsUsed(files, catalog);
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
    if (!catalog.has(reference.id) && catalog.has(inPrelude)) reference.id = inPrelude;
  }
  for (const { reference, assign } of unquoted) assign(reference.id);
}

/** The prelude's data shapes, which no file can replace, and any other built-in shape that a file targets. */
function builtinsUsed(files: readonly ModelFile[], catalog: Catalog): Map<string, Shape> {
  const wanted = new Set([...catalog.builtin.keys()].filter((id) => /^smithy\.api#[A-Z]/.test(id) && catalog.has(id)));
  const want = (id: string): void => {
    if (!catalog.statements.has(id) && catalog.has(id)) wanted.add(id);
  };
  for (const { members, links } of files.flatMap(({ shapes }) => shapes)) {
    for (const { target } of [...members, ...links]) if (target) want(target.id);
  }
  const shapes = new Map<string, Shape>();
  for (const id of wanted) {
    const shape = catalog.builtin.get(id);
    if (!shape || !("members" in shape)) continue;
    shapes.set(id, shape);
    for (const { target } of shape.members.values()) want(target);
  }
  return shapes;
}
