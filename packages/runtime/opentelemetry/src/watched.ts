/** The same items, with word of how their reading ends. `around` runs each step. */
export function watched<T>(
  items: AsyncIterable<T>,
  onEnd: (error?: unknown) => void,
  around: (step: () => Promise<IteratorResult<T>>) => Promise<IteratorResult<T>> = (step) => step(),
): AsyncIterableIterator<T> {
  const source = items[Symbol.asyncIterator]();
  const iterator: AsyncIterableIterator<T> = {
    [Symbol.asyncIterator]: () => iterator,
    async next() {
      try {
        const result = await around(() => source.next());
        if (result.done) onEnd();
        return result;
      } catch (error) {
        onEnd(error);
        throw error;
      }
    },
    async return() {
      onEnd();
      return (await source.return?.()) ?? { done: true, value: undefined };
    },
  };
  return iterator;
}
