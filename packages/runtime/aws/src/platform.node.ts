import { lazy } from "@swage/codec";
import type { Hasher, Hmac } from "./checksums/hasher";

export { optionalEndpointDiscovery } from "./node/discovery";
export { dynamoDb } from "./node/dynamodb";
export { awsSettings } from "./node/settings";

const crypto = /* @__PURE__ */ lazy(() => process.getBuiltinModule("node:crypto"));

const BLOCK = 64;
const DIGEST = 32;

export const md5 = (): Hasher => crypto().createHash("md5");
export const sha1 = (): Hasher => crypto().createHash("sha1");
export const sha256 = (): Hasher => crypto().createHash("sha256");
export const sha512 = (): Hasher => crypto().createHash("sha512");

/** In one shot, which makes no object. */
const digest = (data: string | Uint8Array, encoding: "hex" | "binary"): string =>
  crypto().hash("sha256", data, encoding);

export const sha256Hex = (data: string | Uint8Array): string => digest(data, "hex");

export const hmacBytes = (key: string | Uint8Array, text: string): Uint8Array =>
  crypto().createHmac("sha256", key).update(text).digest();

/** RFC 2104 from two one-shot hashes over pads that are kept, which takes half the time of `createHmac`. */
export function hmacWith(key: Uint8Array): Hmac {
  const padded = (pad: number, room: number): Buffer => {
    const block = Buffer.alloc(BLOCK + room, pad);
    for (let i = 0; i < key.length; i++) block[i] ^= key[i];
    return block;
  };
  const outer = padded(0x5c, DIGEST);
  let inner = padded(0x36, 0);
  return (text) => {
    const length = Buffer.byteLength(text);
    if (inner.length !== BLOCK + length) inner = padded(0x36, length);
    inner.write(text, BLOCK);
    outer.write(digest(inner, "binary"), BLOCK, "binary");
    return digest(outer, "hex");
  };
}

export async function* gzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { createGzip } = process.getBuiltinModule("node:zlib");
  const { pipeline } = process.getBuiltinModule("node:stream");
  // A failure reaches the reader through the last stream, so the callback has nothing to do.
  yield* pipeline(chunks, createGzip(), () => {});
}
