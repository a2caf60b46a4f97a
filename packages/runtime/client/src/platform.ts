import { encodeHex } from "@swage/codec";
import type { Validator } from "./options";
import type { OrderedStack } from "./stack";

/** `crypto.randomUUID` is missing on a page that is not served over TLS. */
export function randomUuid(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  bytes[6] = (bytes[6] & 0x0f) | 0x40;
  bytes[8] = (bytes[8] & 0x3f) | 0x80;
  return encodeHex(bytes).replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

/** A bundler could not leave out a validator that `true` may turn on. */
export function defaultValidator(option: string): Validator {
  throw new TypeError(`Off Node, set the ${option} option to the function: import { validate } from "swage"`);
}

/** Nor could it leave out what a call's option may turn on. */
export function needProgress(stack: OrderedStack): void {
  if (!stack.entries.some(({ name }) => name === "progressMiddleware")) {
    throw new TypeError('Off Node, import { progress } from "swage" and call client.middlewareStack.use(progress)');
  }
}

/** Chunks as the stream that this platform's request handlers take. */
export function toHandlerStream(chunks: AsyncIterableIterator<Uint8Array>, onError: (error: Error) => void): unknown {
  const pull = async (controller: ReadableStreamDefaultController): Promise<void> => {
    try {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    } catch (error) {
      onError(error as Error);
      throw error;
    }
  };
  return new ReadableStream({ pull }, { highWaterMark: 0 });
}
