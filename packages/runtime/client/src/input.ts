import { atRoot, type Fields, getField, isFields, isInheritedName, mismatch } from "@swage/codec";
import { membersOf, type Schema } from "@swage/schema";
import { discard } from "@swage/transport";
import type { Call } from "./call";
import type { Scope } from "./scope";

/** The input as an object that can be spread: members that an instance has through its prototype become its own. */
export function plainInput(schema: Schema, input: unknown): Fields {
  if (!isFields(input)) throw atRoot(mismatch("an object", input), schema);
  if (Object.getPrototypeOf(input) === Object.prototype) return input;
  const members = membersOf(schema).map(({ name }) => [name, getField(input, name, isInheritedName(name))]);
  return { ...input, ...Object.fromEntries(members.filter(([, value]) => value !== undefined)) };
}

/**
 * Looks after a stream until a transport has it. An error that it has meanwhile waits for its reader and does not crash
 * the process, and it is closed if the call fails first.
 */
export function guardUpload(stream: unknown, scope: Scope, call: Call): void {
  (stream as { on?(event: string, listener: () => void): void } | undefined)?.on?.("error", () => {});
  const attempt = scope === call.scope ? 1 : call.attempts;
  scope.onEnd(() => scope.reason && call.transmitted < attempt && discard(stream));
}
