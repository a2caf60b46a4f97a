import { concatBytes } from "@swage/codec";
import { AbortError } from "./errors";

const HIGH_WATER_BYTES = 65_536;

/** What fills a queue. */
export interface Producer {
  /** The reader has asked for bytes. `hasRoom` says whether to go on after a `push` that returned false. */
  demand(hasRoom: boolean): void;
  /** The reader has left. */
  close(): void;
}

/** Takes the chunks of a body as they arrive. */
export interface ChunkSink {
  /** Returns false to ask for a pause. */
  push(chunk: Uint8Array): boolean;
  end(): void;
  /** The chunks before a fault are still read. */
  fail(error: unknown): void;
}

/** Turns pushed chunks into an iterator, with back-pressure. Unlike a stream, it keeps what came before a fault. */
export class ChunkQueue implements ChunkSink, AsyncIterableIterator<Uint8Array> {
  /** Hears of each chunk that arrives, and of the end. */
  onChange: ((ended: boolean) => void) | undefined;
  readonly #producer: Producer;
  #chunks: Uint8Array[] = [];
  #bytes = 0;
  #highWater = HIGH_WATER_BYTES;
  #ended = false;
  #left = false;
  #fault: { error: unknown } | undefined;
  #change: Promise<void> | undefined;
  #wake: (() => void) | undefined;

  constructor(producer: Producer) {
    this.#producer = producer;
  }

  /** Whether a reader is waiting for the producer. */
  get awaited(): boolean {
    return this.#wake !== undefined;
  }

  push(chunk: Uint8Array): boolean {
    if (this.#ended || chunk.length === 0) return true;
    this.#chunks.push(chunk);
    this.#bytes += chunk.length;
    this.#notify();
    return this.#bytes <= this.#highWater;
  }

  end(): void {
    this.#ended = true;
    this.#notify();
  }

  fail(error: unknown): void {
    if (!this.#ended) this.#fault = { error };
    this.end();
  }

  /** Drops the chunks that have not been read. */
  clear(): void {
    this.#chunks = [];
    this.#bytes = 0;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  async next(): Promise<IteratorResult<Uint8Array>> {
    while (this.#bytes === 0 && !this.#ended) await this.#wait();
    const value = this.#chunks.shift();
    if (value === undefined) {
      if (this.#fault) throw this.#fault.error;
      return { done: true, value };
    }
    this.#bytes -= value.length;
    if (!this.#ended) this.#producer.demand(this.#bytes <= this.#highWater);
    return { done: false, value };
  }

  async return(): Promise<IteratorResult<Uint8Array>> {
    this.#left = true;
    this.clear();
    this.end();
    this.#producer.close();
    return { done: true, value: undefined };
  }

  /** All the bytes. It returns them at once if they have all arrived. */
  collect(maxBytes: number, tooLarge: () => Error): Uint8Array | Promise<Uint8Array> {
    if (this.#ended && !this.#fault && !this.#left && this.#bytes <= maxBytes) return this.#takeAll();
    return this.#collectLater(maxBytes, tooLarge);
  }

  async #collectLater(maxBytes: number, tooLarge: () => Error): Promise<Uint8Array> {
    this.#highWater = maxBytes;
    while (this.#bytes <= maxBytes && !this.#ended) await this.#wait();
    if (this.#bytes > maxBytes) {
      this.return();
      throw tooLarge();
    }
    if (this.#fault) throw this.#fault.error;
    if (this.#left) throw new AbortError("The body was closed before it had been read");
    return this.#takeAll();
  }

  #takeAll(): Uint8Array {
    const { buffer, byteOffset, length } = concatBytes(this.#chunks);
    this.clear();
    // A lone chunk may be a Buffer, which compares and slices differently.
    return new Uint8Array(buffer, byteOffset, length);
  }

  #wait(): Promise<void> {
    this.#change ??= new Promise((resolve) => {
      this.#wake = resolve;
    });
    const change = this.#change;
    this.#producer.demand(true);
    return change;
  }

  #notify(): void {
    this.onChange?.(this.#ended);
    this.#wake?.();
    this.#wake = undefined;
    this.#change = undefined;
  }
}
