import { lazy } from "@swage/codec";
import { planAttribute } from "./assertions";
import { perShape, remember, repeated, union } from "./combinators";
import type { ShapeGraph } from "./graph";
import { type AnyShape, typeOf } from "./shape-types";
import {
  chain,
  collect,
  entryOf,
  filter,
  firstGroup,
  join,
  joinFilters,
  mapping,
  type Predicate,
  type Shapes,
  type Step,
} from "./steps";
import { contains, type Expression, freeVariables, invert, type Sequence } from "./syntax";
import { keyOf, NO_VARIABLES, type Variables } from "./variables";
import { type Hop, hopOf, neighbors, reachable, topDown } from "./walks";

const NOTHING: Shapes = /* @__PURE__ */ new Set();

/** Turns a selector into closures over one model. They remember what they have worked out. */
export class Planner {
  /** How many shapes have been left along an edge. */
  #work = 0;
  #bindings = 0;
  readonly #steps = new Map<Expression, Step>();
  readonly #roots = new Map<Sequence, () => Shapes>();

  /** `isWanted` says whether anything will read a variable. The others are not set. */
  constructor(
    readonly graph: ShapeGraph,
    readonly isWanted: (variable: string) => boolean,
  ) {}

  sequence(sequence: Sequence): Step {
    return chain(sequence.map((expression) => this.#expression(expression)));
  }

  /** All that a sequence yields from every shape, worked out once. */
  root(sequence: Sequence): () => Shapes {
    return entryOf(this.#roots, sequence, () =>
      lazy(() => collect(this.sequence(sequence), this.graph.all(), NO_VARIABLES)),
    );
  }

  /** Whether a sequence yields anything. */
  predicate(sequence: Sequence): Predicate {
    const steps = sequence.map((expression) => this.#expression(expression));
    const quick = joinFilters(steps, true) ?? this.#oneHop(sequence, steps);
    if (quick) return quick;
    const step = chain(steps);
    const forwards = remember(sequence, (shape, variables) => firstGroup(step, shape, variables) !== undefined);
    const inverse = contains(sequence, ({ kind }) => kind === "closure" || kind === "recursive") && invert(sequence);
    if (!inverse) return forwards;
    // A long walk from each shape would be quadratic. Once the walks have cost as much, one walk back answers for all.
    const sources = this.root(inverse);
    let spent = 0;
    return (shape, variables) => {
      if (spent > 1000 && spent > this.graph.all().length) return sources().has(shape);
      const before = this.#work;
      const result = forwards(shape, variables);
      spent += this.#work - before;
      return result;
    };
  }

  /** Filters around one neighbour, as most placements are, need no sets. */
  #oneHop(sequence: Sequence, steps: readonly Step[]): Predicate | undefined {
    const at = steps.findIndex(({ keeps }) => !keeps);
    const expression = sequence[at];
    const before = joinFilters(steps.slice(0, at), true);
    const after = joinFilters(steps.slice(at + 1), true);
    if (expression.kind !== "neighbor" || !before || !after) return undefined;
    const hop = this.#hop(expression.reverse, expression.relationships);
    const test: Predicate = (shape, variables) => {
      let found = false;
      if (before(shape, variables)) {
        hop(shape, (neighbor) => {
          found ||= after(neighbor, variables);
        });
      }
      return found;
    };
    const recursed = contains(sequence.slice(at + 1), ({ kind }) => kind === "neighbor" || kind === "closure");
    return recursed ? remember(sequence, test) : test;
  }

  #hop(reverse: boolean, relationships?: readonly string[]): Hop {
    const hop = hopOf(this.graph, reverse, relationships);
    return (shape, visit) => {
      this.#work++;
      hop(shape, visit);
    };
  }

  /** A sequence and its inverse share their filters, and so what those remember. */
  #expression(expression: Expression): Step {
    return entryOf(this.#steps, expression, () => this.#plan(expression));
  }

  #plan(expression: Expression): Step {
    switch (expression.kind) {
      case "type":
        return filter((shape) => expression.types.has(typeOf(shape)));
      case "attribute":
      case "scoped":
        return filter(planAttribute(expression));
      case "neighbor": {
        const hop = this.#hop(expression.reverse, expression.relationships);
        return mapping((shapes) => neighbors(shapes, hop));
      }
      case "closure": {
        const hop = this.#hop(expression.reverse);
        return mapping((shapes) => reachable(shapes, hop));
      }
      case "get":
        return mapping((_, variables) => variables.get(expression.name)?.shapes() ?? NOTHING);
      case "set":
        return this.isWanted(expression.name) ? this.#set(expression.name, expression.args[0]) : chain([]);
      case "root":
        return mapping(this.root(expression.args[0]));
      case "not": {
        const test = this.predicate(expression.args[0]);
        return filter((shape, variables) => !test(shape, variables));
      }
      case "test":
        return this.#test(expression.args);
      case "is":
        return union(expression.args.map((arg) => this.sequence(arg)));
      case "in":
        return filter(this.#in(expression.args[0]));
      case "recursive":
        return repeated(this.sequence(expression.args[0]));
      case "topdown": {
        const [qualifies, disqualifies] = expression.args.map((arg) => this.predicate(arg));
        return mapping((shapes, variables) =>
          topDown(
            this.graph,
            shapes,
            (shape, above) => (above || qualifies(shape, variables)) && !disqualifies?.(shape, variables),
          ),
        );
      }
    }
  }

  #test(args: readonly Sequence[]): Step {
    if (!contains([{ kind: "test", args }], (each) => each.kind === "set" && this.isWanted(each.name))) {
      return filter(
        join(
          args.map((arg) => this.predicate(arg)),
          false,
        ),
      );
    }
    // The variables of the first match stay set.
    const steps = args.map((arg) => this.sequence(arg));
    const seen = new Map<string, Map<AnyShape, Variables | false>>();
    return perShape((shape, variables) =>
      entryOf(
        entryOf(seen, keyOf(variables), () => new Map()),
        shape,
        () => {
          for (const step of steps) {
            const group = firstGroup(step, shape, variables);
            if (group) return group.variables;
          }
          return false;
        },
      ),
    );
  }

  #in(sequence: Sequence): Predicate {
    const [only] = sequence.length === 1 ? sequence : [];
    if (only?.kind === "get") return (shape, variables) => variables.get(only.name)?.shapes().has(shape) ?? false;
    if (sequence[0]?.kind === "root" && freeVariables(sequence).length === 0) {
      const shapes = this.root(sequence);
      return (shape) => shapes().has(shape);
    }
    const step = this.sequence(sequence);
    return step.keeps ?? remember(sequence, (shape, variables) => collect(step, [shape], variables).has(shape));
  }

  #set(name: string, sequence: Sequence): Step {
    const step = this.sequence(sequence);
    const free = freeVariables(sequence);
    const keys = new Map<string, number>();
    return perShape((shape, variables) => {
      const key = entryOf(keys, `${keyOf(variables, free)}${shape.id}`, () => this.#bindings++);
      return new Map(variables).set(name, { key, shapes: lazy(() => collect(step, [shape], variables)) });
    });
  }
}
