import { chunksOf } from "@swage/transport";

const DONE = { done: true, value: undefined } as const;

/** A body passed through a generator. A generator alone would close its source only after the next chunk. */
export function transformed(
  body: unknown,
  transform: (chunks: AsyncIterable<Uint8Array>) => AsyncGenerator<Uint8Array>,
): AsyncIterableIterator<Uint8Array> {
  const source = chunksOf(body)[Symbol.asyncIterator]();
  const output = transform({ [Symbol.asyncIterator]: () => source });
  let closed = false;
  const iterator: AsyncIterableIterator<Uint8Array> = {
    [Symbol.asyncIterator]: () => iterator,
    // A source that was closed looks finished, and what the generator makes of that must not get out.
    async next() {
      try {
        const result = await output.next();
        return closed ? DONE : result;
      } catch (error) {
        if (closed) return DONE;
        throw error;
      }
    },
    async return() {
      closed = true;
      output.return(undefined).catch(() => {});
      await source.return?.();
      return DONE;
    },
  };
  return iterator;
}

/** Adds to the Content-Encoding header, after any encoding that the user gave. */
export function addEncoding(headers: Record<string, string>, encoding: string): void {
  const given = headers["content-encoding"];
  headers["content-encoding"] = given ? `${given}, ${encoding}` : encoding;
}
