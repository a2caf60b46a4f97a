import type { ValuePath } from "../events";

export interface ValueOptions {
  /** Checks only what a client depends on: no reference, no model's own pattern, and little of a lenient shape. */
  readonly loading?: boolean;
  /** Leaves out @length, @range, @pattern and the like. */
  readonly unconstrained?: boolean;
  /** Makes a missing member or a broken constraint a warning. */
  readonly allowConstraintErrors?: boolean;
  /** Makes a zero that is out of range a warning, since Smithy 1.0 implied such defaults. */
  readonly allowZero?: boolean;
  /** Lets null stand for an optional member. */
  readonly allowNulls?: boolean;
  /** A blob is in base64, and not plain text. */
  readonly base64?: boolean;
  /** A timestamp is a number, whatever its format. */
  readonly epochSeconds?: boolean;
}

export interface Fault {
  /** Completes a sentence about the part of the value that is wrong. */
  readonly message: string;
  /** `form`: it cannot be read at all, for its JSON type, a missing member or the like. */
  readonly kind?: "form" | "choice" | "length";
  readonly severity?: "WARNING" | undefined;
  /** What follows the rule's id in the event's. */
  readonly subId?: string;
}

export interface ValueProblem extends Fault {
  readonly path: ValuePath;
  readonly atKey: true | undefined;
}

/** Such as `.headers[0] must be a string`, to follow the name of the value. */
export function describeProblem({ path, atKey, message, subId }: ValueProblem): string {
  const isUnknown = subId?.startsWith("UnknownMember");
  const steps = (isUnknown ? path.slice(0, -1) : path).map((step) =>
    typeof step === "string" && /^[a-z]\w*$/.test(step) ? `.${step}` : `[${JSON.stringify(step)}]`,
  );
  return `${steps.join("")}${atKey && !isUnknown ? " (the key)" : ""} ${message}`;
}
