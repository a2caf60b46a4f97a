import type { ClientHttp2Session } from "node:http2";
import { connectionError, ignore } from "../errors";
import type { Exchange } from "../exchange";
import { Gate } from "../gate";
import type { TransportOptions } from "../options";
import { authorityOf } from "../uri";
import { Http2Connection } from "./http2-connection";
import { servernameOf } from "./http2-dial";
import { asksForHttp1, openStream } from "./http2-stream";

/** A duplex request needs it unless it says "preferred": HTTP/1.1 can carry one, but few servers and proxies expect it. */
export const needsHttp2 = ({ options }: Exchange): boolean =>
  (options.http2 ?? (options.duplex && "required")) === "required";

/** Local stand-ins of a service often lack the HTTP/2 that its model lists, and only a duplex request depends on it. */
const mayFallBack = (exchange: Exchange): boolean => !exchange.options.duplex || !needsHttp2(exchange);

/** A busy client can meet one closing session after another. */
const MOST_RESENDS = 5;

/** What is known of one server. */
interface Origin {
  readonly url: string;
  /** Those that take requests. */
  readonly connections: Set<Http2Connection>;
  /** Its `perSocket` is the streams that the server last allowed, so that a burst dials all its connections at once. */
  readonly gate: Gate;
  prefersHttp1: boolean;
}

/** HTTP/2 over shared sessions. Where the server lacks it, a request that can do without goes to `sendHttp1`. */
export class Http2Pool {
  readonly #origins = new Map<string, Origin>();
  readonly #options: TransportOptions;
  readonly #sendHttp1: (exchange: Exchange) => void;

  constructor(options: TransportOptions, sendHttp1: (exchange: Exchange) => void) {
    this.#options = options;
    this.#sendHttp1 = sendHttp1;
  }

  send(exchange: Exchange, resends = MOST_RESENDS): void {
    const origin = this.#originOf(exchange);
    if (origin.prefersHttp1 && mayFallBack(exchange)) this.#fallBack(exchange, origin);
    else origin.gate.enter(exchange, () => this.#connect(exchange, origin, resends));
  }

  close(): void {
    for (const { connections } of this.#origins.values()) for (const connection of connections) connection.retire();
  }

  #originOf({ request }: Exchange): Origin {
    const url = `${request.protocol}//${authorityOf(request)}`;
    const key = `${url} ${servernameOf(request)}`;
    let origin = this.#origins.get(key);
    if (!origin) {
      origin = { url, connections: new Set(), gate: new Gate(), prefersHttp1: false };
      origin.gate.perSocket = Number.POSITIVE_INFINITY;
      this.#origins.set(key, origin);
    }
    return origin;
  }

  #connectionFor({ request }: Exchange, { connections, gate }: Origin): Http2Connection {
    for (const connection of connections) if (connection.hasRoom) return connection;
    const made: Http2Connection = new Http2Connection(request, this.#options, gate.perSocket, () =>
      connections.delete(made),
    );
    connections.add(made);
    return made;
  }

  #connect(exchange: Exchange, origin: Origin, resends: number): void {
    const connection = this.#connectionFor(exchange, origin);
    const reused = connection.established;
    connection.hold();
    exchange.onEnd = () => connection.release();
    if (!reused) exchange.connecting();
    const { ready, silent } = connection;
    const proceed = (session: ClientHttp2Session | undefined): void => {
      if (exchange.ended) return;
      const gone = session?.closed || session?.destroyed;
      if (session) origin.gate.perSocket = connection.maxStreams;
      if (session && !gone && !connection.overbooked) {
        this.#open(exchange, origin, connection, session, { reused, resends });
        return;
      }
      leave(exchange);
      if (!session || asksForHttp1(connection.goaway?.code)) this.#fallBack(exchange, origin, connection.hungUp);
      else if (!gone || resends > 0) this.send(exchange, gone ? resends - 1 : resends);
      else throw connectionError("The server closed the HTTP/2 session before it took a request");
    };
    (reused || needsHttp2(exchange) ? ready : Promise.race([ready, silent]))
      .then(proceed)
      .catch((error) => exchange.fail(error));
  }

  #open(
    exchange: Exchange,
    origin: Origin,
    connection: Http2Connection,
    session: ClientHttp2Session,
    { reused, resends }: { reused: boolean; resends: number },
  ): void {
    const { sent } = exchange;
    const closeStream = openStream(exchange, session, connection, ({ error, refused, asked, malformed }) => {
      const needsHttp1 = asked || (malformed && !needsHttp2(exchange));
      if (refused) exchange.sent = sent;
      if (needsHttp1) origin.prefersHttp1 = true;
      const safe = refused
        ? exchange.upload.replayable
        : (needsHttp1 || (reused && session.destroyed)) && exchange.repeatable;
      if (needsHttp1 && !mayFallBack(exchange)) return exchange.fail(this.#refusal(origin));
      if (resends === 0 || !safe) return exchange.fail(error);
      connection.retire();
      leave(exchange);
      exchange.attempt(() => this.send(exchange, resends - 1));
    });
    exchange.onEnd = (whole) => {
      closeStream(whole);
      connection.release();
    };
    // The whole connection may be dead, and nothing else would show it.
    exchange.onSilence = () => connection.retire();
    exchange.connected(connection.pulse);
  }

  #fallBack(exchange: Exchange, origin: Origin, hungUp = false): void {
    if (!mayFallBack(exchange)) throw this.#refusal(origin, hungUp);
    origin.prefersHttp1 = true;
    // The server may only have been slow or restarting, so after a failure it is asked again.
    exchange.response.catch(() => {
      origin.prefersHttp1 = false;
    });
    exchange.leaveGate();
    this.#sendHttp1(exchange);
  }

  #refusal({ url }: Origin, hungUp = false): Error {
    const needs = "This operation needs HTTP/2";
    const way = this.#options.agent ? ' through the option "agent"' : "";
    if (hungUp) return connectionError(`${needs}, but ${url} closed the connection when it was offered${way}`);
    return new Error(`${needs}, which ${url} does not speak${way}, and HTTP/1.1 cannot stream both ways at once`);
  }
}

/** Takes an exchange off its connection, so that it can go on another. */
function leave(exchange: Exchange): void {
  exchange.onEnd(false);
  exchange.onEnd = ignore;
  exchange.onSilence = ignore;
}
