import type { Validator } from "./options";
import type { OrderedStack } from "./stack";

export { v4 as randomUuid } from "uuid";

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
