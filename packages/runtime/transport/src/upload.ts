import { ON_NODE, SerdeError } from "@swage/codec";
import type { ChunkQueue } from "./chunk-queue";
import { headerOf } from "./headers";
import type { HttpRequest } from "./http";
import { bytesOf, isBlob, queueOf } from "./sources";

/** Larger writes are cut up, so that a slow upload shows progress. */
const PIECE_BYTES = 262_144;

function wrongLength(actual: number | string, stated: number): SerdeError {
  return new SerdeError(`the request's body has ${actual} bytes, but its content-length is ${stated}`);
}

/** The body of a request, checked against its stated length. */
export class Upload {
  /** The body if it is bytes or a Blob, which can be sent again. */
  readonly replayable: Uint8Array | Blob | undefined;
  /** The body if one write will do. */
  readonly small: Uint8Array | undefined;
  readonly length: number | undefined;
  /** Whether the request's headers say where the body ends. */
  readonly framed: boolean;
  #chunks: ChunkQueue | undefined;

  constructor({ body, headers }: HttpRequest) {
    const bytes = bytesOf(body);
    const size = bytes?.length ?? (isBlob(body) ? body.size : undefined);
    const stated = headerOf(headers, "content-length");
    if (stated !== undefined && !/^\d+$/.test(stated)) throw new SerdeError("content-length is not a whole number");
    this.length = stated === undefined ? size : Number(stated);
    if (size !== undefined && size !== this.length) throw wrongLength(size, Number(stated));
    this.framed = ON_NODE && (stated !== undefined || headerOf(headers, "transfer-encoding") !== undefined);
    this.small = ON_NODE && bytes && bytes.length <= PIECE_BYTES ? bytes : undefined;
    this.replayable = size === undefined ? undefined : (bytes ?? (body as Blob));
    // A stream is taken at once, so that a fault of its own has a listener while the connection is made.
    if (size === undefined) this.#chunks = queueOf(body);
  }

  /** Holds back the last stated byte until the source has ended well, so the peer never takes a bad body for whole. */
  async *pieces(pieceBytes: number = PIECE_BYTES): AsyncGenerator<Uint8Array, void> {
    if (this.replayable) this.#chunks = queueOf(this.replayable);
    const { length } = this;
    let count = 0;
    let last: Uint8Array | undefined;
    for await (const chunk of this.#chunks as ChunkQueue) {
      for (let start = 0; start < chunk.length; start += pieceBytes) {
        const piece = chunk.subarray(start, start + pieceBytes);
        count += piece.length;
        if (length === undefined || count < length) yield piece;
        else if (count === length) last = piece;
        else throw wrongLength(`more than ${length}`, length);
      }
    }
    if (length !== undefined && count < length) throw wrongLength(count, length);
    if (last) yield last;
  }

  close(): void {
    this.#chunks?.return();
  }
}
