import { encodeUtf8, isBytes } from "@swage/codec";
import { chunksOf } from "@swage/transport";

const DONE = { done: true, value: undefined } as const;

/** The bytes of a body that is in memory, or undefined for a Blob or a stream. */
export function bytesOf(body: unknown): Uint8Array | undefined {
  if (body === undefined || body === null) return new Uint8Array(0);
  return typeof body === "string" ? encodeUtf8(body) : isBytes(body) ? body : undefined;
}

/** Whether reading the body spends it. */
export function isStream(body: unknown): boolean {
  return typeof body === "object" && body !== null && !isBytes(body) && !(body instanceof Blob);
}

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
