import { SerdeError } from "@swage/codec";

/** The wire types, which are the low three bits of a tag. */
export const VARINT = 0;
export const FIXED64 = 1;
export const DELIMITED = 2;
export const GROUP_START = 3;
export const GROUP_END = 4;
export const FIXED32 = 5;

const WIRE_NAMES = ["a varint", "64 bits", "delimited bytes", "a group", "the end of a group", "32 bits"];

export const tagOf = (number: number, wire: number): number => number * 8 + wire;

/** The error for a known field that comes with another wire type. Skipping it would pass its zero off as its value. */
export function wrongWire(tag: number, expected: number): SerdeError {
  const found = WIRE_NAMES[tag & 7] ?? "a bad wire type";
  return new SerdeError(`expected ${WIRE_NAMES[expected & 7]} in field ${tag >>> 3}, got ${found}`);
}

/** For turning floats into their bits and back. */
export const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
