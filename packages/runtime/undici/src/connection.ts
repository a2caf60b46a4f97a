import type { Socket } from "node:net";
import {
  codeOf,
  delayWriteErrors,
  droppedBody,
  type Exchange,
  ignore,
  KEEP_ALIVE_MILLIS,
  pulseOf,
  tune,
} from "@swage/transport";
import { type buildConnector, Client } from "undici";
import { Receiver } from "./receiver";
import { dispatchOptionsOf } from "./request";

/** undici's connector, which also returns the socket that it is opening. */
export type Dial = (options: buildConnector.Options, done: buildConnector.Callback) => Socket;

/** What a connection tells its pool. */
export interface Owner {
  /** The socket has closed while no request was on it. */
  closed(connection: Connection): void;
  /** A socket that had been kept alive was dead. Returns true if the exchange has gone on another. */
  stale(connection: Connection, exchange: Exchange): boolean;
}

/**
 * One of undici's clients, for one request at a time. undici's own pool hides which socket a request is on, and that
 * is needed to see signs of life, to know what was sent, and to close a connection that is still being made.
 */
export class Connection {
  exchange: Exchange | undefined;
  socket: Socket | undefined;
  pulse: (() => number) | undefined;
  /** Whether the socket has carried a request. */
  used = false;
  readonly #client: Client;

  constructor(
    readonly origin: string,
    readonly owner: Owner,
    dial: Dial,
  ) {
    this.#client = new Client(origin, {
      connect: (options, done) => this.#adopt(dial(options, done)),
      keepAliveTimeout: KEEP_ALIVE_MILLIS,
      keepAliveMaxTimeout: KEEP_ALIVE_MILLIS,
      keepAliveTimeoutThreshold: 1000,
    });
  }

  send(exchange: Exchange): void {
    this.exchange = exchange;
    this.#client.dispatch(dispatchOptionsOf(exchange, this.origin), new SocketReceiver(exchange, this) as never);
  }

  close(): void {
    this.exchange = undefined;
    this.#client.destroy(ignore);
    this.socket?.destroy();
  }

  /** The client dials again if its socket closes before a request is written. */
  #adopt(socket: Socket): void {
    this.socket = socket;
    this.pulse = pulseOf(socket);
    this.used = false;
    this.exchange?.connecting();
    socket.once("close", () => this.exchange || this.owner.closed(this));
  }
}

class SocketReceiver extends Receiver {
  /** What the socket had read before this request, if it had been kept alive. */
  #bytesBefore: number | undefined;

  constructor(
    exchange: Exchange,
    readonly connection: Connection,
  ) {
    super(exchange);
  }

  onConnect(): void {
    const { connection, exchange } = this;
    const socket = connection.socket as Socket;
    if (connection.used) this.#bytesBefore = socket.bytesRead;
    else tune(socket);
    connection.used = true;
    if (!exchange.upload.small) delayWriteErrors(socket);
    exchange.connected(connection.pulse);
  }

  /** On a connection that is to be closed, undici can take a reset, or a close amid chunks, for the body's end. */
  override onComplete(trailers: readonly Buffer[] | null): void {
    const { errored, readableEnded } = this.connection.socket as Socket;
    const headers = this.response?.headers ?? {};
    const cut =
      !headers["content-length"] && (errored || (readableEnded && /chunked/i.test(headers["transfer-encoding"])));
    if (cut) this.exchange.fail(droppedBody(errored));
    else super.onComplete(trailers);
  }

  override onError(error: Error): void {
    const { connection, exchange } = this;
    if (exchange.ended || connection.exchange !== exchange) return;
    const unanswered = this.#bytesBefore !== undefined && this.#bytesBefore === connection.socket?.bytesRead;
    const stale = unanswered && /^(ECONNRESET|EPIPE|UND_ERR_SOCKET)$/.test(`${codeOf(error)}`);
    if (!stale || !connection.owner.stale(connection, exchange)) super.onError(error);
  }
}
