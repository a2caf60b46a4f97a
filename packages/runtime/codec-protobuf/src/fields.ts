import {
  at,
  atKey,
  type ByteWriter,
  descend,
  expectFields,
  expectList,
  type Fields,
  isOwnKey,
  type Limits,
  SerdeError,
  setField,
} from "@swage/codec";
import type { Schema } from "@swage/schema";
import { mergerOf, valueIn } from "./message";
import type { Field, Reader, Slots, Type } from "./plan";
import { textType } from "./types/scalars";
import { DELIMITED, tagOf } from "./wire";
import { closeLength, isCount, openLength, writeString, writeVarint } from "./write-items";

/** For places where a value cannot be left out. */
export function expectValue(value: unknown): unknown {
  if (value === undefined) throw new SerdeError("expected a value, got the zero that stands for none");
  return value;
}

/** Every scalar's zero is all zero bytes, and no other value is. */
function isZeroFrom({ bytes, length }: ByteWriter, start: number): boolean {
  for (let index = length - 1; index >= start; index--) if (bytes[index] !== 0) return false;
  return true;
}

/** A field with one value. As in proto3, a scalar's zero is the same as its absence, and is not written. */
export function singleField(number: number, type: Type): Field {
  const { read, finish, zero, write } = type;
  const tag = tagOf(number, type.wire);
  const isScalar = finish === undefined;
  return {
    readers: [[tag, read]],
    finish,
    zero: isScalar ? zero : undefined,
    quick: type.quick,
    write(out, value, depth) {
      const before = out.length;
      writeVarint(out, tag);
      const start = out.length;
      write(out, value, depth);
      if (isScalar && out.bytes[start] === 0 && isZeroFrom(out, start)) out.length = before;
    },
  };
}

/** Numbers are written packed, and read either way. */
export function listField(number: number, type: Type, limits: Limits): Field {
  const { wire, read, finish, write } = type;
  const tag = tagOf(number, DELIMITED);
  const isPacked = wire !== DELIMITED;
  const holdsCounts = type.quick === "count";
  const readOne: Reader = (input, held, depth) => {
    const list = (held ?? []) as unknown[];
    const inner = descend(depth, limits);
    try {
      const draft = read(input, undefined, inner);
      list.push(expectValue(finish === undefined ? draft : finish(draft)));
    } catch (error) {
      throw at(error, list.length);
    }
    return list;
  };
  const readPacked: Reader = (input, held, depth) => {
    const list = (held ?? []) as unknown[];
    const inner = descend(depth, limits);
    const end = input.open();
    try {
      while (input.position < end) {
        const number = holdsCounts ? input.count() : -1;
        list.push(number >= 0 ? number : expectValue(read(input, undefined, inner)));
      }
    } catch (error) {
      throw at(error, list.length);
    }
    input.close(end);
    return list;
  };
  return {
    readers: [[tagOf(number, wire), readOne], ...(isPacked ? [[tag, readPacked] as const] : [])],
    finish: undefined,
    zero: () => [],
    write(out, value, depth) {
      const list = expectList(value);
      const inner = descend(depth, limits);
      if (list.length === 0) return;
      if (isPacked) writeVarint(out, tag);
      const start = isPacked ? openLength(out) : 0;
      let index = 0;
      try {
        for (; index < list.length; index++) {
          if (!isPacked) writeVarint(out, tag);
          const item = list[index];
          if (holdsCounts && isCount(item)) writeVarint(out, item);
          else write(out, item, inner);
        }
      } catch (error) {
        throw at(error, index);
      }
      if (isPacked) closeLength(out, start);
    },
  };
}

const keyType: Type = { ...textType, read: (input) => input.key(), quick: undefined };

/** Each entry is a message of a key and a value. Of two with one key, the last counts. */
export function mapField(number: number, type: Type, limits: Limits, schema: Schema): Field {
  const tag = tagOf(number, DELIMITED);
  const [keyTag, valueTag] = [tagOf(1, DELIMITED), tagOf(2, type.wire)];
  const mergeEntry = mergerOf([singleField(1, keyType), singleField(2, type)]);
  const read: Reader = (input, held, depth) => {
    const map = (held ?? {}) as Fields;
    const inner = descend(depth, limits);
    const entry: Slots = ["", undefined];
    try {
      mergeEntry(input, input.open(), entry, inner);
      setField(map, entry[0] as string, expectValue(valueIn(type, entry[1])));
    } catch (error) {
      throw atKey(error, schema, entry[0] as string);
    }
    return map;
  };
  return {
    readers: [[tag, read]],
    finish: undefined,
    zero: () => ({}),
    write(out, value, depth) {
      const map = expectFields(value);
      const inner = descend(depth, limits);
      for (const key in map) {
        const item = isOwnKey(map, key) ? map[key] : undefined;
        if (item === undefined) continue;
        writeVarint(out, tag);
        const start = openLength(out);
        try {
          out.byte(keyTag);
          writeString(out, key);
          out.byte(valueTag);
          type.write(out, item, inner);
        } catch (error) {
          throw atKey(error, schema, key);
        }
        closeLength(out, start);
      }
    },
  };
}
