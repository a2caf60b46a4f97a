import type { Agent, ClientRequest, IncomingMessage, OutgoingHttpHeaders } from "node:http";
import type { AgentOptions, RequestOptions } from "node:https";
import type { Socket } from "node:net";
import { codeOf, connectionError, droppedBody } from "../errors";
import type { Exchange } from "../exchange";
import { encodeHeaderText } from "../header-text";
import type { TransportOptions } from "../options";
import { salvage } from "../sources";
import { targetOf } from "../uri";
import { delayWriteErrors } from "./late-write-errors";
import { addressOf, explained, joinCookies, KEEP_ALIVE_MILLIS, receive, sendBody } from "./streams";

/** Node leaves the body of a GET or DELETE without framing, unless a header gives it. */
function headersOf({ request, upload }: Exchange): OutgoingHttpHeaders {
  const headers = encodeHeaderText(request.headers);
  if (upload.framed || upload.length === 0) return headers;
  if (upload.length === undefined) return { ...headers, "transfer-encoding": "chunked" };
  return { ...headers, "content-length": upload.length };
}

function receiveMessage(exchange: Exchange, message: IncomingMessage): void {
  const { statusCode = 0, statusMessage: reason = "", headers } = message;
  receive(exchange, { statusCode, reason, headers: joinCookies(headers) }, message);
  message.on("end", () => exchange.end());
}

/** HTTP/1.1 to the origins of one scheme, over kept-alive connections. */
export class Http1Pool {
  readonly #secure: boolean;
  readonly #request: (options: RequestOptions) => ClientRequest;
  readonly #agent: Agent;
  readonly #ownsAgent: boolean;
  /** TLS settings that the agent does not have. */
  readonly #tls: RequestOptions | undefined;
  /** Responses whose readers have been away for the idle timeout. */
  readonly #neglected = new Set<Exchange>();

  constructor(secure: boolean, { agent, maxSockets, tls }: TransportOptions) {
    const http = secure ? process.getBuiltinModule("node:https") : process.getBuiltinModule("node:http");
    const settings = { ...(tls as AgentOptions), keepAlive: true, timeout: KEEP_ALIVE_MILLIS, maxSockets };
    this.#secure = secure;
    this.#request = (options) => http.request(options);
    this.#agent = (agent as Agent | undefined) ?? new http.Agent(settings);
    this.#ownsAgent = !agent;
    this.#tls = agent && (tls as RequestOptions | undefined);
  }

  send(exchange: Exchange, mayResend = true): void {
    const outgoing = this.#open(exchange);
    let incoming: IncomingMessage | undefined;
    let bytesBefore = 0;
    let failed = false;

    const fail = (error?: Error): void => {
      if (failed || exchange.ended || incoming?.complete) return;
      failed = true;
      if (incoming) {
        salvage(incoming, exchange);
        exchange.fail(droppedBody(error));
        return;
      }
      const unanswered = outgoing.socket?.bytesRead === bytesBefore && /^(ECONNRESET|EPIPE)$/.test(`${codeOf(error)}`);
      const stale = outgoing.reusedSocket && unanswered;
      if (stale) this.#dropIdle(exchange);
      if (stale && mayResend && exchange.repeatable) exchange.attempt(() => this.send(exchange, false));
      else exchange.fail(error ? explained(error) : connectionError("The connection closed with no response"));
    };

    exchange.onEnd = (whole) => {
      this.#neglected.delete(exchange);
      if (!whole || !outgoing.writableFinished) outgoing.destroy();
    };
    exchange.onNeglect = () => {
      this.#neglected.add(exchange);
      this.#makeRoom();
    };
    outgoing.on("error", fail);
    outgoing.on("close", fail);
    outgoing.on("socket", (socket: Socket) => {
      bytesBefore = socket.bytesRead;
      if (!exchange.upload.small) delayWriteErrors(socket);
      if (socket.connecting) socket.once(this.#secure ? "secureConnect" : "connect", () => exchange.connected());
      else exchange.connected();
    });
    outgoing.on("response", (message) => {
      incoming = message;
      receiveMessage(exchange, message);
    });
    // This sends the headers, which would be the whole of a request whose length is 0. flushHeaders() would encode
    // their bytes a second time.
    if (!exchange.upload.small && exchange.upload.length !== 0) outgoing.write(new Uint8Array());
    sendBody(exchange, outgoing);
    if (outgoing.reusedSocket) return;
    exchange.connecting();
    this.#makeRoom();
  }

  close(): void {
    if (this.#ownsAgent) this.#agent.destroy();
  }

  #open(exchange: Exchange): ClientRequest {
    const { request } = exchange;
    const { host, port } = addressOf(request);
    const options: RequestOptions = {
      protocol: request.protocol,
      host,
      port,
      method: request.method,
      path: targetOf(request),
      headers: headersOf(exchange),
      agent: this.#agent,
      joinDuplicateHeaders: true,
    };
    return this.#request(this.#tls ? { ...this.#tls, ...options } : options);
  }

  /** A kept-alive socket has turned out dead. The origin's other idle sockets are older, so they go too. */
  #dropIdle(exchange: Exchange): void {
    const { host, port } = addressOf(exchange.request);
    for (const [name, sockets = []] of Object.entries(this.#agent.freeSockets ?? {})) {
      if (name.startsWith(`${host}:${port}:`)) for (const socket of sockets) socket.destroy();
    }
  }

  /** A slow reader keeps its connection for as long as it likes, unless requests are queued for one. */
  #makeRoom(): void {
    if (this.#neglected.size === 0 || Object.keys(this.#agent.requests ?? {}).length === 0) return;
    for (const exchange of this.#neglected) if (exchange.neglected) exchange.reclaim();
  }
}
