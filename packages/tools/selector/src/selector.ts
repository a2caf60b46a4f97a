import { lazy } from "@swage/codec";
import { graphOf, type SelectorModel } from "./graph";
import { parse } from "./parse";
import { Planner } from "./planner";
import type { AnyShape } from "./shape-types";
import { collect, entryOf, Pass, type Shapes, type Step } from "./steps";
import { invert, type Sequence, variablesRead } from "./syntax";
import { NO_VARIABLES } from "./variables";

export interface SelectorMatch {
  readonly shape: AnyShape;
  /** The variables that were set on the way to it. */
  readonly variables: ReadonlyMap<string, ReadonlySet<AnyShape>>;
}

/** A parsed selector, for any number of models. */
export interface Selector {
  readonly text: string;
  /** Every shape and member that it yields, in no set order. */
  select(model: SelectorModel): ReadonlySet<AnyShape>;
  /** Each result with its variables. A shape comes once for each way in which they were set. */
  matches(model: SelectorModel): SelectorMatch[];
  /** What it yields from these starting shapes alone. */
  selectFrom(model: SelectorModel, starts: Iterable<AnyShape>): ReadonlySet<AnyShape>;
  /** Says whether `select` would yield a shape, mostly by looking only at that shape and its neighbours. */
  matcher(model: SelectorModel): (shape: AnyShape) => boolean;
}

/** Throws a `SelectorSyntaxError` that points at the fault. */
export function parseSelector(text: string): Selector {
  const sequence = parse(text);
  const read = new Set(namesRead(sequence));
  const plans = new WeakMap<object, Plan>();
  const planFor = (model: SelectorModel): Plan => {
    const graph = graphOf(model);
    return entryOf(plans, graph, () => plan(sequence, new Planner(graph, (name) => read.has(name))));
  };
  return {
    text,
    select: (model) => planFor(model).select(),
    selectFrom: (model, starts) => collect(planFor(model).step(), starts, NO_VARIABLES),
    matcher: (model) => planFor(model).matcher(),
    matches: (model) => matchesOf(sequence, new Planner(graphOf(model), () => true)),
  };
}

function namesRead(sequence: Sequence): string[] {
  return sequence.flatMap((each) => ("args" in each ? each.args.flatMap(namesRead) : variablesRead(each)));
}

interface Plan {
  select(): Shapes;
  step(): Step;
  matcher(): (shape: AnyShape) => boolean;
}

function plan(sequence: Sequence, planner: Planner): Plan {
  const select = planner.root(sequence);
  const matcher = lazy(() => {
    // A shape is a result if the selector, run backwards from it, finds a shape to start from.
    const inverse = invert(sequence);
    const test = inverse && planner.predicate(inverse);
    return (shape: AnyShape) => (test ? test(shape, NO_VARIABLES) : select().has(shape));
  });
  return { select, matcher, step: lazy(() => planner.sequence(sequence)) };
}

function matchesOf(sequence: Sequence, planner: Planner): SelectorMatch[] {
  const matches: SelectorMatch[] = [];
  const pass = new Pass();
  const start = { shapes: new Set(planner.graph.all()), variables: NO_VARIABLES };
  for (const group of planner.sequence(sequence).flow(start, pass)) {
    const { shapes } = pass.fresh(matches, group);
    if (shapes.size === 0) continue;
    const variables = new Map([...group.variables].map(([name, binding]) => [name, binding.shapes()]));
    for (const shape of shapes) matches.push({ shape, variables });
  }
  return matches;
}

/** The shapes and members that a selector yields, sorted by id. */
export function select(model: SelectorModel, selector: string): AnyShape[] {
  return [...parseSelector(selector).select(model)].sort(byId);
}

export function byId({ id: a }: AnyShape, { id: b }: AnyShape): number {
  return a < b ? -1 : Number(a > b);
}
