import { type Member, membersOf, type Schema } from "@swage/schema";

const SLOTS = 64;

/** A member under its key as an encoder writes it, which takes two bytes or more. */
export interface Encoded<Field> {
  readonly key: Uint8Array;
  readonly field: Field;
  /** Another in the same slot. */
  readonly next: Encoded<Field> | undefined;
}

const slotAt = (bytes: Uint8Array, start: number): number => (bytes[start] * 5 + bytes[start + 1]) & (SLOTS - 1);

/** A shape's members, found by the bytes of a key, so that no string is made and hashed for it. */
export class MemberTable<Field> {
  /** For a key in any other form. */
  readonly byName: Map<string, Field> = new Map();
  private readonly slots: (Encoded<Field> | undefined)[] = new Array(SLOTS).fill(undefined);

  constructor(
    schema: Schema,
    fieldOf: (member: Member) => Field,
    encode: (name: string) => Uint8Array,
    nameOf: (member: Member) => string = (member) => member.name,
  ) {
    for (const member of membersOf(schema)) {
      const field = fieldOf(member);
      const key = encode(nameOf(member));
      const slot = slotAt(key, 0);
      this.slots[slot] = { key, field, next: this.slots[slot] };
      this.byName.set(nameOf(member), field);
    }
  }

  /** The member whose key stands at `start`. */
  find(source: Uint8Array, start: number): Encoded<Field> | undefined {
    if (start + 1 >= source.length) return undefined;
    for (let entry = this.slots[slotAt(source, start)]; entry !== undefined; entry = entry.next) {
      const { key } = entry;
      if (start + key.length > source.length) continue;
      // Names in one slot start alike, and differ sooner from the end.
      let i = key.length - 1;
      while (i >= 0 && key[i] === source[start + i]) i--;
      if (i < 0) return entry;
    }
    return undefined;
  }
}
