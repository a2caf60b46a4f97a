import { validate } from "@swage/schema";
import type { Validator } from "./options";
import type { OrderedStack } from "./stack";
import { progress } from "./steps/progress";

export const defaultValidator = (_option: string): Validator => validate;

export function needProgress(stack: OrderedStack): void {
  if (!stack.entries.some(({ name }) => name === "progressMiddleware")) stack.use(progress as never);
}

export const randomUuid = (): string => process.getBuiltinModule("node:crypto").randomUUID();

/** Chunks as the stream that this platform's request handlers take. */
export function toHandlerStream(chunks: AsyncIterableIterator<Uint8Array>, onError: (error: Error) => void): unknown {
  const { Readable } = process.getBuiltinModule("node:stream");
  return Readable.from(chunks, { highWaterMark: 1 }).on("error", onError);
}
