import { allocate, type Limits, resolveLimits, SerdeError } from "@swage/codec";
import { plainBytes, readFrame, readPrelude } from "./decode";
import { PRELUDE_BYTES } from "./format";
import { HeaderReader } from "./known-headers";
import type { FrameOptions, Message } from "./message";

/** Reads frames from chunks of any size. It copies only a frame that spans chunks. A fault is final. */
export class MessageDecoder {
  readonly #limits: Limits;
  readonly #headers = new HeaderReader();
  readonly #prelude = new Uint8Array(PRELUDE_BYTES);
  #chunks: Uint8Array[] = [];
  /** The place of the next unread byte. */
  #index = 0;
  #offset = 0;
  /** Where a frame that spans chunks is gathered: first its prelude, then the whole of it. */
  #partial: Uint8Array = this.#prelude;
  #filled = 0;
  #fault: unknown;

  constructor(options?: FrameOptions) {
    this.#limits = resolveLimits(options?.limits);
  }

  /**
   * Lets messages share their headers, for a reader that neither changes them nor passes them on.
   * @internal
   */
  sharingHeaders(): this {
    this.#headers.shares = true;
    return this;
  }

  /** Messages are views of the chunk, so it must not be changed while they are in use. */
  push(chunk: Uint8Array): void {
    this.#chunks.push(plainBytes(chunk));
  }

  /** The next message, or undefined if it needs more bytes. */
  next(): Message | undefined {
    if (this.#fault) throw this.#fault;
    try {
      while (this.#index < this.#chunks.length) {
        const chunk = this.#chunks[this.#index];
        const message = this.#readInPlace(chunk) ?? this.#gather(chunk);
        if (this.#offset === chunk.length) this.#nextChunk();
        if (message) return message;
      }
      return undefined;
    } catch (error) {
      this.#fault = error;
      throw error;
    }
  }

  /** Call when the bytes have ended and `next` has returned undefined. Throws if they ended inside a frame. */
  end(): void {
    if (this.next()) throw new TypeError("end() was called before next() had given every message");
    if (this.#filled === 0) return;
    const part = this.#partial === this.#prelude ? "a frame's prelude" : "a frame";
    throw new SerdeError(
      `the stream ended inside ${part}: expected ${this.#partial.length} bytes, got ${this.#filled}`,
    );
  }

  #nextChunk(): void {
    this.#offset = 0;
    // Dropping read chunks only once they are half of the list keeps the time linear.
    if (++this.#index * 2 < this.#chunks.length) return;
    this.#chunks = this.#chunks.slice(this.#index);
    this.#index = 0;
  }

  #readInPlace(chunk: Uint8Array): Message | undefined {
    const start = this.#offset;
    if (this.#filled > 0 || chunk.length - start < PRELUDE_BYTES) return undefined;
    const length = readPrelude(chunk, start, this.#limits);
    if (chunk.length - start < length) return undefined;
    this.#offset += length;
    return readFrame(chunk, start, length, this.#headers);
  }

  #gather(chunk: Uint8Array): Message | undefined {
    const partial = this.#partial;
    const piece = chunk.subarray(this.#offset, this.#offset + partial.length - this.#filled);
    partial.set(piece, this.#filled);
    this.#offset += piece.length;
    this.#filled += piece.length;
    if (this.#filled < partial.length) return undefined;
    if (partial === this.#prelude) {
      this.#partial = allocate(readPrelude(partial, 0, this.#limits));
      this.#partial.set(partial);
      return undefined;
    }
    this.#partial = this.#prelude;
    this.#filled = 0;
    return readFrame(partial, 0, partial.length, this.#headers);
  }
}
