import { concatBytes, type Fields, SerdeError } from "@swage/codec";
import type { Message as EventMessage } from "@swage/event-stream";
import { chunksOf, type HttpResponse } from "@swage/transport";
import { withResponse } from "../errors/metadata";

const START_BYTES = 512;
const DONE: IteratorReturnResult<undefined> = { done: true, value: undefined };

/** Cuts chunks into messages. `end` throws if the stream may not end there. */
interface Decoder<Message> {
  push(chunk: Uint8Array): void;
  next(): Message | undefined;
  end(): void;
}

/**
 * A response's events. It takes a chunk from the body only when the last is used up, so a slow reader pauses the
 * socket. It is not a generator: an event that has arrived costs one promise, and `return` acts at once.
 */
export class MessageStream<Message = EventMessage> implements AsyncIterableIterator<Fields> {
  readonly #response: HttpResponse;
  readonly #chunks: AsyncIterator<Uint8Array>;
  readonly #decoder: Decoder<Message>;
  readonly #convert: (message: Message) => Fields | undefined;
  /** The first bytes, until they prove to be a frame. */
  #start: Uint8Array | undefined = new Uint8Array();
  #peeked: Message | undefined;
  #waiting: Promise<IteratorResult<Fields>> | undefined;
  #closed = false;
  #cancelled: Error | undefined;
  /** Whether `peek` has given a message, which the caller may have acted on. */
  opened = false;
  /** Sees each error before it is thrown. */
  onError: ((error: unknown) => void) | undefined;
  /** Says what came in place of a stream, from the bytes that arrived before any frame. */
  explain: ((start: Uint8Array) => Error | undefined) | undefined;

  /** `convert` gives undefined for a message that is no event, and throws for one that ends the stream. */
  constructor(response: HttpResponse, decoder: Decoder<Message>, convert: (message: Message) => Fields | undefined) {
    this.#response = response;
    this.#chunks = chunksOf(response.body)[Symbol.asyncIterator]();
    this.#decoder = decoder;
    this.#convert = convert;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  /** The next message, which stays in the stream. */
  async peek(): Promise<Message | undefined> {
    try {
      do this.#peeked ??= this.#decoder.next();
      while (!this.#peeked && (await this.#pull()));
      this.#start = undefined;
      this.opened = true;
      return this.#peeked;
    } catch (error) {
      throw this.#fail(error);
    }
  }

  next(): Promise<IteratorResult<Fields>> {
    if (this.#waiting) return Promise.allSettled([this.#waiting]).then(() => this.next());
    try {
      const value = this.#arrived();
      if (value) return Promise.resolve({ done: false, value });
    } catch (error) {
      return Promise.reject(this.#fail(error));
    }
    this.#waiting = this.#awaited();
    return this.#waiting;
  }

  async return(): Promise<IteratorResult<Fields>> {
    this.#close();
    return DONE;
  }

  /** Fails the next read, in place of the events that have arrived. */
  cancel(reason: Error): void {
    this.#cancelled = reason;
  }

  #arrived(): Fields | undefined {
    if (this.#cancelled && !this.#closed) throw this.#cancelled;
    while (!this.#closed) {
      const message = this.#peeked ?? this.#decoder.next();
      this.#peeked = undefined;
      if (message) this.#start = undefined;
      const event = message && this.#convert(message);
      if (event || !message) return event;
    }
    return undefined;
  }

  async #awaited(): Promise<IteratorResult<Fields>> {
    try {
      while (await this.#pull()) {
        const value = this.#arrived();
        if (value) return { done: false, value };
      }
      return DONE;
    } catch (error) {
      if (this.#closed) return DONE;
      throw this.#fail(error);
    } finally {
      this.#waiting = undefined;
    }
  }

  /** False at the end of the body. */
  async #pull(): Promise<boolean> {
    const chunk = this.#closed ? DONE : await this.#chunks.next();
    if (this.#closed) return false;
    if (!chunk.done) {
      if (this.#start && this.#start.length < START_BYTES) {
        this.#start = concatBytes([this.#start, chunk.value.subarray(0, START_BYTES)]);
      }
      this.#decoder.push(chunk.value);
      return true;
    }
    this.#decoder.end();
    const other = this.#start && this.explain?.(this.#start);
    if (other) throw other;
    this.#closed = true;
    return false;
  }

  #close(): void {
    if (!this.#closed) this.#chunks.return?.().catch(() => {});
    this.#closed = true;
  }

  #fail(cause: unknown): unknown {
    const error = (cause instanceof SerdeError && this.#start && this.explain?.(this.#start)) || cause;
    this.#close();
    withResponse(error, this.#response);
    this.onError?.(error);
    return error;
  }
}
