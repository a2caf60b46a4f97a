import type { Limits, Writer } from "@swage/codec";
import type { Member } from "@swage/schema";
import type { Scanner } from "./scanner";

// A field may come many times, and the parts of a message are to be merged. So reading first gathers a draft, and
// makes the value only when no more of it can follow.

/** Reads one occurrence. `held` is the draft that earlier ones left, and the result takes its place. */
export type Reader = (input: Scanner, held: unknown, depth: number) => unknown;
/** Makes the value from a draft. */
export type Finisher = (draft: unknown) => unknown;

/** How one value is read and written, without a tag. */
export interface Type {
  readonly wire: number;
  /** A scalar gives undefined where its zero is no value of the shape, such as an empty string for a timestamp. */
  readonly read: Reader;
  /** Undefined for a scalar, which is its own draft. */
  readonly finish: Finisher | undefined;
  /** The value that is read from no bytes. */
  readonly zero: () => unknown;
  readonly write: Writer;
  readonly quick?: Quick;
}

/**
 * Marks the two commonest types, whose commonest values the loops over fields and items handle themselves, since a call
 * through a closure costs as much as the work. A `count` is a plain varint, for which any number from 0 to 2^31 will do.
 */
export type Quick = "text" | "count" | undefined;

/** How one member is read and written, with its tags. */
export interface Field {
  /** For each tag that it takes. */
  readonly readers: readonly (readonly [tag: number, read: Reader])[];
  readonly finish: Finisher | undefined;
  /** What it reads as when absent. Undefined where absence can be told from a value. */
  readonly zero: (() => unknown) | undefined;
  readonly write: Writer;
  /** That of its type, for a field with one value. */
  readonly quick?: Quick;
}

/** The draft of a message has a slot for each field. */
export type Slots = unknown[];

/** The content of a message, without its length. */
export interface Message {
  readonly merge: (input: Scanner, end: number, held: Slots | undefined, depth: number) => Slots;
  readonly finish: (slots: Slots) => unknown;
  readonly write: Writer;
}

export interface Planner {
  readonly strict: boolean;
  readonly limits: Limits;
  /** Whether an absent scalar or collection reads as its zero value. */
  fillsZero(member: Member, zero: unknown): boolean;
  /** The member as one value, so a collection is in a wrapper. */
  type(member: Member): Type;
  field(member: Member, number: number): Field;
}
