import { atMember } from "@swage/codec";
import type { Member } from "@swage/schema";
import type { Field, Finisher, Message, Quick, Reader, Slots, Type } from "./plan";
import type { Scanner } from "./scanner";
import { DELIMITED, wrongWire } from "./wire";
import { closeLength, openLength } from "./write-items";

/** Tags below this are looked up in an array. */
const DENSE_TAGS = 2048;

interface Entry {
  readonly slot: number;
  readonly read: Reader;
  readonly quick: Quick;
}

interface MergeOptions {
  /** The member of each field, for the paths of errors. */
  readonly members?: readonly Member[];
  /** Takes a field that the message does not have, in place of skipping it. */
  readonly unknown?: (input: Scanner, tag: number, slots: Slots, depth: number) => void;
}

/** Plans the loop that reads a message's fields, in any order, into their slots. */
export function mergerOf(fields: readonly Field[], { members, unknown }: MergeOptions = {}): Message["merge"] {
  const entries = new Map(
    fields.flatMap(({ readers, quick }, slot) => readers.map(([tag, read]) => [tag, { slot, read, quick }])),
  );
  const size = Math.min(Math.max(0, ...entries.keys()) + 1, DENSE_TAGS);
  const dense = Array.from({ length: size }, (_, tag) => entries.get(tag));
  const tags = new Map([...entries.keys()].map((tag) => [tag >>> 3, tag]));
  const located = (error: unknown, entry: Entry | undefined): unknown =>
    members && entry ? atMember(error, members[entry.slot]) : error;

  function pass(input: Scanner, tag: number, slots: Slots, depth: number): void {
    const expected = tags.get(tag >>> 3);
    if (expected !== undefined) throw located(wrongWire(tag, expected), entries.get(expected));
    if (unknown) unknown(input, tag, slots, depth);
    else input.skip(tag, depth);
  }

  const count = fields.length;
  return (input, end, held, depth) => {
    const slots = held ?? new Array(count);
    while (input.position < end) {
      const tag = input.tag();
      const entry = tag < size ? dense[tag] : entries.get(tag);
      if (entry === undefined) {
        pass(input, tag, slots, depth);
        continue;
      }
      try {
        const { slot, quick } = entry;
        const number = quick === "count" ? input.count() : -1;
        if (number >= 0) slots[slot] = number;
        else slots[slot] = quick === "text" ? input.string() : entry.read(input, slots[slot], depth);
      } catch (error) {
        throw located(error, entry);
      }
    }
    input.close(end);
    return slots;
  };
}

/** The value of a field, from what is in its slot. */
export function valueIn({ finish, zero }: Pick<Field, "finish" | "zero">, draft: unknown): unknown {
  if (draft === undefined) return zero?.();
  return finish === undefined ? draft : finish(draft);
}

/** A message as the value of a field. */
export function embedded({ merge, finish, write }: Message): Type {
  return {
    wire: DELIMITED,
    read: (input, held, depth) => merge(input, input.open(), held as Slots | undefined, depth),
    finish: finish as Finisher,
    zero: () => finish([]),
    write(out, value, depth) {
      const start = openLength(out);
      write(out, value, depth);
      closeLength(out, start);
    },
  };
}

/** A message whose one field holds the whole value. */
export function wrapper(field: Field): Message {
  return { merge: mergerOf([field]), finish: (slots) => valueIn(field, slots[0]), write: field.write };
}
