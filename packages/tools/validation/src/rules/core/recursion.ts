import { append, hasTrait, type ModelIndex, membersOf, type Rule, reportCycles, type Shape } from "@swage/model";

/** A structure or union must have some value that ends. */
export const valueRecursion: Rule = {
  id: "ShapeRecursion",
  check(context) {
    const { index, error } = context;
    const needs = new Map<Shape, Shape[]>();
    for (const member of index.membersWith("required")) {
      const target = index.targetOf(member);
      if (target?.type === "structure") append(needs, index.containerOf(member), target);
    }
    const inner = [...needs.values()].flat().filter((shape) => needs.has(shape));
    reportCycles(context, inner, (shape) => needs.get(shape) ?? [], ", by members that are all @required");
    for (const union of endlessUnions(index))
      error(union, `the union ${union.id} can have no value, since each member leads on for ever`);
  },
};

/** Whether a value of the shape has to hold another. */
function mustHold(shape: Shape): boolean {
  const members = membersOf(shape);
  if (members.length === 0) return false;
  return (
    shape.type === "union" || (shape.type === "structure" && members.every((member) => hasTrait(member, "required")))
  );
}

function endlessUnions(index: ModelIndex): Shape[] {
  const holders = new Map<Shape, Shape[]>();
  const ending = new Set<Shape>();
  // A set's iterator also visits what is added on the way.
  const reached = new Set<Shape>(index.ofType("union"));
  for (const shape of reached) {
    if (!mustHold(shape)) ending.add(shape);
    else {
      for (const target of membersOf(shape).flatMap((member) => index.targetOf(member) ?? [])) {
        reached.add(target);
        append(holders, target, shape);
      }
    }
  }
  for (const shape of ending) for (const holder of holders.get(shape) ?? []) ending.add(holder);
  return index.ofType("union").filter((union) => !ending.has(union));
}
