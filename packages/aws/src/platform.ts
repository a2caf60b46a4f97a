import { md5 as nobleMd5, sha1 as nobleSha1 } from "@noble/hashes/legacy";
import { sha256 as nobleSha256, sha512 as nobleSha512 } from "@noble/hashes/sha2";
import { toBytes } from "@noble/hashes/utils";
import { type Hasher, type Hmac, toHex } from "./checksums/hasher";

export const md5 = (): Hasher => nobleMd5.create();
export const sha1 = (): Hasher => nobleSha1.create();
export const sha256 = (): Hasher => nobleSha256.create();
export const sha512 = (): Hasher => nobleSha512.create();

export const sha256Hex = (data: string | Uint8Array): string => toHex(nobleSha256(data));

/** RFC 2104, in fewer bytes of bundle than the library's class. */
export function hmacBytes(key: string | Uint8Array, text: string): Uint8Array {
  const bytes = toBytes(key);
  const block = new Uint8Array(nobleSha256.blockLen);
  block.set(bytes.length > block.length ? nobleSha256(bytes) : bytes);
  const pass = (pad: number, data: string | Uint8Array): Uint8Array =>
    nobleSha256
      .create()
      .update(block.map((byte) => byte ^ pad))
      .update(data)
      .digest();
  return pass(0x5c, pass(0x36, text));
}

export function hmacWith(key: Uint8Array): Hmac {
  return (text) => toHex(hmacBytes(key, text));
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
