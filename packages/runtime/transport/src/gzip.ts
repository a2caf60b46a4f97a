import { SerdeError } from "@swage/codec";
import { collect } from "./body";

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

export const badGzip = (): SerdeError => new SerdeError("the response's body is not valid gzip");

/** Off Node, fetch has nearly always done this, so there is gzip alone. */
export function decompress(
  body: Uint8Array,
  encoding: string,
  maxBytes: number,
  tooLarge: () => Error,
): Uint8Array | Promise<Uint8Array> {
  if (!encoding.includes("gzip") || !isGzip(body)) return body;
  const stream = new Blob([body as Uint8Array<ArrayBuffer>]).stream().pipeThrough(new DecompressionStream("gzip"));
  return Promise.resolve(collect(stream, maxBytes, tooLarge)).catch((error) => {
    throw (error as SerdeError).limit ? error : badGzip();
  });
}
