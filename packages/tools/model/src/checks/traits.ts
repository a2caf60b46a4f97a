import {
  asList,
  DEFAULT,
  fieldOf,
  isNumber,
  type NodeValue,
  type Shape,
  TRAIT,
  type Trait,
  traitName,
} from "@swage/shapes";
import { type CheckContext, type Holder, homeOf, membersOf } from "./context";
import { misplacement } from "./placement";
import { approximate, checkValue, lengthOf, type ValueCheck } from "./values";

/** Checks the traits of a shape and its members: their values, their places and the company they keep. */
export function checkTraits(shape: Shape, context: CheckContext): void {
  for (const holder of [shape, ...membersOf(shape)]) {
    for (const [id, trait] of holder.traits) {
      checkConflicts(holder, id, trait, context);
      if (trait.inherited) continue;
      checkTraitValue(holder, id, trait, context);
      const where = misplacement(id, holder, holder === shape ? undefined : shape, context.shapes);
      if (where)
        context.report.error(trait.location, `${traitName(id)} cannot go on ${holder.id}: it belongs on ${where}`);
    }
  }
  if (shape.type === "structure") checkExclusive(shape, context);
}

/** One setting of the @trait that defines a trait. */
function settingOf(id: string, name: string, context: CheckContext): NodeValue | undefined {
  return fieldOf(homeOf(context, id).get(id)?.traits.get(TRAIT)?.value, name);
}

function checkTraitValue(holder: Holder, id: string, { value, location }: Trait, context: CheckContext): void {
  const problem: ValueCheck["problem"] = (severity, path, message) => {
    context.report.add(severity, location, `${traitName(id)}${path} ${message}`);
  };
  if (id === DEFAULT) {
    if (value === null && "target" in holder) return;
    if (lengthOf(value) > 0 && typeof value !== "string") problem("error", "", "cannot be a list or map with entries");
    else checkValue(value, holder, { shapes: context.shapes, constraints: [], problem });
    return;
  }
  const shapes = homeOf(context, id);
  const definition = shapes.get(id);
  if (!definition?.traits.has(TRAIT)) return;
  const constraints =
    shapes === context.shapes ? (["length", "range"] as const) : (["length", "range", "pattern"] as const);
  checkValue(value, definition, { shapes, constraints, problem });
  if (id !== "smithy.api#length" && id !== "smithy.api#range") return;
  const [min, max] = [fieldOf(value, "min"), fieldOf(value, "max")];
  if (min === undefined && max === undefined) problem("error", "", "must have a min or a max");
  if (isNumber(min) && isNumber(max) && approximate(min) > approximate(max))
    problem("error", "", "has a min above its max");
  if (id === "smithy.api#length" && [min, max].some((bound) => isNumber(bound) && approximate(bound) < 0)) {
    problem("error", "", "cannot be negative");
  }
}

function checkConflicts({ traits }: Holder, id: string, { location }: Trait, context: CheckContext): void {
  for (const other of asList(settingOf(id, "conflicts", context))) {
    if (typeof other !== "string" || other === id || !traits.has(other)) continue;
    // Where each names the other, one report is enough.
    if (other > id && asList(settingOf(other, "conflicts", context)).includes(id)) continue;
    context.report.error(location, `${traitName(id)} cannot be used together with ${traitName(other)}`);
  }
}

/** Some traits may be on only one member of a structure, or on the target of only one. */
function checkExclusive(structure: Shape, context: CheckContext): void {
  const owners = new Map<string, string>();
  for (const member of membersOf(structure)) {
    for (const [scope, holder] of [
      ["member", member],
      ["target", context.shapes.get(member.target)],
    ] as const) {
      for (const [id, trait] of holder?.traits ?? []) {
        if (settingOf(id, "structurallyExclusive", context) !== scope) continue;
        const owner = owners.get(id);
        if (owner === undefined) owners.set(id, member.name);
        else {
          const rule = `only one ${scope === "member" ? "member" : "member's target"} can have ${traitName(id)}`;
          context.report.error(
            (scope === "member" ? trait : member).location,
            `${rule}, but ${owner} and ${member.name} both do`,
          );
        }
      }
    }
  }
}
