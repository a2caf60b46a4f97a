import { bytesOf, isBlob, queueOf } from "./sources";

/** Whether reading the body spends it. */
export function isStream(body: unknown): boolean {
  return typeof body === "object" && !bytesOf(body) && !isBlob(body);
}

/** The chunks of any body. `return()` closes the source at once, even before or during a `next()`. */
export function chunksOf(body: unknown): AsyncIterableIterator<Uint8Array> {
  return queueOf(body);
}

/** The whole of a body, at once if it is all in memory. Past `maxBytes`, it closes the source and throws `tooLarge()`. */
export function collect(
  body: unknown,
  maxBytes: number = Number.POSITIVE_INFINITY,
  tooLarge: () => Error = Error,
): Uint8Array | Promise<Uint8Array> {
  const bytes = bytesOf(body);
  if (!bytes) return queueOf(body).collect(maxBytes, tooLarge);
  if (bytes.length > maxBytes) throw tooLarge();
  return bytes;
}

/** Closes a body that will not be read. Never throws. */
export function discard(body: unknown): void {
  if (typeof body !== "object" || body === null || ArrayBuffer.isView(body) || isBlob(body)) return;
  try {
    queueOf(body).return();
  } catch {
    // It is locked to a reader, or is not a body: either way, there is nothing to close.
  }
}
