import type { HttpResponse } from "@swage/transport";

/**
 * Whether a body may no longer be the bytes that were sent, and so that a checksum is of. Swage's transports say. A
 * request handler on fetch leaves the headers as they were, so its body goes by its length, or else by gzip's first byte.
 */
export function mayBeDecoded(
  { headers, decoded }: HttpResponse,
  firstByte: number | undefined,
  length: number,
): boolean {
  const stated = headers["content-length"];
  return (
    decoded ??
    (/gzip|deflate|br|zstd/i.test(headers["content-encoding"]) && (stated ? +stated !== length : firstByte !== 0x1f))
  );
}
