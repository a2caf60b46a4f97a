import type { HeaderBag } from "@smithy/types";
import { setField } from "@swage/codec";
import { codeOf, connectionError, droppedBody, type Exchange, explained, type HttpResponse } from "@swage/transport";

/** A connection that ended too soon. Node's code for that, which retry rules know, is ECONNRESET. */
const CUT_SHORT = /^UND_ERR_(SOCKET|RES_CONTENT_LENGTH_MISMATCH)$/;

/** `toString` looks its encoding up each time. A dispatcher on HTTP/2 may give text. */
const textOf = (raw: Buffer & { latin1Slice?(): string }): string => raw.latin1Slice?.() ?? raw.toString("latin1");

/** Names in lower case, and the values of a repeated one joined, as Node gives them. */
function headersOf(raw: readonly Buffer[]): HeaderBag {
  const headers: HeaderBag = {};
  for (let i = 0; i < raw.length; i += 2) {
    const name = textOf(raw[i]).toLowerCase();
    let value = textOf(raw[i + 1]);
    if (value.charCodeAt(value.length - 1) <= 32) value = value.replace(/(?<![ \t])[ \t]+$/, "");
    setField(headers, name, Object.hasOwn(headers, name) ? `${headers[name]}, ${value}` : value);
  }
  return headers;
}

/** Tells an exchange what undici reports. These are the callbacks that undici 6 and 7 both take. */
export abstract class Receiver {
  protected response: HttpResponse | undefined;
  /** The bytes that the response has stated and not yet given. */
  #left = Number.NaN;

  constructor(protected readonly exchange: Exchange) {}

  /** The request is about to be written. */
  abstract onConnect(abort: () => void): void;

  onHeaders(statusCode: number, raw: readonly Buffer[], resume: () => void, reason: string): boolean {
    if (this.exchange.ended) return true;
    if (statusCode < 200) {
      this.exchange.touch();
      return true;
    }
    const headers = headersOf(raw);
    this.response = { statusCode, reason, headers, body: undefined };
    if (headers["content-encoding"]) this.response.decoded = false;
    this.#left = Number(headers["content-length"]);
    this.exchange.respond(this.response, resume);
    return true;
  }

  onData(chunk: Uint8Array): boolean {
    this.#left -= chunk.length;
    // Paused on the last bytes, undici would take the server's close for a fault.
    return this.exchange.ended || this.exchange.push(chunk) || this.#left === 0;
  }

  onComplete(trailers: readonly Buffer[] | null): void {
    if (this.response && trailers?.length) this.response.trailers = headersOf(trailers);
    this.exchange.end();
  }

  onError(error: Error): void {
    const cutShort = CUT_SHORT.test(`${codeOf(error)}`);
    if (!this.response && !cutShort) {
      this.exchange.fail(explained(error));
      return;
    }
    const failure = this.response
      ? droppedBody(error)
      : connectionError("The connection closed with no response", error);
    this.exchange.fail(cutShort ? Object.assign(failure, { code: "ECONNRESET" }) : failure);
  }
}
