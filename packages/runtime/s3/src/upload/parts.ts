import { SerdeError } from "@swage/codec";
import { chunksOf, collect, isBlob, lengthOf } from "@swage/transport";
import { LEAST_PART, MOST_PARTS } from "./options";

export interface Part {
  /** From 1. */
  readonly number: number;
  readonly bytes: Uint8Array;
  readonly isLast: boolean;
}

/** A Blob's own stream may read ahead without bound. */
async function* slicesOf(blob: Blob): AsyncGenerator<Uint8Array> {
  for (let start = 0; start < blob.size; start += LEAST_PART)
    yield await collect(blob.slice(start, start + LEAST_PART));
}

/** Cuts a body into parts of one size. It reads nothing until it is asked, and then one chunk past the part. */
export class PartReader {
  /** The body's length, where that is stated or has been found. */
  total: number | undefined;
  readonly #chunks: AsyncIterableIterator<Uint8Array>;
  readonly #stated: number | undefined;
  readonly #size: number;
  #rest: Uint8Array = new Uint8Array(0);
  #count = 0;
  #read = 0;
  #ended = false;
  #closed = false;

  constructor(body: unknown, stated: number | undefined, partSize: number | undefined) {
    this.total = stated ?? lengthOf(body);
    this.#stated = stated;
    this.#size = partSize ?? Math.max(LEAST_PART, Math.ceil((this.total ?? 0) / MOST_PARTS));
    this.#chunks = chunksOf(isBlob(body) && "slice" in body ? slicesOf(body) : body);
  }

  /** Undefined after the last part, which is the only one that may be empty. One call at a time. */
  async next(): Promise<Part | undefined> {
    if (this.#ended) return undefined;
    if (++this.#count > MOST_PARTS || (this.total ?? 0) > this.#size * MOST_PARTS)
      throw new RangeError(`The body needs more than ${MOST_PARTS} parts of ${this.#size} bytes: raise partSize`);
    // Copied, since a source may fill the same buffer again.
    let bytes: Uint8Array | undefined;
    let length = 0;
    while ((await this.#hasMore()) && length < this.#size) {
      const piece = this.#rest.subarray(0, this.#size - length);
      bytes = withRoom(bytes, length, length + piece.length, this.#size, this.#count > 1);
      bytes.set(piece, length);
      length += piece.length;
      this.#rest = this.#rest.subarray(piece.length);
    }
    return { number: this.#count, bytes: bytes?.subarray(0, length) ?? new Uint8Array(0), isLast: this.#ended };
  }

  /** Closes the source at once, even during a read. */
  close(): void {
    this.#closed = true;
    this.#chunks.return?.().catch(() => {});
  }

  async #hasMore(): Promise<boolean> {
    while (this.#rest.length === 0 && !this.#ended) {
      const { done, value } = await this.#chunks.next();
      // A source that was closed looks finished.
      if (this.#closed) throw new SerdeError("the body was closed before its end");
      this.#ended = done === true;
      this.#rest = done ? this.#rest : value;
      this.#read += this.#rest.length;
      if (this.#stated !== undefined && (done ? this.#read !== this.#stated : this.#read > this.#stated)) {
        const found = done ? this.#read : `more than ${this.#stated}`;
        throw new SerdeError(`the body has ${found} bytes, but its length was given as ${this.#stated}`);
      }
      if (done) this.total = this.#read;
    }
    return !this.#ended;
  }
}

/** A first part grows as it must, since most bodies are small. */
function withRoom(
  bytes: Uint8Array | undefined,
  used: number,
  needed: number,
  most: number,
  full: boolean,
): Uint8Array {
  if (bytes && bytes.length >= needed) return bytes;
  const grown = new Uint8Array(full ? most : Math.min(most, Math.max(needed, used * 4)));
  if (bytes) grown.set(bytes.subarray(0, used));
  return grown;
}
