import type { HeaderBag } from "@smithy/types";
import { SerdeError } from "@swage/codec";
import { type Exchange, encodeHeaderText, type HttpRequest, headerOf, nextTurn, targetOf } from "@swage/transport";
import type { Dispatcher } from "undici";

/** undici throws on these. It frames a body of unknown length itself. */
const REFUSED = /^(expect|keep-alive|transfer-encoding|upgrade)$/i;

/** Whether undici would send every header. It has no Expect, and leaves out the length 0 of a GET or DELETE. */
export function goesUnchanged({ method, headers }: HttpRequest): boolean {
  if (headerOf(headers, "expect") !== undefined) return false;
  return method === "POST" || method === "PUT" || method === "PATCH" || headerOf(headers, "content-length") !== "0";
}

/** Names and values in turn, with one character for each byte. */
function listOf(given: HeaderBag): string[] {
  const headers = encodeHeaderText(given);
  const list: string[] = [];
  for (const name in headers) {
    if (headers[name] === undefined) throw new SerdeError(`the header ${name} has no value`);
    if (!REFUSED.test(name)) list.push(name, headers[name]);
  }
  return list;
}

async function* piecesOf(exchange: Exchange): AsyncGenerator<Uint8Array> {
  const read = exchange.openUpload();
  for (let piece = await read(); piece; piece = await read()) {
    yield piece;
    // Writes that finish at once would keep the event loop from reading a response or running a timer.
    await nextTurn();
  }
}

/** What undici is told to send. The exchange keeps the time, so undici's own timeouts are off. */
export function dispatchOptionsOf(exchange: Exchange, origin: string): Dispatcher.DispatchOptions {
  const { request, upload } = exchange;
  const headers = listOf(request.headers);
  const chunked = upload.framed && headerOf(request.headers, "content-length") === undefined;
  const whole = chunked ? undefined : upload.small;
  if (!whole && !upload.framed && upload.length !== undefined) headers.push("content-length", `${upload.length}`);
  return {
    origin,
    method: request.method,
    path: targetOf(request),
    headers,
    body: whole ? (whole.length > 0 ? whole : null) : (piecesOf(exchange) as never),
    headersTimeout: 0,
    bodyTimeout: 0,
    idempotent: false,
    blocking: false,
    // It would close the connection after a HEAD, or a DELETE with a body.
    reset: false,
  };
}
