import type { Readable, Writable } from "node:stream";
import { lazy } from "@swage/codec";
import { ignore } from "../errors";
import type { Exchange } from "../exchange";
import type { HttpRequest, HttpResponse } from "../http";
import { nextTurn } from "../sockets";

const http = /* @__PURE__ */ lazy(() => process.getBuiltinModule("node:http"));
const https = /* @__PURE__ */ lazy(() => process.getBuiltinModule("node:https"));

export const httpModuleOf = ({ protocol }: HttpRequest): typeof import("node:https") =>
  protocol === "https:" ? https() : (http() as never);

/** Where to connect. Node wants an IPv6 address without its brackets. */
export function addressOf({ protocol, hostname, port }: HttpRequest): { host: string; port: number } {
  return {
    host: hostname.startsWith("[") ? hostname.slice(1, -1) : hostname,
    port: port ?? (protocol === "https:" ? 443 : 80),
  };
}

async function pump(exchange: Exchange, stream: Writable, pieceBytes: number | undefined): Promise<void> {
  const read = exchange.openUpload(pieceBytes);
  for (let piece = await read(); piece; piece = await read()) {
    const error = await new Promise((resolve) => stream.write(piece, resolve));
    // Writes that finish at once would keep the event loop from reading a response or running a timer.
    await nextTurn();
    if (error || stream.destroyed) return;
  }
  stream.end();
}

/** Sends the request's body, one write at a time. Faults reach the exchange by other ways. */
export function sendBody(exchange: Exchange, stream: Writable, pieceBytes?: number): void {
  const { small } = exchange.upload;
  if (!small || small.length > (pieceBytes ?? small.length)) pump(exchange, stream, pieceBytes).catch(ignore);
  else if (small.length > 0) stream.end(small);
  else stream.end();
}

/** Gives the exchange its response, and then the chunks of the body. The caller reports how the body ends. */
export function receive(exchange: Exchange, response: HttpResponse, body: Readable): void {
  if (response.headers["content-encoding"]) response.decoded = false;
  exchange.respond(response, () => body.resume());
  body.on("data", (chunk) => exchange.push(chunk) || body.pause());
}
