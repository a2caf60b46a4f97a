import type { Agent, ClientRequest, IncomingHttpHeaders, IncomingMessage } from "node:http";
import type { AgentOptions, RequestOptions } from "node:https";
import type { Socket } from "node:net";
import type { TLSSocket } from "node:tls";
import type { HeaderBag } from "@smithy/types";
import { codeOf, connectionError, droppedBody } from "../errors";
import type { Exchange } from "../exchange";
import { Gate } from "../gate";
import type { HttpRequest } from "../http";
import type { TransportOptions } from "../options";
import { delayWriteErrors, explained, KEEP_ALIVE_MILLIS, nextTurn, pulseOf, tune } from "../sockets";
import { salvage } from "../sources";
import { openRequest } from "./http1-request";
import { addressOf, httpModuleOf, receive, sendBody } from "./streams";

type CountingAgent = Agent & { readonly totalSocketCount: number };

/** Node joins every repeated header but set-cookie. */
function joinCookies(headers: IncomingHttpHeaders): HeaderBag {
  const cookies = headers["set-cookie"];
  return (cookies ? { ...headers, "set-cookie": cookies.join(", ") } : headers) as HeaderBag;
}

function receiveMessage(exchange: Exchange, message: IncomingMessage): void {
  const { statusCode = 0, statusMessage: reason = "", headers } = message;
  receive(exchange, { statusCode, reason, headers: joinCookies(headers) }, message);
  message.on("end", () => exchange.end());
}

function useSocket(exchange: Exchange, socket: Socket, reused: boolean): void {
  const start = (): void => {
    if (!reused) tune(socket);
    exchange.connected(pulseOf(socket));
  };
  if (!exchange.upload.small) delayWriteErrors(socket);
  if (socket.connecting) {
    exchange.connecting();
    socket.once((socket as TLSSocket).encrypted ? "secureConnect" : "connect", start);
  } else {
    start();
  }
}

/** HTTP/1.1 to the origins of one scheme, over kept-alive connections. */
export class Http1Pool {
  readonly #agent: Agent;
  readonly #ownsAgent: boolean;
  /** The default bound. One of the user's is the agent's to keep. */
  readonly #gate: Gate | undefined;
  /** TLS settings that the agent does not have. */
  readonly #tls: RequestOptions | undefined;
  /** Responses whose readers have been away for the idle timeout. */
  readonly #neglected = new Set<Exchange>();
  #inFlight = 0;
  #turn: Promise<void> | undefined;

  constructor(first: HttpRequest, { agent, maxSockets, tls }: TransportOptions) {
    const settings = { ...(tls as AgentOptions), keepAlive: true, timeout: KEEP_ALIVE_MILLIS, maxSockets };
    this.#agent = (agent as Agent | undefined) ?? new (httpModuleOf(first).Agent)(settings);
    this.#ownsAgent = !agent;
    this.#gate = agent || maxSockets ? undefined : new Gate();
    this.#tls = agent && (tls as RequestOptions | undefined);
  }

  send(exchange: Exchange): void {
    if (this.#gate) this.#gate.enter(exchange, () => this.#sendInTurn(exchange));
    else this.#sendInTurn(exchange);
  }

  close(): void {
    if (this.#ownsAgent) this.#agent.destroy();
  }

  /**
   * A lone request goes at once. Beside others, it waits until the event loop has read the responses that are ready:
   * reading those together, and then writing together, takes a fifth less CPU than doing the two by turns.
   */
  #sendInTurn(exchange: Exchange): void {
    if (this.#inFlight === 0 && !this.#turn) {
      this.#send(exchange, true);
      return;
    }
    this.#turn ??= nextTurn().then(() => {
      this.#turn = undefined;
    });
    this.#turn.then(() => exchange.attempt(() => this.#send(exchange, true)));
  }

  #send(exchange: Exchange, mayResend: boolean): void {
    const outgoing = openRequest(exchange, this.#agent, this.#tls);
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
      if (stale && mayResend && exchange.repeatable) exchange.attempt(() => this.#send(exchange, false));
      else exchange.fail(error ? explained(error) : connectionError("The connection closed with no response"));
    };

    if (mayResend) this.#inFlight++;
    exchange.onEnd = (whole) => {
      this.#inFlight--;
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
      useSocket(exchange, socket, outgoing.reusedSocket);
    });
    outgoing.on("response", (message) => {
      incoming = message;
      receiveMessage(exchange, message);
    });
    // This sends the headers, which would be the whole of a request whose length is 0. flushHeaders() would encode
    // their bytes a second time.
    if (!exchange.upload.small && exchange.upload.length !== 0) outgoing.write(new Uint8Array());
    sendBody(exchange, outgoing);
    if (!outgoing.reusedSocket) this.#awaitSocket(exchange, outgoing);
  }

  #awaitSocket(exchange: Exchange, outgoing: ClientRequest): void {
    const queue = Object.values(this.#agent.requests ?? {}).find((each) => (each?.at(-1) as unknown) === outgoing);
    if (queue) exchange.queued(() => queue[0]);
    else exchange.connecting();
    this.#makeRoom();
  }

  /** A kept-alive socket has turned out dead. The origin's other idle sockets are older, so they go too. */
  #dropIdle(exchange: Exchange): void {
    const { host, port } = addressOf(exchange.request);
    for (const [name, sockets = []] of Object.entries(this.#agent.freeSockets ?? {})) {
      if (name.startsWith(`${host}:${port}:`)) for (const socket of sockets) socket.destroy();
    }
  }

  /**
   * The default bound is on all origins together, so one's idle socket makes way for another's request. Under a bound
   * of the user's, a slow reader keeps its connection for as long as it likes, unless requests are queued for one.
   */
  #makeRoom(): void {
    const { freeSockets, requests, totalSocketCount } = this.#agent as CountingAgent;
    if (this.#gate && totalSocketCount > this.#gate.sockets) {
      const idle = Object.values(freeSockets).flat();
      idle.find((socket) => !socket?.destroyed)?.destroy();
    }
    if (this.#neglected.size === 0 || Object.keys(requests ?? {}).length === 0) return;
    for (const exchange of this.#neglected) if (exchange.neglected) exchange.reclaim();
  }
}
