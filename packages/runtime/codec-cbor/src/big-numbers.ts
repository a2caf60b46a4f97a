import { checkDigits, decodeHex, encodeHex, expectBigInteger, type Limits } from "@swage/codec";

/** Just under log10(256). */
const DIGITS_PER_BYTE = 2.4;
/** A decimal that needs more leading zeros than this is spelt with an exponent. */
const MOST_LEADING_ZEROS = 32;

/** The content of tag 2 or 3 as an integer. */
export function fromBignum(bytes: Uint8Array, isNegative: boolean, limits: Limits): bigint {
  const first = bytes.findIndex((byte) => byte !== 0);
  const significant = bytes.subarray(first < 0 ? bytes.length : first);
  checkDigits((significant.length - 1) * DIGITS_PER_BYTE, limits);
  const magnitude = BigInt(`0x0${encodeHex(significant)}`);
  return expectBigInteger(isNegative ? -1n - magnitude : magnitude, limits);
}

/** The content of tag 2 for a number that is not negative. */
export function toBignum(value: bigint): Uint8Array {
  const digits = value === 0n ? "" : value.toString(16);
  return decodeHex(digits.length % 2 === 0 ? digits : `0${digits}`);
}

/** `mantissa × 10^exponent` as text with exactly the mantissa's digits. */
export function formatDecimal(mantissa: number | bigint, exponent: number | bigint): string {
  const sign = mantissa < 0 ? "-" : "";
  const digits = `${mantissa}`.slice(sign.length);
  const places = -Number(exponent);
  if (places === 0) return `${mantissa}`;
  if (places < 0 || places - digits.length > MOST_LEADING_ZEROS) return `${mantissa}e${exponent}`;
  const padded = digits.padStart(places + 1, "0");
  return `${sign}${padded.slice(0, -places)}.${padded.slice(-places)}`;
}
