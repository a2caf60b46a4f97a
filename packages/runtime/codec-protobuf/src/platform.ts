import { decodeLatin1 } from "@swage/codec";

/** One character for each byte of a stretch. */
export function latin1Between(bytes: Uint8Array, start: number, end: number): string {
  return decodeLatin1(bytes.subarray(start, end));
}
