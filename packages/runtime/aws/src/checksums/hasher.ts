import { bytesOf, chunksOf } from "@swage/transport";

export interface Hasher {
  update(bytes: Uint8Array): unknown;
  digest(): Uint8Array;
}

/** The HMAC-SHA256 of a text under one key, in hex. */
export type Hmac = (text: string) => string;

/** For a body that can be read again. A Blob is read a chunk at a time. */
export async function digestOf(body: unknown, hasher: Hasher): Promise<Uint8Array> {
  const bytes = bytesOf(body);
  if (bytes) hasher.update(bytes);
  else for await (const chunk of chunksOf(body)) hasher.update(chunk);
  return hasher.digest();
}
