export type Chunks = AsyncIterableIterator<Uint8Array>;

/** Unlike a generator, it closes its source at once, even before or during a `next`. */
export function iteratorOf(next: Chunks["next"], close: () => unknown): Chunks {
  const iterator: Chunks = {
    [Symbol.asyncIterator]: () => iterator,
    next,
    async return() {
      await close();
      return { done: true, value: undefined };
    },
  };
  return iterator;
}
