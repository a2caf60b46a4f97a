/** The wire types, which are the low three bits of a tag. */
export const VARINT = 0;
export const FIXED64 = 1;
export const DELIMITED = 2;
export const GROUP_START = 3;
export const GROUP_END = 4;
export const FIXED32 = 5;

export const WIRE_NAMES = ["a varint", "64 bits", "delimited bytes", "a group", "the end of a group", "32 bits"];

export const tagOf = (number: number, wire: number): number => number * 8 + wire;

/** For turning floats into their bits and back. */
export const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
