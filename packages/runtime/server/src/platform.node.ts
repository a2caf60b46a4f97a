import { type ByteWriter, decodeDocument } from "@swage/codec";

export { listen } from "./node/listen";

/** `decodeDocument`, but a Buffer is several times quicker at the UTF-8 that nearly every JSON body is. */
export function decodeBody(bytes: Uint8Array): string {
  if (bytes[0] !== 0x7b || bytes[1] === 0) return decodeDocument(bytes);
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString();
  return text.includes("\ufffd") ? decodeDocument(bytes) : text;
}

/** A copy of what a writer holds, as a response's body. For a list of 100 items, a buffer would cost as much as the writing. */
export function takeBody({ bytes, length }: ByteWriter): Uint8Array | string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, length).toString("latin1");
}

export function bytesOfString(body: string): Uint8Array {
  const { buffer, byteOffset, length } = Buffer.from(body, "latin1");
  return new Uint8Array(buffer, byteOffset, length);
}
