import { type Member, membersOf, type Schema } from "@swage/schema";
import { mismatch, SerdeError } from "./errors";

export type Fields = Record<string, unknown>;

const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

export function isBytes(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array || tagOf(value) === "[object Uint8Array]";
}

export function isDate(value: unknown): value is Date {
  return value instanceof Date || tagOf(value) === "[object Date]";
}

/** Whether a value's data is in its properties. A Map, Set, Date or Promise would be written as `{}`. */
export function isFields(value: unknown): value is Fields {
  if (typeof value !== "object" || value === null) return false;
  return value.constructor === Object || tagOf(value) === "[object Object]";
}

export function expectString(value: unknown): string {
  if (typeof value !== "string") throw mismatch("a string", value);
  return value;
}

export function expectBoolean(value: unknown): boolean {
  if (typeof value !== "boolean") throw mismatch("a boolean", value);
  return value;
}

export function expectBytes(value: unknown): Uint8Array {
  if (!isBytes(value)) throw mismatch("a Uint8Array", value);
  return value;
}

export function expectList(value: unknown): unknown[] {
  if (!Array.isArray(value)) throw mismatch("a list", value);
  return value;
}

export function expectFields(value: unknown): Fields {
  if (!isFields(value)) throw mismatch("an object", value);
  return value;
}

/** Sets a property whose name is data, so `__proto__` is a key like any other. */
export function setField(target: Fields, key: string, value: unknown): void {
  if (key === "__proto__")
    Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
  else target[key] = value;
}

/** Whether every object seems to have this property, so that only an own one counts as a member. */
export function isInheritedName(name: string): boolean {
  return name in Object.prototype;
}

/** Reads a member. `inherited` is `isInheritedName(name)`, worked out while planning. */
export function getField(source: Fields, name: string, inherited: boolean): unknown {
  return inherited && !Object.hasOwn(source, name) ? undefined : source[name];
}

/** The key of the one variant that a union value sets: a member's name or `$unknown`. */
export function variantOf(union: Fields): string {
  let found: string | undefined;
  for (const key in union) {
    if (union[key] === undefined || union[key] === null) continue;
    if (found !== undefined) throw twoVariants(found, key);
    found = key;
  }
  if (found === undefined) throw noVariant();
  return found;
}

export function twoVariants(first: string, second: string): SerdeError {
  return new SerdeError(`a union holds one member, but has both "${first}" and "${second}"`);
}

export function noVariant(): SerdeError {
  return new SerdeError("a union holds one member, but has none");
}

/** The name and value of `{ $unknown: [name, value] }`, for a `key` that is no member of the union. */
export function unknownVariant(union: Fields, key: string): readonly [name: string, value: unknown] {
  const variant = union[key];
  if (key !== "$unknown") throw new SerdeError(`the union has no member "${key}"`);
  if (!Array.isArray(variant) || typeof variant[0] !== "string")
    throw mismatch("$unknown to be [name, value]", variant);
  return [variant[0], variant[1]];
}

/** A planner's table of members, keyed by their name in the value or on the wire. */
export function tableOf<Entry>(
  schema: Schema,
  entry: (member: Member) => Entry,
  key: (member: Member) => string = (member) => member.name,
): Map<string, Entry> {
  return new Map(membersOf(schema).map((member) => [key(member), entry(member)]));
}
