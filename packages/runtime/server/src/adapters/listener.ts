import type { HeaderBag } from "@smithy/types";
import type { ServerResponse } from "@swage/bindings";
import { encodeHeaderText } from "@swage/transport";
import type { Core } from "../dispatch";
import { Incoming } from "../request";
import { isChunks } from "../responses";
import { invite } from "./invitation";
import { bodyOf, headersOf, isHttp2 } from "./node-request";
import type { Listener, NodeRequest, NodeResponse } from "./node-types";
import { followPipelined } from "./pipelining";

/** How long the rest of an unwanted body is taken in, so that a caller that is still sending can read its answer. */
const LINGER_MILLIS = 1000;
/** A connection is worth the reading of this much of an unwanted body. */
const DRAINED_BYTES = 65_536;
/** A stream that is always ready would keep the event loop from all else. */
const TURN_MILLIS = 10;

/** Discards the rest of a request's body, and calls `done` at its end or after a while. */
function linger(request: NodeRequest, done: (ended: boolean) => void): void {
  const timer = setTimeout(done, LINGER_MILLIS, false);
  const ended = (): void => {
    clearTimeout(timer);
    done(true);
  };
  request.removeAllListeners("data");
  request.on("end", ended);
  request.on("close", ended);
  request.resume();
}

/** To be called when the response has ended. What is left of the request's body is then of no use. */
function finish(request: NodeRequest, incoming: Incoming): void {
  incoming.settle();
  if (!incoming.hasBody || request.complete) return;
  linger(request, (ended) => ended || (request.stream ? request.stream.close() : request.destroy()));
}

/** By itself, node:http's `flushHeaders` would encode the bytes of a header's text a second time. */
function flushHead(response: NodeResponse): void {
  if (!response.stream) response.write("", "latin1");
  response.flushHeaders?.();
}

async function pump(chunks: AsyncIterable<Uint8Array>, incoming: Incoming, response: NodeResponse): Promise<void> {
  let wake = (): void => {};
  let closed = false;
  response.on("drain", () => wake());
  response.on("close", () => {
    closed = true;
    wake();
  });
  flushHead(response);
  let turn = Date.now();
  for await (const chunk of chunks) {
    if (!response.write(chunk, "latin1") && !closed) {
      await new Promise<void>((resolve) => {
        wake = resolve;
      });
    }
    if (closed) return incoming.leave();
    if (Date.now() - turn < TURN_MILLIS) continue;
    await new Promise((resolve) => setImmediate(resolve));
    turn = Date.now();
  }
}

/** HTTP/1.1 passes over the spaces around a value, and in HTTP/2 they cost the header or the whole response. */
function unpadded(headers: HeaderBag): HeaderBag {
  for (const name in headers) {
    if (/^[ \t]|[ \t]$/.test(headers[name])) headers[name] = /[^ \t](.*[^ \t])?/s.exec(headers[name])?.[0] ?? "";
  }
  return headers;
}

function headOf({ headers }: ServerResponse, { stream }: NodeResponse): HeaderBag {
  const encoded = encodeHeaderText(stream ? unpadded(headers) : headers);
  if (encoded === headers || !headers["content-disposition"]) return encoded;
  // node:http recodes a Content-Disposition that comes after a Content-Length.
  const { "content-length": length, ...others } = encoded;
  return length === undefined ? others : { ...others, "content-length": length };
}

async function sendStream(answer: ServerResponse, incoming: Incoming, response: NodeResponse): Promise<void> {
  const { status, body, trailers } = answer;
  response.writeHead(status, headOf(answer, response));
  if (isChunks(body)) await pump(body, incoming, response);
  else if (body) response.write(body, "latin1");
  if (trailers) response.addTrailers(encodeHeaderText(trailers()));
  response.end();
}

/** Whether the connection is not worth keeping, as the request has a long way or a long time to go. */
function isStuck(request: NodeRequest, { hasBody, headers }: Incoming, status: number): boolean {
  if (!hasBody || request.complete || isHttp2(request)) return false;
  return status === 408 || !(Number(headers["content-length"]) <= DRAINED_BYTES);
}

function send(answer: ServerResponse, incoming: Incoming, request: NodeRequest, response: NodeResponse): void {
  const { status, body, trailers } = answer;
  if (isChunks(body) || trailers) {
    // The stream may yet read the body.
    invite(request);
    sendStream(answer, incoming, response).then(
      () => finish(request, incoming),
      () => cutOff(response),
    );
  } else if (answer.headersOnly && response.stream) {
    const headers = { ...headOf(answer, response), ":status": status };
    if (!response.stream.destroyed) response.stream.respond(headers, { endStream: true });
    finish(request, incoming);
  } else if (isStuck(request, incoming, status)) {
    // Closing a socket with bytes unread resets it, which can lose the answer. So it is sent whole, and ended later.
    response.writeHead(status, { ...headOf(answer, response), connection: "close" });
    if (body?.length) response.write(body, "latin1");
    else flushHead(response);
    incoming.settle();
    linger(request, () => response.writableEnded || response.end());
  } else {
    response.writeHead(status, headOf(answer, response));
    if (body === undefined) response.end();
    else response.end(body, "latin1");
    finish(request, incoming);
  }
}

/** HTTP/2 needs the error, or the stream would seem to have ended well. */
const cutOff = (response: NodeResponse): unknown => response.destroy(new Error("The response was cut off"));

export function listenerAdapter(core: Core): Listener {
  return (request, response) => {
    const headers = headersOf(request);
    const { method = "GET", url: target = "/" } = request;
    const incoming = new Incoming(
      { method, target, headers, body: bodyOf(request, headers, core), raw: request },
      core.limits,
    );
    response.on("close", () => incoming.leave());
    if (response.socket === null && request.socket) followPipelined(request.socket, response, incoming);
    core.answer(incoming).then((answer) => {
      try {
        send(answer, incoming, request, response);
      } catch (error) {
        // Node refuses the response, as when other middleware has already answered.
        core.report(error, incoming);
        cutOff(response);
      }
    });
  };
}
