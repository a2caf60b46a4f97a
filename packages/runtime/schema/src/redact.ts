import { asMember, elementOf, keyOf, type Member, memberOf, traitOf } from "./members";
import type { Schema } from "./schema";

/** What stands in the place of a sensitive value. */
export const REDACTED = "<redacted>";
/** Deeper values are of no use in a log, and may be circular. */
const MAX_DEPTH = 100;

function redactMember(member: Member, value: unknown, depth: number): unknown {
  const { target } = member;
  if (value === undefined || value === null) return value;
  if (traitOf(member, "sensitive") || depth > MAX_DEPTH) return REDACTED;
  if (target.traits.streaming) return "<stream>";
  if (!("members" in target)) return value;
  // A value of the wrong type cannot be walked, and may hold what the schema would have marked.
  if (typeof value !== "object" || Array.isArray(value) !== (target.kind === "list")) return REDACTED;
  if (Array.isArray(value)) return value.map((item) => redactMember(elementOf(target), item, depth + 1));
  const entries = Object.entries(value);
  if (target.kind === "map") {
    if (traitOf(keyOf(target), "sensitive")) return REDACTED;
    return Object.fromEntries(entries.map(([key, item]) => [key, redactMember(elementOf(target), item, depth + 1)]));
  }
  if (target.kind === "union" && "$unknown" in value && Array.isArray(value.$unknown)) {
    return { $unknown: [value.$unknown[0], REDACTED] };
  }
  return Object.fromEntries(
    entries.flatMap(([name, item]) => {
      const child = memberOf(target, name);
      return child ? [[name, redactMember(child, item, depth + 1)]] : [];
    }),
  );
}

/** A copy that is safe to log: sensitive values and streams are replaced, and what the schema lacks is left out. */
export function redact(schema: Schema, value: unknown): unknown {
  return redactMember(asMember(schema), value, 0);
}
