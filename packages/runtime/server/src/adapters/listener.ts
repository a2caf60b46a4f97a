import type { HeaderBag } from "@smithy/types";
import type { ServerResponse } from "@swage/bindings";
import { isBytes } from "@swage/codec";
import { encodeHeaderText } from "@swage/transport";
import type { Core } from "../dispatch";
import { Incoming } from "../request";
import { bodyOf, headersOf, isHttp2, type NodeRequest } from "./node-request";

export type { NodeRequest };

/** The part of Node's `ServerResponse` and `Http2ServerResponse` that is used. */
export interface NodeResponse {
  readonly writableEnded: boolean;
  readonly stream?: {
    readonly destroyed: boolean;
    respond(headers: Record<string, string | number>, options: { endStream: boolean }): void;
  };
  writeHead(status: number, headers: Record<string, string>): unknown;
  flushHeaders?(): void;
  write(chunk: Uint8Array): boolean;
  addTrailers(trailers: Record<string, string>): void;
  end(): unknown;
  end(chunk: Uint8Array): unknown;
  destroy(error?: Error): unknown;
  on(event: "close" | "drain", listener: () => void): unknown;
}

export type Listener = (request: NodeRequest, response: NodeResponse) => void;

/** How long the rest of an unwanted body is taken in, so that a caller that is still sending can read its answer. */
const LINGER_MILLIS = 1000;
/** A connection is worth the reading of this much of an unwanted body. */
const DRAINED_BYTES = 65_536;
/** A stream that is always ready would keep the event loop from all else. */
const TURN_MILLIS = 10;

/** Discards the rest of a request's body, and calls `done` at its end or after a while. */
function linger(request: NodeRequest, done: (ended: boolean) => void): void {
  const timer = setTimeout(done, LINGER_MILLIS, false);
  const finish = (): void => {
    clearTimeout(timer);
    done(true);
  };
  request.removeAllListeners("data");
  request.on("end", finish);
  request.on("close", finish);
  request.resume();
}

function end(request: NodeRequest, response: NodeResponse, body: Uint8Array | undefined): void {
  if (body === undefined) response.end();
  else response.end(body);
  dropRest(request);
}

function dropRest(request: NodeRequest): void {
  if (!request.complete)
    linger(request, (ended) => ended || (request.stream ? request.stream.close() : request.destroy()));
}

async function pump(chunks: AsyncIterable<Uint8Array>, incoming: Incoming, response: NodeResponse): Promise<void> {
  let wake = (): void => {};
  let closed = false;
  response.on("drain", () => wake());
  response.on("close", () => {
    closed = true;
    wake();
  });
  response.flushHeaders?.();
  let turn = Date.now();
  for await (const chunk of chunks) {
    if (!response.write(chunk) && !closed) {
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

function headOf({ headers }: ServerResponse): HeaderBag {
  const encoded = encodeHeaderText(headers);
  if (encoded === headers || !headers["content-disposition"]) return encoded;
  // node:http recodes a Content-Disposition that comes after a Content-Length.
  const { "content-length": length, ...others } = encoded;
  return length === undefined ? others : { ...others, "content-length": length };
}

function send(
  answer: ServerResponse,
  incoming: Incoming,
  request: NodeRequest,
  response: NodeResponse,
): Promise<void> | undefined {
  const { status, body, trailers } = answer;
  const headers = headOf(answer);
  const isWhole = body === undefined || isBytes(body);
  if (!isWhole || trailers) {
    response.writeHead(status, headers);
    if (isWhole && body) response.write(body);
    return (isWhole ? Promise.resolve() : pump(body, incoming, response)).then(() => {
      if (trailers) response.addTrailers(encodeHeaderText(trailers()));
      end(request, response, undefined);
    });
  }
  if (answer.headersOnly && response.stream) {
    if (!response.stream.destroyed) response.stream.respond({ ...headers, ":status": status }, { endStream: true });
    dropRest(request);
    return undefined;
  }
  const isShort = status !== 408 && Number(incoming.headers["content-length"]) <= DRAINED_BYTES;
  if (request.complete || !incoming.hasBody || isShort || isHttp2(request)) {
    response.writeHead(status, headers);
    if (incoming.hasBody) end(request, response, body);
    else response.end(body as Uint8Array);
    return undefined;
  }
  // Closing a socket with bytes unread resets it, which can lose the answer. So it is sent whole, and ended later.
  response.writeHead(status, { ...headers, connection: "close" });
  if (body?.length) response.write(body);
  else response.flushHeaders?.();
  linger(request, () => response.writableEnded || response.end());
  return undefined;
}

export function listenerAdapter(core: Core): Listener {
  return (request, response) => {
    const headers = headersOf(request);
    const { method = "GET", url = "/" } = request;
    const incoming = new Incoming(
      { method, target: url, headers, body: bodyOf(request, headers, core), raw: request },
      core.limits,
    );
    response.on("close", () => response.writableEnded || incoming.leave());
    core
      .answer(incoming)
      .then((answer) => send(answer, incoming, request, response))
      .catch(() => {
        // Any cause has been reported. HTTP/2 needs an error, or the stream would seem to have ended well.
        response.destroy(new Error("The response was cut off"));
      });
  };
}
