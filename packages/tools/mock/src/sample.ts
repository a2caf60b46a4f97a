import { type Fields, setField } from "@swage/codec";
import { elementOf, identityOf, keyOf, type Member, membersOf, type Schema, traitOf } from "@swage/schema";
import { constraintTest } from "@swage/server";
import { pick, type Random, sizeWithin } from "./random";
import { simpleValues } from "./simple";

/** Below this depth, and after this many values, only what the model demands is made. */
const FULL_DEPTH = 4;
const FULL_VALUES = 400;
const TRIES = 200;

/** No value could be found that meets a member's constraints. */
export class NoSample extends Error {}

/** Makes values that meet their constraints. One instance serves one answer. */
export class Sampler {
  #made = 0;
  /** The shapes being made beyond the full depth, where to meet one again is to go round for ever. */
  readonly #open = new Set<Schema>();

  constructor(private readonly random: Random) {}

  /** Throws `NoSample`. */
  value(member: Member, depth = 0): unknown {
    const { target } = member;
    this.#made++;
    if (!("members" in target)) return this.#simple(member);
    const isSparing = depth > FULL_DEPTH || this.#made > FULL_VALUES;
    if (isSparing && this.#open.has(target)) throw new NoSample(`${target.id} has no value that ends`);
    if (isSparing) this.#open.add(target);
    try {
      if (target.kind === "structure") return this.fields(membersOf(target), depth + 1, isSparing);
      return target.kind === "union"
        ? this.#variant(target, depth + 1)
        : this.#collection(member, depth + 1, isSparing);
    } finally {
      if (isSparing) this.#open.delete(target);
    }
  }

  /** An optional member for which there is no value is left out. */
  fields(members: readonly Member[], depth = 0, onlyRequired = false): Fields {
    const fields: Fields = {};
    for (const member of members) {
      const { required, jsonUnknown, internal } = member.traits;
      if (!required && (onlyRequired || jsonUnknown || internal)) continue;
      const value = required ? this.value(member, depth) : this.#attempt(member, depth);
      if (value !== undefined) setField(fields, member.name, value);
    }
    return fields;
  }

  #attempt(member: Member, depth: number): unknown {
    try {
      return this.value(member, depth);
    } catch (error) {
      if (error instanceof NoSample) return undefined;
      throw error;
    }
  }

  #simple(member: Member): unknown {
    const [next, fits] = [simpleValues(member, this.random), constraintTest(member)];
    for (let tries = 0; tries < TRIES; tries++) {
      const value = next();
      if (fits(value)) return value;
    }
    throw new NoSample(`no value was found that meets the constraints of ${member.name} (${member.target.id})`);
  }

  #variant(union: Schema, depth: number): Fields {
    const left = membersOf(union).filter(
      ({ traits, target }) => !traits.jsonUnknown && !(union.traits.streaming && target.traits.error),
    );
    while (left.length > 0) {
      const member = pick(left, this.random);
      const value = this.#attempt(member, depth);
      if (value !== undefined) return { [member.name]: value };
      left.splice(left.indexOf(member), 1);
    }
    throw new NoSample(`no value was found for any member of ${union.id}`);
  }

  #collection(member: Member, depth: number, isSparing: boolean): unknown {
    const { name, target } = member;
    const length = traitOf(member, "length") ?? {};
    const size = sizeWithin(length, isSparing ? [0, 0] : [1, 2], this.random);
    const element = { ...elementOf(target), name };
    const isMap = target.kind === "map";
    const isUnique = traitOf(member, "uniqueItems");
    const entries = new Map<unknown, unknown>();
    for (let misses = 0; entries.size < size && misses < TRIES + size * 20; misses++) {
      const [key, item] = [isMap ? this.#attempt(keyOf(target), depth) : entries.size, this.#attempt(element, depth)];
      if (key === undefined || item === undefined) break;
      entries.set(isUnique ? identityOf(item) : key, item);
    }
    if (entries.size < (length.min ?? 0)) throw new NoSample(`too few values were found for ${name} (${target.id})`);
    return isMap ? Object.fromEntries(entries) : [...entries.values()];
  }
}
