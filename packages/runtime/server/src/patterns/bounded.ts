// For what RE2 lacks: looks and back-references. A bound on length alone would not do, as 40 characters can keep the
// engine busy for hours, so this matcher counts its steps.
import type { Node } from "./parse";

const STEPS_PER_CHARACTER = 200;
const SPARE_STEPS = 1000;

interface Run {
  readonly text: string;
  readonly captures: Map<string, string | undefined>;
  steps: number;
}

/** Matches at a position, and then asks `next` about the position after the match. */
type Matcher = (run: Run, at: number, next: (at: number) => boolean) => boolean;

/** Gives the position after a match of a single character or assertion, or -1. */
function stepper(source: string, flags: string): (run: Run, at: number) => number {
  const token = new RegExp(source, `y${flags}`);
  return (run, at) => {
    if (--run.steps < 0) throw new RangeError("out of steps");
    token.lastIndex = at;
    return token.test(run.text) ? token.lastIndex : -1;
  };
}

function repeatMatcher({ item, min, max, lazy }: Node & { kind: "repeat" }, flags: string): Matcher {
  if (item.kind === "character") {
    // A loop, so that a long run needs no stack.
    const step = stepper(item.source, flags);
    return (run, at, next) => {
      const ends = [at];
      for (let end = step(run, at); end >= 0 && ends.length <= max; end = step(run, end)) ends.push(end);
      return (lazy ? ends.slice(min) : ends.slice(min).reverse()).some((end) => next(end));
    };
  }
  const match = matcherOf(item, flags);
  return (run, start, next) => {
    const from = (at: number, count: number): boolean => {
      const more = (): boolean =>
        count < max && match(run, at, (end) => (end > at || count < min) && from(end, count + 1));
      if (count < min) return more();
      return lazy ? next(at) || more() : more() || next(at);
    };
    return from(start, 0);
  };
}

function groupMatcher(match: Matcher, names: readonly string[]): Matcher {
  return (run, at, next) =>
    match(run, at, (end) => {
      const before = run.captures.get(names[0]);
      for (const name of names) run.captures.set(name, run.text.slice(at, end));
      if (next(end)) return true;
      for (const name of names) run.captures.set(name, before);
      return false;
    });
}

function matchesBefore(match: Matcher, run: Run, at: number): boolean {
  for (let start = at; start >= 0; start--) if (match(run, start, (end) => end === at)) return true;
  return false;
}

function planNode(node: Node, flags: string): Matcher {
  switch (node.kind) {
    case "character":
    case "assertion": {
      const step = stepper(node.source, flags);
      return (run, at, next) => {
        const end = step(run, at);
        return end >= 0 && next(end);
      };
    }
    case "sequence":
      return node.items
        .map((item) => matcherOf(item, flags))
        .reduceRight(
          (rest, first) => (run, at, next) => first(run, at, (end) => rest(run, end, next)),
          (_, at, next) => next(at),
        );
    case "choice": {
      const options = node.items.map((item) => matcherOf(item, flags));
      return (run, at, next) => options.some((option) => option(run, at, next));
    }
    case "repeat":
      return repeatMatcher(node, flags);
    case "group":
      return groupMatcher(matcherOf(node.item, flags), node.names);
    case "look": {
      const match = matcherOf(node.item, flags);
      return (run, at, next) =>
        (node.behind ? matchesBefore(match, run, at) : match(run, at, () => true)) !== node.negated && next(at);
    }
    case "reference":
      return (run, at, next) => {
        const captured = run.captures.get(node.name) ?? "";
        return run.text.startsWith(captured, at) && next(at + captured.length);
      };
  }
}

/** Entering a node is a step too, or choices among empty matches would be free. */
function matcherOf(node: Node, flags: string): Matcher {
  const match = planNode(node, flags);
  return (run, at, next) => {
    if (--run.steps < 0) throw new RangeError("out of steps");
    return match(run, at, next);
  };
}

/** A test that says no to a text that it cannot settle in a number of steps that grows with its length. */
export function boundedTest(root: Node, flags: string): (text: string) => boolean {
  const match = matcherOf(root, flags);
  return (text) => {
    const run: Run = { text, captures: new Map(), steps: SPARE_STEPS + STEPS_PER_CHARACTER * text.length };
    try {
      for (let at = 0; at <= text.length; at++) if (match(run, at, () => true)) return true;
    } catch (error) {
      if ((error as Error).name !== "RangeError") throw error;
    }
    return false;
  };
}
