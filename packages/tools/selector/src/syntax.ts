import type { Comparator } from "./comparators";
import type { Path } from "./paths";

/** Expressions, each of which takes what the one before it yields. `*` is the empty sequence. */
export type Sequence = readonly Expression[];

export type Expression =
  | { readonly kind: "type"; readonly types: ReadonlySet<string> }
  | { readonly kind: "attribute"; readonly path: Path; readonly assertions: readonly Assertion[] }
  | { readonly kind: "scoped"; readonly path: Path; readonly assertions: readonly Assertion[] }
  /** With no relationships, every one but `trait`. */
  | { readonly kind: "neighbor"; readonly reverse: boolean; readonly relationships?: readonly string[] }
  /** `~>`. The language has no spelling for its reverse, which only `invert` makes. */
  | { readonly kind: "closure"; readonly reverse: boolean }
  | { readonly kind: FunctionName; readonly args: readonly Sequence[] }
  | { readonly kind: "set"; readonly name: string; readonly args: readonly Sequence[] }
  | { readonly kind: "get"; readonly name: string };

export type FunctionName = "test" | "is" | "not" | "in" | "root" | "recursive" | "topdown";

/** Literal text, or a path from the attribute in scope. */
export type Operand = string | Path;

export interface Assertion {
  readonly left: Operand;
  readonly comparator: Comparator;
  readonly right: readonly Operand[];
  readonly ignoreCase: boolean;
}

/** Whether an expression passes the check, at any depth. What `:root` holds is isolated, and is not looked at. */
export function contains(sequence: Sequence, check: (expression: Expression) => boolean): boolean {
  return sequence.some(
    (each) => check(each) || ("args" in each && each.kind !== "root" && each.args.some((arg) => contains(arg, check))),
  );
}

export function setsVariables(sequence: Sequence): boolean {
  return contains(sequence, ({ kind }) => kind === "set");
}

/** The variables that are read before the sequence itself is sure to have set them. */
export function freeVariables(sequence: Sequence): string[] {
  const free = new Set<string>();
  for (const expression of sequence.toReversed()) {
    if (expression.kind === "set") free.delete(expression.name);
    for (const name of variablesRead(expression)) free.add(name);
  }
  return [...free];
}

export function variablesRead(expression: Expression): string[] {
  if (expression.kind === "get") return [expression.name];
  if ("args" in expression) return expression.kind === "root" ? [] : expression.args.flatMap(freeVariables);
  if (!("path" in expression)) return [];
  const operands = expression.assertions.flatMap(({ left, right }) => [left, ...right]);
  return [expression.path, ...operands].flatMap((operand) => (typeof operand === "string" ? [] : operand.variables));
}

/** The sequence that leads from each result back to its starting shapes. Undefined where there is none. */
export function invert(sequence: Sequence): Sequence | undefined {
  if (setsVariables(sequence) || freeVariables(sequence).length > 0) return undefined;
  const inverted = sequence.map(invertExpression).reverse();
  return inverted.every((each) => each !== undefined) ? inverted : undefined;
}

function invertExpression(expression: Expression): Expression | undefined {
  switch (expression.kind) {
    case "neighbor":
    case "closure":
      return { ...expression, reverse: !expression.reverse };
    case "is":
    case "recursive": {
      const args = expression.args.map(invert);
      return args.every((arg) => arg !== undefined) ? { ...expression, args } : undefined;
    }
    case "root":
    case "topdown":
      return undefined;
    default:
      return expression;
  }
}
