import {
  asList,
  fieldOf,
  type Holder,
  type MemberShape,
  type NodeValue,
  namespaceOf,
  PRELUDE,
  TRAIT,
  traitName,
} from "@swage/shapes";
import { builtinDefinition } from "../../builtin/shapes";
import { clashes, listed } from "../groups";
import type { ModelIndex } from "../model-index";
import type { OnLoad, Rule } from "../rule";
import { traitId, traitValue } from "../traits";

function settingOf(trait: string, name: string, index: ModelIndex): NodeValue | undefined {
  return fieldOf(traitValue(index.get(trait), TRAIT), name);
}

function onLoadOf(...traits: string[]): OnLoad {
  return traits.every((id) => namespaceOf(id) === PRELUDE && builtinDefinition(id)?.client) ? "error" : "warning";
}

/** A shape cannot have two traits of which one names the other in its `conflicts`. */
export const traitConflict: Rule = {
  id: "TraitConflict",
  stage: "traits",
  check({ index, error }) {
    const pairs = new Map<Holder, Map<string, [string, string]>>();
    for (const [trait, holders] of index.holders) {
      for (const name of asList(settingOf(trait, "conflicts", index))) {
        const other = traitId(`${name}`);
        if (other === trait || !index.holders.has(other)) continue;
        for (const holder of holders) {
          if (!holder.traits.has(other)) continue;
          const found = pairs.get(holder) ?? new Map();
          // Where each names the other, one report is enough.
          const key = [trait, other].sort().join();
          if (!found.has(key)) pairs.set(holder, found.set(key, [trait, other]));
        }
      }
    }
    for (const [holder, found] of pairs) {
      const all = [...found.values()];
      const message = all
        .map(([a, b]) => `${traitName(a)} cannot be used together with ${traitName(b)}`)
        .join(", and ");
      const onLoad = all.some((pair) => onLoadOf(...pair) === "error") ? "error" : "warning";
      error(holder, message, { trait: all[0][0], onLoad });
    }
  },
};

/** Some traits may be on only one member of a structure, or on the target of only one. */
export const exclusiveStructureMemberTrait: Rule = {
  id: "ExclusiveStructureMemberTrait",
  stage: "traits",
  check({ index, error }) {
    for (const [trait, holders] of index.holders) {
      const scope = settingOf(trait, "structurallyExclusive", index);
      if (scope !== "member" && scope !== "target") continue;
      const members: MemberShape[] =
        scope === "member" ? index.membersWith(trait) : holders.flatMap(({ id }) => index.targeting(id));
      for (const group of clashes(members, (member) => index.containerOf(member))) {
        const container = index.containerOf(group[0]);
        if (container.type !== "structure") continue;
        const rule = `only one ${scope === "member" ? "member" : "member's target"} can have ${traitName(trait)}`;
        const { location } = group[1].traits.get(trait) ?? group[1];
        error(container, `${rule}, but these do: ${listed(group)}`, { location, onLoad: onLoadOf(trait) });
      }
    }
  },
};
