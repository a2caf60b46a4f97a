import { type Definition, groupBy, referencesOf } from "./definitions";
import type { Problems } from "./problems";

/** Each package, with those that it imports at any remove. */
function importClosures(definitions: readonly Definition[]): Map<string, Set<string>> {
  const direct = new Map(
    [...groupBy(definitions, (each) => each.package)].map(([name, members]) => [
      name,
      new Set(members.flatMap(referencesOf).map((each) => each.package)),
    ]),
  );
  for (const reached of direct.values()) {
    for (const name of reached) for (const next of direct.get(name) ?? []) reached.add(next);
  }
  return direct;
}

/**
 * Files may not import each other in a circle, though namespaces may. So in such a circle, a definition goes into a
 * later file than those that it needs from another package. Definitions that need each other leave no such order.
 */
function tiersOf(definitions: readonly Definition[], problems: Problems): Map<Definition, number> {
  const closures = importClosures(definitions);
  const edges = definitions.flatMap((from) =>
    referencesOf(from).flatMap((to) => (closures.get(to.package)?.has(from.package) ? { from, to } : [])),
  );
  const crossings = edges.filter(({ from, to }) => from.package !== to.package).length;
  const tiers = new Map<Definition, number>();
  for (let changed = crossings > 0; changed; ) {
    changed = false;
    for (const { from, to } of edges) {
      const tier = (tiers.get(to) ?? 0) + Number(from.package !== to.package);
      if (tier <= (tiers.get(from) ?? 0)) continue;
      if (tier > crossings) {
        const pair = [from, to].map((each) => `${each.package}#${each.name}`).join(" refers to ");
        problems.error(
          from as Required<Definition>,
          `${pair}, which leads to shapes that are recursive across namespaces. Protobuf cannot import in a circle: move them into one namespace`,
        );
        return tiers;
      }
      tiers.set(from, tier);
      changed = true;
    }
  }
  return tiers;
}

/** As smithy-translate names it, so that the two can be swapped. */
function basePath(namespace: string): string {
  const parts = namespace.split(".");
  const name = parts.length > 1 ? parts[parts.length - 1].replace(/(?<=[^A-Z_])[A-Z]/g, "_$&") : "definitions";
  return [...parts, name.toLowerCase()].join("/");
}

/** The path of the file of any definition. */
export function planFiles(definitions: readonly Definition[], problems: Problems): (definition: Definition) => string {
  const tiers = tiersOf(definitions, problems);
  const used = new Map(
    [...groupBy(definitions, (each) => each.package)].map(([name, members]) => [
      name,
      [...new Set(members.map((each) => tiers.get(each) ?? 0))].sort((a, b) => a - b),
    ]),
  );
  return (definition) => {
    if (definition.file) return definition.file;
    const rank = used.get(definition.package)?.indexOf(tiers.get(definition) ?? 0) ?? 0;
    return `${basePath(definition.package)}${rank > 0 ? `_${rank + 1}` : ""}.proto`;
  };
}
