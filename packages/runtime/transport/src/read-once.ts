import type { ChunkQueue } from "./chunk-queue";

/** The chunks of a body, for one reader. */
export function readOnce(queue: ChunkQueue): AsyncIterable<Uint8Array> {
  let taken = false;
  return {
    [Symbol.asyncIterator]() {
      if (taken) throw new TypeError("The body has already been read: a stream can be read only once");
      taken = true;
      return queue;
    },
  };
}
