// RFC 8949. An item's first byte has its major type in the top three bits, and its argument or the
// argument's size in the other five.

export const MAJOR_BITS = 0xe0;
export const UNSIGNED = 0x00;
export const NEGATIVE = 0x20;
export const BYTES = 0x40;
export const TEXT = 0x60;
export const ARRAY = 0x80;
export const MAP = 0xa0;
export const TAG = 0xc0;
export const SIMPLE = 0xe0;

export const ARGUMENT_BITS = 0x1f;
export const ONE_BYTE = 24;
export const TWO_BYTES = 25;
export const FOUR_BYTES = 26;
export const EIGHT_BYTES = 27;
export const INDEFINITE = 31;

export const FALSE = 0xf4;
export const TRUE = 0xf5;
export const NULL = 0xf6;
export const UNDEFINED = 0xf7;
export const FLOAT16 = 0xf9;
export const FLOAT32 = 0xfa;
export const FLOAT64 = 0xfb;
export const BREAK = 0xff;

export const TAG_DATE_TIME = 0;
export const TAG_EPOCH_SECONDS = 1;
export const TAG_BIGNUM = 2;
export const TAG_NEGATIVE_BIGNUM = 3;
export const TAG_DECIMAL = 4;

const MAJOR_NAMES = ["an integer", "an integer", "bytes", "a string", "a list", "a map", "a tagged value"];

export const isInteger = (initial: number): boolean => initial < BYTES;
export const isFloat = (initial: number): boolean => initial >= FLOAT16 && initial <= FLOAT64;

/** Names the type of an item, from its first byte. */
export function describe(initial: number): string {
  if (initial === FALSE || initial === TRUE) return "a boolean";
  if (initial === NULL || initial === UNDEFINED) return "null";
  if (initial === BREAK) return "a break";
  return MAJOR_NAMES[initial >> 5] ?? (isFloat(initial) ? "a float" : "a simple value");
}

/** The value of an IEEE 754 half-precision float. */
export function fromHalf(bits: number): number {
  const exponent = (bits >> 10) & 0x1f;
  const fraction = bits & 0x3ff;
  const sign = bits & 0x8000 ? -1 : 1;
  if (exponent === 0x1f) return fraction === 0 ? sign * Number.POSITIVE_INFINITY : Number.NaN;
  return sign * (exponent === 0 ? fraction * 2 ** -24 : (fraction + 0x400) * 2 ** (exponent - 25));
}

/** Room to turn eight bytes into a number and back, so that no buffer needs a DataView of its own. */
export const scratch: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
