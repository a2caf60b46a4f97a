export const ON_NODE: boolean = true;

/** Values are plain Uint8Arrays everywhere, since a Buffer compares and slices differently. */
const plain = (buffer: Buffer): Uint8Array => new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.length);

/** One character for each byte. */
export function decodeLatin1(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
}

export function encodeBase64(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("base64");
}

/** Returns undefined unless `text` is base64. */
export function tryDecodeBase64(text: string): Uint8Array | undefined {
  const padding = text.length % 4 !== 0 ? 0 : text.endsWith("==") ? 2 : text.endsWith("=") ? 1 : 0;
  const digits = text.length - padding;
  const buffer = Buffer.from(text, "base64");
  // Buffer skips what is not base64, which shows in the length, and reads only the low byte of a wide character.
  const whole =
    digits % 4 !== 1 && buffer.length === Math.floor(digits * 0.75) && Buffer.byteLength(text) === text.length;
  return whole ? plain(buffer) : undefined;
}

/** Bytes for the caller to overwrite in full. Small ones come from Node's pool, which is several times faster. */
export function allocate(length: number): Uint8Array {
  return length <= 64 ? new Uint8Array(length) : plain(Buffer.allocUnsafe(length));
}
