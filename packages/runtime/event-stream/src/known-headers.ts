import { crc32OfRange } from "./crc-table";
import { viewOf } from "./format";
import type { MessageHeader, MessageHeaders } from "./message";
import { parseHeaders } from "./read-headers";

/** Headers that were parsed once, to be recognised by their bytes. Their values are all primitives. */
export class KnownHeaders {
  readonly headers: MessageHeaders;
  readonly #view: DataView;
  readonly #length: number;
  readonly #names: readonly string[];
  /** By the frame's length, which with these headers settles every byte before the body. */
  readonly #crcs = new Map<number, number>();

  constructor(bytes: Uint8Array, headers: MessageHeaders) {
    this.headers = headers;
    this.#view = viewOf(bytes.slice());
    this.#length = bytes.length;
    this.#names = Object.keys(headers);
  }

  matches(frame: DataView, start: number, end: number): boolean {
    const known = this.#view;
    const length = this.#length;
    if (length !== end - start) return false;
    let i = 0;
    for (; i + 4 <= length; i += 4) if (known.getInt32(i, true) !== frame.getInt32(start + i, true)) return false;
    for (; i < length; i++) if (known.getUint8(i) !== frame.getUint8(start + i)) return false;
    return true;
  }

  /** The CRC32 up to the body, of a short frame that has these headers and a sound prelude. */
  crcOfHead(bytes: Uint8Array, start: number, bodyStart: number, frameLength: number): number {
    let crc = this.#crcs.get(frameLength);
    if (crc === undefined) {
      crc = crc32OfRange(bytes, start, bodyStart) | 0;
      this.#crcs.set(frameLength, crc);
    }
    return crc;
  }

  /** Each message gets its own objects, which its reader may change. */
  copy(): MessageHeaders {
    const headers = { ...this.headers };
    for (const name of this.#names) {
      const { type, value } = headers[name];
      headers[name] = { type, value } as MessageHeader;
    }
    return headers;
  }
}

const REMEMBERED = 8;

/** Reads the headers of one stream's frames. A stream has few kinds of event, whose headers repeat byte for byte. */
export class HeaderReader {
  /** Whether frames with the same headers get the same objects, for a reader that changes none. */
  shares = false;
  readonly #known: KnownHeaders[] = [];
  /** The bytes last searched, which hold many frames. */
  #last: { readonly bytes: Uint8Array; readonly view: DataView } | undefined;

  find(bytes: Uint8Array, start: number, end: number): KnownHeaders | undefined {
    if (this.#known.length === 0) return undefined;
    if (this.#last?.bytes !== bytes) this.#last = { bytes, view: viewOf(bytes) };
    const { view } = this.#last;
    for (const known of this.#known) if (known.matches(view, start, end)) return known;
    return undefined;
  }

  /** `found` is what `find` gave for this range. */
  read(frame: Uint8Array, start: number, end: number, found: KnownHeaders | undefined): MessageHeaders {
    if (found) return this.shares ? found.headers : found.copy();
    const bytes = frame.subarray(start, end);
    const headers = parseHeaders(bytes);
    if (Object.values(headers).some(({ value }) => typeof value === "object")) return headers;
    const known = new KnownHeaders(bytes, headers);
    if (this.#known.unshift(known) > REMEMBERED) this.#known.pop();
    return known.copy();
  }
}
