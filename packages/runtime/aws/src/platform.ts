import { md5 as nobleMd5, sha1 as nobleSha1 } from "@noble/hashes/legacy";
import { sha512 as nobleSha512 } from "@noble/hashes/sha2";
import { encodeHex, encodeUtf8 } from "@swage/codec";
import type { Hasher, Hmac } from "./checksums/hasher";
import { sha256 } from "./checksums/sha256";

export { awsSettings, dynamoDb, optionalEndpointDiscovery } from "./off-node";
export { sha256 };
export const md5 = (): Hasher => nobleMd5.create();
export const sha1 = (): Hasher => nobleSha1.create();
export const sha512 = (): Hasher => nobleSha512.create();

function hash(...parts: (string | Uint8Array)[]): Uint8Array {
  const hasher = sha256();
  for (const part of parts) hasher.update(typeof part === "string" ? encodeUtf8(part) : part);
  return hasher.digest();
}

export const sha256Hex = (data: string | Uint8Array): string => encodeHex(hash(data));

/** RFC 2104. */
export function hmacBytes(key: string | Uint8Array, text: string): Uint8Array {
  const bytes = typeof key === "string" ? encodeUtf8(key) : key;
  const block = new Uint8Array(64);
  block.set(bytes.length > block.length ? hash(bytes) : bytes);
  const padded = (pad: number): Uint8Array => block.map((byte) => byte ^ pad);
  return hash(padded(0x5c), hash(padded(0x36), text));
}

export function hmacWith(key: Uint8Array): Hmac {
  return (text) => encodeHex(hmacBytes(key, text));
}

export async function* gzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const source = chunks[Symbol.asyncIterator]();
  const reader = new ReadableStream<BufferSource>({
    async pull(controller) {
      const { done, value } = await source.next();
      if (done) controller.close();
      else controller.enqueue(value as Uint8Array<ArrayBuffer>);
    },
  })
    .pipeThrough(new CompressionStream("gzip"))
    .getReader();
  try {
    for (let read = await reader.read(); !read.done; read = await reader.read()) yield read.value;
  } finally {
    reader.cancel().catch(() => {});
  }
}
