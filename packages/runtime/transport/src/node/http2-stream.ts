import type { ClientHttp2Session, ClientHttp2Stream, OutgoingHttpHeaders } from "node:http2";
import { connectionError, droppedBody } from "../errors";
import type { Exchange } from "../exchange";
import { endToEndHeaders } from "../headers";
import { salvage } from "../sources";
import { authorityOf, targetOf } from "../uri";
import { joinCookies, receive, sendBody } from "./streams";

const REFUSED_STREAM = 7;

function headersOf({ request, upload }: Exchange): OutgoingHttpHeaders {
  const headers = endToEndHeaders(request.headers);
  headers.set(":method", request.method);
  headers.set(":path", targetOf(request));
  headers.set(":authority", headers.get("host") ?? authorityOf(request));
  headers.delete("host");
  if (upload.length) headers.set("content-length", `${upload.length}`);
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
 * before any response; `refused` says that the server did not act on the request.
 */
export function openStream(
  exchange: Exchange,
  session: ClientHttp2Session,
  unanswered: (error: Error, refused: boolean) => void,
): (whole: boolean) => void {
  // `stream.close` would end the body cleanly before it resets the stream. A signal only cancels it.
  const canceller = new AbortController();
  const endStream = exchange.upload.small?.length === 0;
  const stream = session.request(headersOf(exchange), { endStream, signal: canceller.signal });
  const isWhole = watchForEnd(stream);
  let answered = false;
  let cause: Error | undefined;

  stream.on("response", ({ ":status": statusCode = 0, ...headers }) => {
    answered = true;
    // Node adds a symbol key, which this leaves behind.
    receive(exchange, { statusCode, headers: joinCookies(Object.fromEntries(Object.entries(headers))) }, stream);
  });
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
    else if (!exchange.ended) {
      unanswered(
        connectionError("The HTTP/2 stream closed with no response", cause),
        stream.rstCode === REFUSED_STREAM,
      );
    }
  });
  if (!endStream) sendBody(exchange, stream);
  return (whole) => (whole && stream.writableFinished) || canceller.abort();
}
