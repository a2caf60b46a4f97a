import { at, type ByteWriter, descend, type Fields, isFields, mismatch, SerdeError, setField } from "@swage/codec";
import type { Message, Planner } from "../plan";
import type { Scanner } from "../scanner";
import { wrongWire } from "../wire";
import { closeLength, openLength, writeString } from "../write-items";
import { doubleType } from "./scalars";

// A document is a google.protobuf.Value. Each level of it is two or three messages, so it has a reader and a writer of
// its own, which keep the deepest that the limits allow within the call stack.

/** The tags of a Value's variants. */
const [NULL, NUMBER, STRING, BOOLEAN, MAP, LIST] = [0x08, 0x11, 0x1a, 0x20, 0x2a, 0x32];
/** The tags of an item or entry in a list or map, and of an entry's key and value. */
const [ITEM, KEY, VALUE] = [0x0a, 0x0a, 0x12];

function skipUnknown(input: Scanner, tag: number, known: readonly number[], depth: number): void {
  const expected = known.find((each) => each >>> 3 === tag >>> 3);
  if (expected !== undefined) throw wrongWire(tag, expected);
  input.skip(tag, depth);
}

/** `held` is what earlier parts of the same Value gave. One with no variant is null. */
function readValue(input: Scanner, end: number, held: unknown, depth: number): unknown {
  let value = held;
  while (input.position < end) {
    const tag = input.tag();
    if (tag === STRING) value = input.string();
    else if (tag === NUMBER) value = doubleType.read(input, undefined, depth);
    else if (tag === BOOLEAN) value = (input.varint() | input.high) !== 0;
    else if (tag === MAP) value = readItems(input, isFields(value) ? value : {}, depth);
    else if (tag === LIST) value = readItems(input, Array.isArray(value) ? value : [], depth);
    else if (tag === NULL) {
      input.varint();
      value = null;
    } else skipUnknown(input, tag, [NULL, NUMBER, STRING, BOOLEAN, MAP, LIST], depth);
  }
  input.close(end);
  return value;
}

function readItems(input: Scanner, into: Fields | unknown[], depth: number): unknown {
  const inner = descend(depth, input.limits);
  const end = input.open();
  while (input.position < end) {
    const tag = input.tag();
    if (tag !== ITEM) skipUnknown(input, tag, [ITEM], inner);
    else if (Array.isArray(into)) into.push(readValue(input, input.open(), null, inner));
    else readEntry(input, into, inner);
  }
  input.close(end);
  return into;
}

function readEntry(input: Scanner, map: Fields, depth: number): void {
  const end = input.open();
  let key = "";
  let value: unknown = null;
  while (input.position < end) {
    const tag = input.tag();
    if (tag === KEY) key = input.string();
    else if (tag === VALUE) value = readValue(input, input.open(), value, depth);
    else skipUnknown(input, tag, [KEY, VALUE], depth);
  }
  input.close(end);
  setField(map, key, value);
}

function exactDouble(value: number | bigint): number {
  const double = Number(value);
  if (typeof value === "number" || (Number.isFinite(double) && BigInt(double) === value)) return double;
  throw new SerdeError("a document's numbers are doubles in protobuf, and a double would change this one");
}

function open(out: ByteWriter, tag: number): number {
  out.byte(tag);
  return openLength(out);
}

export function documentMessage({ limits }: Planner): Message {
  function writeItem(out: ByteWriter, step: string | number, item: unknown, depth: number): void {
    const start = open(out, ITEM);
    try {
      if (typeof step === "number") write(out, item, depth);
      else {
        out.byte(KEY);
        writeString(out, step);
        const valueStart = open(out, VALUE);
        write(out, item, depth);
        closeLength(out, valueStart);
      }
    } catch (error) {
      throw at(error, step);
    }
    closeLength(out, start);
  }

  function write(out: ByteWriter, value: unknown, depth: number): void {
    if (typeof value === "string") {
      out.byte(STRING);
      writeString(out, value);
    } else if (typeof value === "number" || typeof value === "bigint") {
      out.byte(NUMBER);
      doubleType.write(out, exactDouble(value), depth);
    } else if (typeof value === "boolean" || value === null) {
      out.byte(value === null ? NULL : BOOLEAN);
      out.byte(value ? 1 : 0);
    } else if (Array.isArray(value)) {
      const [start, inner] = [open(out, LIST), descend(depth, limits)];
      for (let index = 0; index < value.length; index++) writeItem(out, index, value[index], inner);
      closeLength(out, start);
    } else if (isFields(value)) {
      const [start, inner] = [open(out, MAP), descend(depth, limits)];
      for (const key of Object.keys(value)) if (value[key] !== undefined) writeItem(out, key, value[key], inner);
      closeLength(out, start);
    } else {
      throw mismatch("a document value", value);
    }
  }

  return {
    merge: (input, end, held, depth) => [readValue(input, end, held?.[0], depth)],
    finish: (slots) => slots[0] ?? null,
    write,
  };
}
