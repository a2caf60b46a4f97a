import { allocate, concatBytes, type Limits, overLimit, SerdeError } from "@swage/codec";

/** A frame's flags: one byte before its four of length. */
export const PLAIN = 0;
export const COMPRESSED = 1;
/** Only in gRPC-Web. */
export const TRAILERS = 0x80;

export const PREFIX_BYTES = 5;
export const MAX_TRAILER_BYTES = 131_072;

export interface Frame {
  readonly flags: number;
  readonly body: Uint8Array;
}

/** The most bytes of one message, before and after inflating. */
export interface SizeLimit {
  readonly bytes: number;
  error(): SerdeError;
}

/** A message that is alone is a body, and one in a stream is a frame, as in the other protocols. */
export function sizeLimitOf(limits: Limits, streams: boolean): SizeLimit {
  const name = streams ? "frameBytes" : "bodyBytes";
  return { bytes: limits[name], error: () => overLimit("the gRPC message is too large", name, limits) };
}

export function frameOf(body: Uint8Array, flags: number = PLAIN): Uint8Array {
  const frame = allocate(PREFIX_BYTES + body.length);
  frame[0] = flags;
  for (let index = 1; index < PREFIX_BYTES; index++) frame[index] = body.length >>> (8 * (4 - index));
  frame.set(body, PREFIX_BYTES);
  return frame;
}

/** Cuts chunks into frames. It joins chunks only when a frame is whole, and refuses a large one by its prefix. */
export class FrameDecoder {
  readonly #limit: SizeLimit;
  #chunks: Uint8Array[] = [];
  /** Where the unread bytes start in the first chunk, and how many there are in all. */
  #offset = 0;
  #length = 0;

  constructor(limit: SizeLimit) {
    this.#limit = limit;
  }

  push(chunk: Uint8Array): void {
    this.#chunks.push(chunk);
    this.#length += chunk.length;
  }

  /** Undefined until more has been pushed. */
  next(): Frame | undefined {
    if (!this.#gather(PREFIX_BYTES)) return undefined;
    const [flags, prefix] = [this.#chunks[0][this.#offset], this.#chunks[0]];
    let size = 0;
    for (let index = 1; index < PREFIX_BYTES; index++) size = size * 256 + prefix[this.#offset + index];
    if ((flags & ~(COMPRESSED | TRAILERS)) !== 0) throw new SerdeError("expected a gRPC frame, got other bytes");
    if (size > (flags & TRAILERS ? MAX_TRAILER_BYTES : this.#limit.bytes)) throw this.#limit.error();
    if (!this.#gather(PREFIX_BYTES + size)) return undefined;
    const start = this.#offset + PREFIX_BYTES;
    const body = this.#chunks[0].subarray(start, start + size);
    this.#offset = start + size;
    this.#length -= PREFIX_BYTES + size;
    if (this.#offset === this.#chunks[0].length) {
      this.#chunks.shift();
      this.#offset = 0;
    }
    return { flags, body };
  }

  end(): void {
    if (this.#length > 0) throw new SerdeError("the stream ends inside a gRPC message");
  }

  /** Puts the next `count` bytes in the first chunk, if they have arrived. */
  #gather(count: number): boolean {
    if (this.#length < count) return false;
    const [first] = this.#chunks;
    if (first.length - this.#offset >= count) return true;
    this.#chunks[0] = first.subarray(this.#offset);
    this.#chunks = [concatBytes(this.#chunks)];
    this.#offset = 0;
    return true;
  }
}

/** The bytes of a message that is ready to be decoded. */
export function messageIn({ flags, body }: Frame): Uint8Array {
  if (flags === PLAIN) return body;
  throw new SerdeError(
    flags === COMPRESSED
      ? "a message is compressed, but grpc-encoding is not gzip"
      : "expected a message, got trailers",
  );
}

/** A source of frames, as `MessageStream` takes one. */
export type Frames = Pick<FrameDecoder, "push" | "next" | "end">;

/** The one message of a whole body. */
export function onlyMessage(bytes: Uint8Array, frames: Frames): Uint8Array {
  frames.push(bytes);
  const first = frames.next();
  if (first && frames.next()) throw new SerdeError("expected one gRPC message, got more");
  frames.end();
  if (!first) throw new SerdeError("expected one gRPC message, got none");
  return messageIn(first);
}
