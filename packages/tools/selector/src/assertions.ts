import { type Attribute, isPresent, itemsOf, Projection, textOf } from "./attributes";
import type { Side } from "./comparators";
import type { Predicate } from "./steps";
import type { Assertion, Expression, Operand } from "./syntax";
import type { Variables } from "./variables";

type Scoped<T> = (scope: Attribute, variables: Variables) => T;

/** Plans `[...]` and `[@...]`. */
export function planAttribute({ kind, path, assertions }: Extract<Expression, { path: unknown }>): Predicate {
  const { read } = path;
  if (assertions.length === 0) return (shape, variables) => isPresent(read(shape, variables));
  const checks = assertions.map(planAssertion);
  const holds: Scoped<boolean> = (scope, variables) => checks.every((check) => check(scope, variables));
  if (kind === "attribute") return (shape, variables) => holds(read(shape, variables), variables);
  return (shape, variables) => itemsOf(read(shape, variables)).some((item) => item !== null && holds(item, variables));
}

function planAssertion({ left, comparator, right, ignoreCase }: Assertion): Scoped<boolean> {
  const [readLeft, ...readRight] = [left, ...right].map((operand) => planOperand(operand, ignoreCase));
  return (scope, variables) => {
    const side = readLeft(scope, variables);
    return readRight.some((read) => comparator(side, read(scope, variables)));
  };
}

function planOperand(operand: Operand, ignoreCase: boolean): Scoped<Side> {
  const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
  if (typeof operand === "string") {
    const side = { texts: [fold(operand)], isProjection: false };
    return () => side;
  }
  return (scope, variables) => {
    const value = operand.read(scope, variables);
    const texts: string[] = [];
    for (const item of itemsOf(value)) if (item !== null) texts.push(fold(textOf(item, operand.kind)));
    return { texts, isProjection: value instanceof Projection };
  };
}
