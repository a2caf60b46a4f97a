import type { AnyShape } from "./shape-types";
import { keyOf, type Variables } from "./variables";

export type Shapes = ReadonlySet<AnyShape>;
export type Predicate = (shape: AnyShape, variables: Variables) => boolean;

/** Shapes go through a selector a set at a time, so that many paths to one shape cost no more than one. */
export interface Group {
  readonly shapes: Shapes;
  readonly variables: Variables;
}

/** A planned expression or sequence. */
export interface Step {
  /** Set where it only ever yields the shape that it is given, and sets no variable. */
  readonly keeps?: Predicate;
  flow(group: Group, pass: Pass): Iterable<Group>;
}

/** What one evaluation has already sent through each step, and so need not send again. */
export class Pass {
  #seen?: Map<object, Map<string, Set<AnyShape>>>;
  #inner?: Map<object, Map<string, Pass>>;

  /** The pass for what stands inside `place`, whose results go on with these variables. */
  within(place: object, variables: Variables): Pass {
    this.#inner ??= new Map();
    return entryOf(
      entryOf(this.#inner, place, () => new Map()),
      keyOf(variables),
      () => new Pass(),
    );
  }

  /** The part of `group` that has not been at `place` before. */
  fresh(place: object, { shapes, variables }: Group): Group {
    this.#seen ??= new Map();
    const byVariables = entryOf(this.#seen, place, () => new Map<string, Set<AnyShape>>());
    const seen = entryOf(byVariables, keyOf(variables), () => new Set<AnyShape>());
    const fresh = new Set<AnyShape>();
    for (const shape of shapes) if (!seen.has(shape)) fresh.add(shape);
    for (const shape of fresh) seen.add(shape);
    return { shapes: fresh, variables };
  }
}

export function entryOf<K, V>(
  map: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  create: () => V,
): V {
  let value = map.get(key);
  if (value === undefined) {
    value = create();
    map.set(key, value);
  }
  return value;
}

/** A step that sets no variable. */
export function mapping(map: (shapes: Shapes, variables: Variables, pass: Pass) => Shapes): Step {
  return { flow: ({ shapes, variables }, pass) => [{ shapes: map(shapes, variables, pass), variables }] };
}

export function filter(keeps: Predicate): Step {
  const { flow } = mapping((shapes, variables) => {
    const kept = new Set<AnyShape>();
    for (const shape of shapes) if (keeps(shape, variables)) kept.add(shape);
    return kept;
  });
  return { keeps, flow };
}

/** One predicate for steps that all have one. `all` asks for every one of them to hold, or else any. */
export function joinFilters(steps: readonly Step[], all: boolean): Predicate | undefined {
  const predicates = steps.map(({ keeps }) => keeps);
  return predicates.every((each) => each !== undefined) ? join(predicates, all) : undefined;
}

export function join(predicates: readonly Predicate[], all: boolean): Predicate {
  if (predicates.length === 1) return predicates[0];
  return (shape, variables) => {
    for (let index = 0; index < predicates.length; index++)
      if (predicates[index](shape, variables) !== all) return !all;
    return all;
  };
}

/** Steps in a row. Each group goes to the end before the next starts, and no length of selector deepens the stack. */
export function chain(steps: readonly Step[]): Step {
  const keeps = joinFilters(steps, true);
  if (keeps) return filter(keeps);
  if (steps.length === 1) return steps[0];
  return {
    *flow(group, pass) {
      const pending: Iterator<Group>[] = [[group].values()];
      while (pending.length > 0) {
        const { done, value } = pending[pending.length - 1].next();
        if (done) pending.pop();
        else if (value.shapes.size === 0) continue;
        else if (pending.length > steps.length) yield value;
        else pending.push(steps[pending.length - 1].flow(value, pass)[Symbol.iterator]());
      }
    },
  };
}

/** Every shape that a step yields, whatever variables it sets on the way. */
export function collect(
  step: Step,
  shapes: Iterable<AnyShape>,
  variables: Variables,
  pass = new Pass(),
): Set<AnyShape> {
  const found = new Set<AnyShape>();
  for (const group of step.flow({ shapes: shapes instanceof Set ? shapes : new Set(shapes), variables }, pass)) {
    for (const shape of group.shapes) found.add(shape);
  }
  return found;
}

/** The first group that a step yields for one shape. */
export function firstGroup(step: Step, shape: AnyShape, variables: Variables): Group | undefined {
  for (const group of step.flow({ shapes: new Set([shape]), variables }, new Pass())) {
    if (group.shapes.size > 0) return group;
  }
  return undefined;
}
