/** One character for each byte of a stretch. Buffer's method takes any Uint8Array, so no view has to be made. */
export function latin1Between(bytes: Uint8Array, start: number, end: number): string {
  return Buffer.prototype.latin1Slice.call(bytes, start, end);
}
