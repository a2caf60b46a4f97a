import type { Socket } from "node:net";
import type { Readable, Writable } from "node:stream";
import { lazy } from "@swage/codec";
import { ignore } from "../errors";
import type { Exchange } from "../exchange";
import type { HttpRequest, HttpResponse } from "../http";

/** An unused connection is closed after this, or sooner if the server's keep-alive header asks. */
export const KEEP_ALIVE_MILLIS = 50_000;

/** Silence for this long starts TCP's probes, well before a NAT or load balancer forgets the connection. */
const PROBE_MILLIS = 15_000;

const http = /* @__PURE__ */ lazy(() => process.getBuiltinModule("node:http"));
const https = /* @__PURE__ */ lazy(() => process.getBuiltinModule("node:https"));

export const httpModuleOf = ({ protocol }: HttpRequest): typeof import("node:https") =>
  protocol === "https:" ? https() : (http() as never);

/** Node's agent sets these on a TLS socket only after its first request, or never. A mock's socket may lack them. */
export function tune(socket: Socket): void {
  socket.setNoDelay?.(true);
  socket.setKeepAlive?.(true, PROBE_MILLIS);
}

/** Resolves after a turn of the event loop. Tests fake `setImmediate`, and leave this alone. */
export const nextTurn = (): Promise<void> => process.getBuiltinModule("node:timers/promises").scheduler.yield();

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
