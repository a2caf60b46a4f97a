import { closest, didYouMean, mergeValues, type NodeValue, type Shape, type Trait, traitName } from "@swage/shapes";
import { builtinDefinition } from "../builtin/shapes";
import { formatLocation } from "../diagnostics";
import type { Report } from "../report";
import type { ModelFile, TraitStatement } from "../statements";
import { suggestion } from "../suggestions";
import type { Catalog } from "./catalog";

/** The traits that are put on each shape or member itself, by its id. */
export type TraitTable = ReadonlyMap<string, ReadonlyMap<string, Trait>>;

/** Each trait of a file, with the id of the shape or member that it is put on. */
export function* traitsIn({ shapes, applies }: ModelFile): Generator<[holder: string, statement: TraitStatement]> {
  for (const { id, traits, members } of shapes) {
    for (const trait of traits) yield [id, trait];
    for (const { name, traits } of members) for (const trait of traits) yield [`${id}$${name}`, trait];
  }
  for (const { target, traits } of applies) for (const trait of traits) yield [target.id, trait];
}

export function collectTraits(files: readonly ModelFile[], catalog: Catalog, report: Report): TraitTable {
  const table = new Map<string, Map<string, Trait>>();
  for (const file of files) {
    for (const [holder, statement] of traitsIn(file)) {
      const { id, location } = statement.trait;
      const traits = table.get(holder) ?? new Map<string, Trait>();
      table.set(holder, traits);
      const earlier = traits.get(id);
      const given = statement.value === undefined ? impliedValue(catalog.typeOf(id)) : statement.value;
      const value = mergeValues(earlier?.value, given);
      if (value !== undefined) traits.set(id, { value, location: earlier?.location ?? location });
      else if (earlier) {
        report.error(
          location,
          `${traitName(id)} on ${holder} conflicts with its value at ${formatLocation(earlier.location)}`,
          { shapeId: holder },
        );
      }
    }
  }
  return table;
}

/** What a trait with no value means. */
function impliedValue(type: string | undefined): NodeValue {
  if (type === undefined || type === "structure" || type === "map") return {};
  return type === "list" || type === "set" ? [] : null;
}

/** Reports each `apply` whose target no file defines. */
export function reportUnclaimed(
  files: readonly ModelFile[],
  built: ReadonlyMap<string, Shape>,
  catalog: Catalog,
  report: Report,
): void {
  for (const { target } of files.flatMap(({ applies }) => applies.filter(({ traits }) => traits.length > 0))) {
    const { id, location } = target;
    const [root, member] = id.split("$");
    const shape = built.get(root);
    if (shape && member !== undefined) {
      const names = "members" in shape ? shape.members : new Map();
      if (!names.has(member))
        report.error(location, `${root} has no member ${member}${didYouMean(closest(member, names.keys()))}`);
    } else if (catalog.lacks(id)) {
      const meant = suggestion(root, catalog, () => [...catalog.statements.keys()]);
      report.error(location, `traits are applied to the unknown shape ${id}${didYouMean(meant)}`);
    } else if (!catalog.statements.has(root) && builtinDefinition(root)) {
      report.error(location, `traits cannot be applied to the built-in shape ${root}`, { shapeId: id });
    }
  }
}

/** The traits of a shape or member: a later mixin wins over an earlier one, and its own win over all. */
export function inheritTraits(
  mixins: readonly ReadonlyMap<string, Trait>[],
  own: ReadonlyMap<string, Trait> = new Map(),
): ReadonlyMap<string, Trait> {
  if (mixins.length === 0) return own;
  const traits = new Map<string, Trait>();
  for (const mixin of mixins) for (const [id, trait] of mixin) traits.set(id, { ...trait, inherited: true });
  for (const [id, trait] of own) traits.set(id, trait);
  return traits;
}
