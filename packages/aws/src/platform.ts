import { hmac } from "@noble/hashes/hmac";
import { md5 as nobleMd5, sha1 as nobleSha1 } from "@noble/hashes/legacy";
import { sha256 as nobleSha256, sha512 as nobleSha512 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import type { Hasher, Hmac } from "./checksums/hasher";

export const md5 = (): Hasher => nobleMd5.create();
export const sha1 = (): Hasher => nobleSha1.create();
export const sha256 = (): Hasher => nobleSha256.create();
export const sha512 = (): Hasher => nobleSha512.create();

export const sha256Hex = (data: string | Uint8Array): string => bytesToHex(nobleSha256(data));

export const hmacBytes = (key: string | Uint8Array, text: string): Uint8Array => hmac(nobleSha256, key, text);

export function hmacWith(key: Uint8Array): Hmac {
  return (text) => bytesToHex(hmacBytes(key, text));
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
