import { decodeDocument } from "@swage/codec";

export { listen } from "./node/listen";

/** `decodeDocument`, but a Buffer is several times quicker at the UTF-8 that nearly every JSON body is. */
export function decodeBody(bytes: Uint8Array): string {
  if (bytes[0] !== 0x7b || bytes[1] === 0) return decodeDocument(bytes);
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString();
  return text.includes("\ufffd") ? decodeDocument(bytes) : text;
}
