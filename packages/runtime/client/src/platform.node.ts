import { validate } from "@swage/schema";
import type { Validator } from "./options";

export const defaultValidator = (): Validator => validate;

export const randomUuid = (): string => process.getBuiltinModule("node:crypto").randomUUID();

/** Chunks as the stream that this platform's request handlers take. */
export function toHandlerStream(chunks: AsyncIterableIterator<Uint8Array>, onError: (error: Error) => void): unknown {
  const { Readable } = process.getBuiltinModule("node:stream");
  return Readable.from(chunks, { highWaterMark: 1 }).on("error", onError);
}
