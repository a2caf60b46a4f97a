import { mismatch } from "@swage/codec";

export const DONE: IteratorReturnResult<undefined> = { done: true, value: undefined };

export interface Relay<In, Out> {
  /** If it throws, the source is closed and `failed` gets the error. */
  each(value: In): Out;
  /** Called at the source's end. If it throws, `failed` gets the error. */
  ended?(): void;
  /** Gives a last value, or throws. Without it, the error is thrown. */
  failed?(error: unknown): Out;
  /** Cuts short each wait for the source, by rejecting. */
  readonly limit?: (<T>(next: T | Promise<T>) => Promise<T>) | undefined;
}

export function iteratorOf<T>(source: unknown): AsyncIterator<T> | Iterator<T> {
  const iterable = source as Partial<AsyncIterable<T> & Iterable<T>> | null;
  const iterator =
    typeof source === "object" && (iterable?.[Symbol.asyncIterator]?.() ?? iterable?.[Symbol.iterator]?.());
  if (!iterator) throw mismatch("an async iterable of events", source);
  return iterator;
}

/** Maps a stream. It is not a generator, because `return` must reach the source even while a `next` is waiting on it. */
export function relay<In, Out>(
  source: AsyncIterator<In> | Iterator<In>,
  { each, ended, failed, limit }: Relay<In, Out>,
): AsyncIterableIterator<Out> {
  let open = true;
  const close = (): void => {
    // A generator that is waiting closes only when it wakes, so this does not wait for it.
    if (open) (async () => source.return?.())().catch(() => {});
    open = false;
  };
  const iterator: AsyncIterableIterator<Out> = {
    [Symbol.asyncIterator]: () => iterator,
    async next() {
      if (!open) return DONE;
      try {
        const result = await (limit ? limit(source.next()) : source.next());
        if (!open) return DONE;
        if (!result.done) return { done: false, value: each(result.value) };
        ended?.();
        open = false;
        return DONE;
      } catch (error) {
        if (!open) return DONE;
        close();
        if (!failed) throw error;
        return { done: false, value: failed(error) };
      }
    },
    async return() {
      close();
      return DONE;
    },
  };
  return iterator;
}
