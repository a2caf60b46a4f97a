import type { ClientHttp2Session, ClientHttp2Stream, OutgoingHttpHeaders } from "node:http2";
import type { HeaderBag } from "@smithy/types";
import { setField } from "@swage/codec";
import { connectionError, droppedBody } from "../errors";
import type { Exchange } from "../exchange";
import { endToEndHeaders } from "../headers";
import type { HttpResponse } from "../http";
import { salvage } from "../sources";
import { authorityOf, targetOf } from "../uri";
import type { Http2Connection } from "./http2-connection";
import { receive, sendBody } from "./streams";

const PROTOCOL_ERROR = 1;
const REFUSED_STREAM = 7;
const INADEQUATE_SECURITY = 12;
const HTTP_1_1_REQUIRED = 13;
/** A finished write is the only sign that the peer takes this stream's bytes, so none is larger than its usual window. */
const PIECE_BYTES = 65_536;

/** How a stream ended with no response. */
export interface Unanswered {
  readonly error: Error;
  /** The server did not act on the request. */
  readonly refused: boolean;
  /** The server asks for HTTP/1.1. */
  readonly asked: boolean;
  /** One end sent what the other's HTTP/2 does not allow, such as a `connection` header. */
  readonly malformed: boolean;
}

export const asksForHttp1 = (code: number | undefined): boolean =>
  code === HTTP_1_1_REQUIRED || code === INADEQUATE_SECURITY;

function unansweredOf({ id = 1, rstCode }: ClientHttp2Stream, { goaway }: Http2Connection, cause: unknown): Unanswered {
  const asked = asksForHttp1(goaway?.code ?? rstCode);
  // A GOAWAY that asks for HTTP/1.1 refuses the stream that brought it on, which is the last that it names.
  const refused = rstCode === REFUSED_STREAM || (goaway ? id > goaway.lastId - Number(asked) : asked);
  const error = asked
    ? connectionError("The server asks for HTTP/1.1, and this request cannot be sent again unasked")
    : connectionError("The HTTP/2 stream closed with no response", cause);
  return { error, refused, asked, malformed: rstCode === PROTOCOL_ERROR };
}

/** Joins repeated headers, as for HTTP/1.1. Node's own object keeps only the first of some. */
function joined(parsed: object, raw: readonly string[] = Object.entries(parsed).flat()): HeaderBag {
  const headers: HeaderBag = {};
  for (let i = 0; i < raw.length; i += 2) {
    const [name, value] = [raw[i], raw[i + 1]];
    if (name !== ":status")
      setField(headers, name, Object.hasOwn(headers, name) ? `${headers[name]}, ${value}` : value);
  }
  return headers;
}

function headersOf({ request, upload }: Exchange): OutgoingHttpHeaders {
  const headers = endToEndHeaders(request.headers);
  headers.set(":method", request.method);
  headers.set(":path", targetOf(request));
  headers.set(":authority", headers.get("host") ?? authorityOf(request));
  for (const name of ["host", "te", "upgrade", "http2-settings"])
    if (headers.get(name) !== "trailers") headers.delete(name);
  // gRPC would pass a length on as metadata.
  if (upload.length && !headers.has("te")) headers.set("content-length", `${upload.length}`);
  return Object.fromEntries(headers);
}

/**
 * Node emits "end" for a stream that was reset or cut off, too. Only when the peer really ended it does the end of the
 * data come before the stream is closed. Returns a function that says whether it did.
 */
function watchForEnd(stream: ClientHttp2Stream): () => boolean {
  const { push } = stream;
  let whole = false;
  stream.push = (chunk, encoding) => {
    if (chunk === null && !stream.closed && !stream.destroyed) whole = true;
    return push.call(stream, chunk, encoding);
  };
  return () => whole;
}

/**
 * Runs an exchange on a session, and returns a function that lets go of its stream. `unanswered` is called for a fault
 * before any response.
 */
export function openStream(
  exchange: Exchange,
  session: ClientHttp2Session,
  connection: Http2Connection,
  unanswered: (how: Unanswered) => void,
): (whole: boolean) => void {
  // `stream.close` would end the body cleanly before it resets the stream. A signal only cancels it.
  const canceller = new AbortController();
  const endStream = exchange.upload.small?.length === 0;
  const stream = session.request(headersOf(exchange), { endStream, signal: canceller.signal });
  const isWhole = watchForEnd(stream);
  let answered = false;
  let cause: Error | undefined;

  stream.on("response", ({ ":status": statusCode = 0, ...headers }, _flags, raw?: string[]) => {
    answered = true;
    const response: HttpResponse = { statusCode, headers: joined(headers, raw) };
    stream.on("trailers", (trailers, _, raw?: string[]) => {
      response.trailers = joined(trailers, raw);
    });
    receive(exchange, response, stream);
  });
  stream.on("headers", () => exchange.touch());
  stream.on("error", (error) => {
    cause = error;
  });
  const settle = (): void => {
    if (exchange.ended) return;
    salvage(stream, exchange);
    if (isWhole()) exchange.end();
    else exchange.fail(droppedBody(cause));
  };
  stream.on("end", () => answered && settle());
  stream.on("close", () => {
    if (answered) settle();
    else if (!exchange.ended) unanswered(unansweredOf(stream, connection, cause));
  });
  if (!endStream) sendBody(exchange, stream, PIECE_BYTES);
  return (whole) => (whole && stream.writableFinished) || canceller.abort();
}
