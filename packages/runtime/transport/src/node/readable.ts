import type { Readable } from "node:stream";
import type { ChunkQueue } from "../chunk-queue";
import { AbortError, ignore } from "../errors";
import { readOnce } from "../read-once";

type Chunks = AsyncIterableIterator<Uint8Array>;

/** Reads past the stream, whose own iterator closes late and drops what came before a fault. The stream ends with it. */
function bypass(chunks: AsyncIterator<Uint8Array>, stream: Readable): Chunks {
  const iterator: Chunks = {
    [Symbol.asyncIterator]: () => iterator,
    async next() {
      try {
        const result = await chunks.next();
        if (result.done && !stream.destroyed)
          await new Promise((closed) => stream.once("close", closed).resume().push(null));
        return result;
      } catch (error) {
        stream.on("error", ignore).destroy(error as Error);
        throw error;
      }
    },
    async return() {
      await chunks.return?.();
      stream.destroy();
      return { done: true, value: undefined };
    },
  };
  return iterator;
}

/** `readOnce` as a Node stream. It takes nothing from the queue, and so has no fault, until it is read. */
export function readableOnce(queue: ChunkQueue): AsyncIterable<Uint8Array> {
  const { Readable } = process.getBuiltinModule("node:stream");
  const source = readOnce(queue);
  let reader: "stream" | "iterator" | undefined;
  const stream = new Readable({
    highWaterMark: 0,
    read() {
      if (reader === "iterator") return;
      if (!reader) source[Symbol.asyncIterator]();
      reader = "stream";
      queue.next().then(
        ({ done, value }) => stream.push(done ? null : value),
        (error) => stream.destroy(error),
      );
    },
    destroy(error, done) {
      queue.clear();
      queue.fail(error ?? new AbortError("The body was closed before it had been read"));
      queue.return();
      done(error);
    },
  });
  return Object.assign(stream, {
    [Symbol.asyncIterator](): AsyncIterator<Uint8Array> {
      if (reader !== "iterator" && !stream.readableEnded && (reader || stream.readableEncoding))
        return stream.iterator();
      const chunks = source[Symbol.asyncIterator]();
      reader = "iterator";
      return bypass(chunks, stream);
    },
  });
}
