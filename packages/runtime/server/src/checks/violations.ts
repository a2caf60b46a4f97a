import { type Member, REDACTED, traitOf } from "@swage/schema";

/** More would cost the server more than the request cost its sender. */
export const MAX_VIOLATIONS = 20;
const SHOWN_KEY_LENGTH = 100;

/** A member's name, a list's index or a map's key. Only a key is part of the value. */
type Step = string | number | { readonly key: string };

export interface Violation {
  /** From the outside in. It is built on the way out, so a valid value costs no path. */
  path: Step[];
  /** Finishes the sentence "Member must …". */
  rule: string;
  length?: number | undefined;
}

/** Adds what was found in a container's child to what the container has found so far. */
export function gather(all: Violation[] | undefined, found: Violation[], step?: Step): Violation[] {
  if (step !== undefined) for (const { path } of found) path.unshift(step);
  return all ? [...all, ...found].slice(0, MAX_VIOLATIONS) : found;
}

/** `gather` for a member, without what it must not show: a sensitive value's keys and length, or anything internal. */
export function gatherMember(
  all: Violation[] | undefined,
  found: Violation[],
  member: Member,
  step?: Step,
): Violation[] {
  if (member.traits.internal) return gather(all, [{ path: [], rule: "be valid" }]);
  if (!traitOf(member, "sensitive")) return gather(all, found, step);
  const hidden = found.map(({ path, rule }) => ({
    path: path.map((each) => (typeof each === "object" ? REDACTED : each)),
    rule,
  }));
  return gather(all, hidden, step);
}

function spell(step: Step): string {
  if (typeof step !== "object") return `/${step}`;
  const key = step.key.length > SHOWN_KEY_LENGTH ? `${step.key.slice(0, SHOWN_KEY_LENGTH)}…` : step.key;
  return `/${key.replaceAll("~", "~0").replaceAll("/", "~1")}`;
}

/** A `smithy.framework#ValidationExceptionField`, whose path is a JSON Pointer. */
export function fieldOf({ path: steps, rule, length }: Violation): { path: string; message: string } {
  const path = steps.map(spell).join("");
  const value = length === undefined ? "Value" : `Value with length ${length}`;
  return { path, message: `${value} at '${path}' failed to satisfy constraint: Member must ${rule}` };
}

export function summaryOf(violations: readonly Violation[]): string {
  const { length } = violations;
  const count = `${length < MAX_VIOLATIONS ? "" : "At least "}${length} validation error${length === 1 ? "" : "s"}`;
  return `${count} detected. ${violations.map((violation) => fieldOf(violation).message).join("; ")}`;
}
