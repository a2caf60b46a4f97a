import type { decode as Decode, TagDecoder } from "cborg";
import { Decimal } from "../differences";

const magnitude = (bytes: unknown): bigint =>
  (bytes as Uint8Array).reduce((sum, byte) => sum * 256n + BigInt(byte), 0n);

const TAGS: Record<number, TagDecoder> = {
  1: (content) => new Date(Math.round(Number(content()) * 1000)),
  2: (content) => magnitude(content()),
  3: (content) => -1n - magnitude(content()),
  4: (content) => {
    const [exponent, mantissa] = content() as [number, number | bigint];
    return new Decimal(`${mantissa}e${exponent}`);
  },
};

let decode: typeof Decode;

/** Must come before `parseCbor`. cborg cannot be imported with this module: CJS cannot require it, and it needs TextEncoder. */
export async function loadCborParser(): Promise<void> {
  ({ decode } = await import("cborg"));
}

/** Lengths may be definite or not, and a number may have any width that holds it exactly. */
export function parseCbor(bytes: Uint8Array): unknown {
  return decode(bytes, { tags: TAGS, rejectDuplicateMapKeys: true, coerceUndefinedToNull: true, strictUtf8: true });
}
