import { decompress } from "#platform";
import type { HttpResponse } from "./http";

/** Undoes the Content-Encoding of a body that was read whole. Past `maxBytes`, it throws `tooLarge()`. */
export function decodeContent(
  { headers, decoded }: HttpResponse,
  body: Uint8Array,
  maxBytes: number,
  tooLarge: () => Error,
): Uint8Array | Promise<Uint8Array> {
  const encoding = headers["content-encoding"];
  if (!encoding || body.length === 0) return body;
  // A handler on fetch decodes the body and leaves the headers as they were.
  if (decoded ?? Number(headers["content-length"] ?? body.length) !== body.length) return body;
  return decompress(body, encoding.toLowerCase(), maxBytes, tooLarge);
}
