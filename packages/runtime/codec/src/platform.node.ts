export const ON_NODE: boolean = true;

/** Buffer's native methods take any Uint8Array. Making a Buffer to call them on costs more than a short call. */
interface BufferMethods {
  latin1Slice(this: Uint8Array, start: number, end: number): string;
  base64Slice(this: Uint8Array, start: number, end: number): string;
  base64Write(this: Uint8Array, text: string, start: number, length: number): number;
}

let methods: BufferMethods | undefined;

/** The global `Buffer` is a getter, which is too slow to go through each time. */
function native(): BufferMethods {
  methods ??= Buffer.prototype as BufferMethods;
  return methods;
}

/** V8 keeps arrays up to this length in its own heap, where they are cheap. */
const ON_HEAP = 64;
/** Just under the most that Node takes from its pool, which it keeps from being transferred to a worker. */
const SLAB = 4088;

let slab: ArrayBufferLike;
let slabStart = 0;
let slabEnd = 0;

/** One character for each byte. */
export function decodeLatin1(bytes: Uint8Array): string {
  return native().latin1Slice.call(bytes, 0, bytes.length);
}

export function encodeBase64(bytes: Uint8Array): string {
  return native().base64Slice.call(bytes, 0, bytes.length);
}

/** Returns undefined unless `text` is base64. */
export function tryDecodeBase64(text: string): Uint8Array | undefined {
  const padding = text.length % 4 !== 0 ? 0 : text.endsWith("==") ? 2 : text.endsWith("=") ? 1 : 0;
  const digits = text.length - padding;
  if (digits % 4 === 1) return undefined;
  const length = Math.floor(digits * 0.75);
  const bytes = pooled(length);
  // Buffer skips what is not base64, which shows in the length, and reads only the low byte of a wide character.
  const whole = native().base64Write.call(bytes, text, 0, length) === length && Buffer.byteLength(text) === text.length;
  return whole ? bytes : undefined;
}

/** Values are plain Uint8Arrays everywhere, since a Buffer compares and slices differently. */
function pooled(length: number): Uint8Array {
  if (length > SLAB / 4) {
    const { buffer, byteOffset } = Buffer.allocUnsafe(length);
    return new Uint8Array(buffer, byteOffset, length);
  }
  if (slabStart + length >= slabEnd) {
    ({ buffer: slab, byteOffset: slabStart } = Buffer.allocUnsafe(SLAB));
    slabEnd = slabStart + SLAB;
  }
  const bytes = new Uint8Array(slab, slabStart, length);
  slabStart += (length + 7) & ~7;
  return bytes;
}

/** Bytes for the caller to overwrite in full. Small ones come from Node's pool, which is several times faster. */
export function allocate(length: number): Uint8Array {
  return length <= ON_HEAP ? new Uint8Array(length) : pooled(length);
}

/** For the keys of a `for…in` loop. There V8 drops this form of the check, and the loop beats `Object.keys`. */
// biome-ignore lint/suspicious/noPrototypeBuiltins: `Object.hasOwn` is not dropped
export const isOwnKey = (source: object, key: string): boolean => Object.prototype.hasOwnProperty.call(source, key);
