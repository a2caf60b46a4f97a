import { MessageDecoder } from "@swage/event-stream";
import { crc32OfRange } from "../src/crc-table";

export const bytes = (text: string) => Uint8Array.from(Buffer.from(text));

/** A copy of a frame with both checksums made right. */
export function withChecksums(frame: Uint8Array) {
  const copy = Buffer.from(frame);
  copy.writeUint32BE(crc32OfRange(copy, 0, 8), 8);
  copy.writeUint32BE(crc32OfRange(copy, 0, copy.length - 4), copy.length - 4);
  return copy;
}

/** A frame around any bytes as its headers. */
export function frameOf(headers: Iterable<number>, stated: { length?: number; headers?: number } = {}) {
  const frame = Buffer.from([...Array(12).fill(0), ...headers, 0, 0, 0, 0]);
  frame.writeUint32BE(stated.length ?? frame.length, 0);
  frame.writeUint32BE(stated.headers ?? frame.length - 16, 4);
  return withChecksums(frame);
}

export function decodeAll(chunks: Iterable<Uint8Array>, options?) {
  const decoder = new MessageDecoder(options);
  const messages = [];
  for (const chunk of chunks) {
    decoder.push(chunk);
    for (let message = decoder.next(); message; message = decoder.next()) messages.push(message);
  }
  decoder.end();
  return messages;
}

export const everyType = {
  headers: {
    yes: { type: "boolean", value: true },
    no: { type: "boolean", value: false },
    byte: { type: "byte", value: -128 },
    short: { type: "short", value: -32_768 },
    integer: { type: "integer", value: 2_147_483_647 },
    long: { type: "long", value: -(2n ** 63n) },
    binary: { type: "binary", value: Uint8Array.of(0, 255) },
    stríng: { type: "string", value: "\ufeff😀" },
    timestamp: { type: "timestamp", value: new Date(-1) },
    uuid: { type: "uuid", value: "00112233-4455-f677-0899-aabbccddeeff" },
  },
  body: bytes("body"),
};
