import { decompress } from "#platform";
import { collect } from "./body";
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

/** `collect` for a response's body, with its Content-Encoding undone. The limit holds before and after. */
export function collectContent(
  response: HttpResponse,
  maxBytes: number,
  tooLarge: () => Error,
): Uint8Array | Promise<Uint8Array> {
  const body = collect(response.body, maxBytes, tooLarge);
  if (!response.headers["content-encoding"]) return body;
  const decode = (bytes: Uint8Array): Uint8Array | Promise<Uint8Array> =>
    decodeContent(response, bytes, maxBytes, tooLarge);
  return "then" in body ? body.then(decode) : decode(body);
}
