import { concatBytes, decodeDocument, decodeUtf8Loosely, SerdeError } from "@swage/codec";
import { chunksOf, decodeContent, type HttpResponse, isConnectionError } from "@swage/transport";

const EXCERPT_BYTES = 256;

/** Reads an error's body. If the connection drops or its gzip is bad, the status still stands, so it gives what arrived. */
export async function collectErrorBody(
  response: HttpResponse,
  maxBytes: number,
  tooLarge: () => Error,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  try {
    for await (const chunk of chunksOf(response.body)) {
      length += chunk.length;
      if (length > maxBytes) throw tooLarge();
      chunks.push(chunk);
    }
  } catch (error) {
    if (!isConnectionError(error) || (error as Error).name === "TimeoutError") throw error;
  }
  const body = concatBytes(chunks);
  try {
    return await decodeContent(response, body, maxBytes, tooLarge);
  } catch (error) {
    if ((error as SerdeError).limit) throw error;
    return body;
  }
}

/** The start of a body as one printable line. */
export function excerptOf(body: Uint8Array): string {
  const start = body.subarray(0, EXCERPT_BYTES);
  const text = unlessMalformed(() => decodeDocument(start)) ?? decodeUtf8Loosely(start);
  return text.replace(/[\s\p{Cc}]+/gu, " ").trim() + (body.length > EXCERPT_BYTES ? "…" : "");
}

/** Turns the error for a malformed body into undefined. A page of unclosed tags passes a limit, so that counts too. */
export function ignoreMalformed(error: unknown): undefined {
  if (error instanceof SerdeError) return undefined;
  throw error;
}

export function unlessMalformed<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    return ignoreMalformed(error);
  }
}
