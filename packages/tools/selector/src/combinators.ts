import type { AnyShape } from "./shape-types";
import { collect, entryOf, filter, joinFilters, mapping, type Predicate, type Step } from "./steps";
import { freeVariables, type Sequence } from "./syntax";
import { keyOf, type Variables } from "./variables";

/** `:is`. What the branches yield with the same variables goes on as one group. */
export function union(branches: readonly Step[]): Step {
  const keeps = joinFilters(branches, false);
  if (keeps) return filter(keeps);
  return {
    *flow(group, pass) {
      const shapes = new Set<AnyShape>();
      for (const branch of branches) {
        for (const found of branch.flow(group, pass)) {
          if (found.variables !== group.variables) yield found;
          else for (const shape of found.shapes) shapes.add(shape);
        }
      }
      yield pass.fresh(branches, { shapes, variables: group.variables });
    },
  };
}

/** `:recursive`. One within another takes up each shape once in all, however often the outer one comes round. */
export function repeated(step: Step): Step {
  const place = {};
  return mapping((starts, variables, pass) => {
    const found = new Set<AnyShape>();
    const inner = pass.within(place, variables);
    let { shapes } = pass.fresh(place, { shapes: starts, variables });
    while (shapes.size > 0) {
      const next = collect(step, shapes, variables, inner);
      for (const shape of next) found.add(shape);
      ({ shapes } = pass.fresh(place, { shapes: next, variables }));
    }
    return found;
  });
}

/** Yields each shape alone, with the variables that `bind` gives it. False leaves it out. */
export function perShape(bind: (shape: AnyShape, variables: Variables) => Variables | false): Step {
  return {
    *flow(group, pass) {
      for (const shape of group.shapes) {
        const variables = bind(shape, group.variables);
        if (variables) yield pass.fresh(bind, { shapes: new Set([shape]), variables });
      }
    },
  };
}

/** Answers once for each shape and each value of the variables that the sequence reads. */
export function remember(sequence: Sequence, test: Predicate): Predicate {
  const free = freeVariables(sequence);
  const answers = new Map<string, Map<AnyShape, boolean>>();
  return (shape, variables) =>
    entryOf(
      entryOf(answers, keyOf(variables, free), () => new Map()),
      shape,
      () => test(shape, variables),
    );
}
