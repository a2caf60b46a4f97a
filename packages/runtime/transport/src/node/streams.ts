import type { IncomingHttpHeaders } from "node:http";
import type { Readable, Writable } from "node:stream";
import type { HeaderBag } from "@smithy/types";
import { ignore } from "../errors";
import type { Exchange } from "../exchange";
import type { HttpRequest, HttpResponse } from "../http";

/** An unused connection is closed after this, or sooner if the server's keep-alive header asks. */
export const KEEP_ALIVE_MILLIS = 50_000;

/** Where to connect. Node wants an IPv6 address without its brackets. */
export function addressOf({ protocol, hostname, port }: HttpRequest): { host: string; port: number } {
  return {
    host: hostname.startsWith("[") ? hostname.slice(1, -1) : hostname,
    port: port ?? (protocol === "https:" ? 443 : 80),
  };
}

/** When every address of a host fails, Node's error has no message of its own. Returns the error. */
export function explained(error: Error & { errors?: Error[] }): Error {
  if (error.errors) error.message ||= error.errors.map(({ message }) => message).join("; ");
  return error;
}

async function pump(exchange: Exchange, stream: Writable): Promise<void> {
  const read = exchange.openUpload();
  for (let piece = await read(); piece; piece = await read()) {
    // Writes that finish at once would keep the event loop from reading a response or running a timer.
    const error = await new Promise((resolve) => stream.write(piece, (error) => setImmediate(resolve, error)));
    if (error || stream.destroyed) return;
  }
  stream.end();
}

/** Sends the request's body, one write at a time. Faults reach the exchange by other ways. */
export function sendBody(exchange: Exchange, stream: Writable): void {
  const { small } = exchange.upload;
  if (!small) pump(exchange, stream).catch(ignore);
  else if (small.length > 0) stream.end(small);
  else stream.end();
}

/** Gives the exchange its response, and then the chunks of the body. The caller reports how the body ends. */
export function receive(exchange: Exchange, response: HttpResponse, body: Readable): void {
  exchange.respond(response, () => body.resume());
  body.on("data", (chunk) => exchange.push(chunk) || body.pause());
}

/** Node joins every repeated header but set-cookie. */
export function joinCookies(headers: IncomingHttpHeaders): HeaderBag {
  const cookies = headers["set-cookie"];
  return (cookies ? { ...headers, "set-cookie": cookies.join(", ") } : headers) as HeaderBag;
}
