import { findCycles } from "../cycles";
import type { ModelLimits } from "../limits";
import type { Report } from "../report";
import { append } from "../rules/groups";
import type { Reference, ShapeStatement } from "../statements";
import type { Catalog } from "./catalog";

/** The definitions of each shape, after those of its mixins. Leaves out shapes whose mixins never end. */
export function inMixinOrder({ statements }: Catalog, limits: ModelLimits, report: Report): ShapeStatement[][] {
  const users = new Map<string, string[]>();
  /** The mixins that each shape is still waiting for. */
  const waiting = new Map<string, Map<string, Reference>>();
  /** Grows as it is walked, so each shape has the length of its longest chain of mixins. */
  const depths = new Map<string, number>();
  for (const [id, definitions] of statements) {
    const named = definitions.flatMap(({ mixins }) => mixins).filter((mixin) => statements.has(mixin.id));
    if (named.length === 0) depths.set(id, 0);
    else waiting.set(id, new Map(named.map((mixin) => [mixin.id, mixin])));
    for (const mixin of named) append(users, mixin.id, id);
  }
  const ordered: ShapeStatement[][] = [];
  for (const [id, depth] of depths) {
    const definitions = statements.get(id) ?? [];
    if (depth <= limits.depth) ordered.push(definitions);
    else if (depth - 1 <= limits.depth) {
      const message = `the mixins of ${id} are nested too deeply (limits.depth is ${limits.depth})`;
      report.error(definitions[0].location, message, { shapeId: id });
    }
    for (const user of users.get(id) ?? []) {
      const mixins = waiting.get(user);
      if (!mixins?.delete(id) || mixins.size > 0) continue;
      waiting.delete(user);
      depths.set(user, depth + 1);
    }
  }
  const awaited = (id: string): Reference[] => [...(waiting.get(id)?.values() ?? [])];
  for (const cycle of findCycles(waiting.keys(), (id) => awaited(id).map((mixin) => mixin.id))) {
    const inside = new Set(cycle);
    for (const id of cycle) {
      const mixin = awaited(id).find((each) => inside.has(each.id)) as Reference;
      report.error(mixin.location, `the mixins of ${id} lead round in a cycle, through ${mixin.id}`, { shapeId: id });
    }
  }
  return ordered;
}
