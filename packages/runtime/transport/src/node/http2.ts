import type { ClientHttp2Session } from "node:http2";
import { connectionError, ignore } from "../errors";
import type { Exchange } from "../exchange";
import type { TlsOptions } from "../options";
import { authorityOf } from "../uri";
import { Http2Connection } from "./http2-connection";
import { openStream } from "./http2-stream";

/** A duplex request needs it unless it says "preferred": HTTP/1.1 can carry one, but few servers and proxies expect it. */
export const needsHttp2 = ({ options }: Exchange): boolean =>
  (options.http2 ?? (options.duplex && "required")) === "required";

/** A busy client can meet one closing session after another. */
const MOST_RESENDS = 5;

const originOf = ({ request }: Exchange): string => `${request.protocol}//${authorityOf(request)}`;

/** HTTP/2 over shared sessions. A request that only prefers it goes to `fallBack` where the server lacks it. */
export class Http2Pool {
  /** The origin of each connection that takes requests. */
  readonly #connections = new Map<Http2Connection, string>();
  readonly #http1Origins = new Set<string>();
  readonly #tls: TlsOptions | undefined;
  readonly #fallBack: (exchange: Exchange) => void;

  constructor(tls: TlsOptions | undefined, fallBack: (exchange: Exchange) => void) {
    this.#tls = tls;
    this.#fallBack = fallBack;
  }

  send(exchange: Exchange, resends = MOST_RESENDS): void {
    const required = needsHttp2(exchange);
    if (!required && this.#http1Origins.has(originOf(exchange))) {
      this.#sendHttp1(exchange);
      return;
    }
    const connection = this.#connectionFor(exchange);
    const reused = connection.established;
    connection.hold();
    exchange.onEnd = () => connection.release();
    if (!reused) exchange.connecting();
    const ready = required || reused ? connection.ready : Promise.race([connection.ready, connection.silent]);
    const proceed = (session: ClientHttp2Session | undefined): void => {
      if (exchange.ended) return;
      if (session && !connection.overbooked && !session.closed && !session.destroyed) {
        this.#open(exchange, connection, session, { reused, resends });
        return;
      }
      leave(exchange);
      if (session) this.#sendElsewhere(exchange, session, resends);
      else if (required && exchange.options.duplex) throw noHttp2(originOf(exchange), connection);
      else this.#sendHttp1(exchange);
    };
    ready.then(proceed).catch((error) => exchange.fail(error));
  }

  close(): void {
    for (const connection of this.#connections.keys()) connection.retire();
  }

  #connectionFor(exchange: Exchange): Http2Connection {
    const origin = originOf(exchange);
    for (const [connection, its] of this.#connections) if (its === origin && connection.hasRoom) return connection;
    const made: Http2Connection = new Http2Connection(exchange.request, this.#tls, () =>
      this.#connections.delete(made),
    );
    this.#connections.set(made, origin);
    return made;
  }

  #sendElsewhere(exchange: Exchange, session: ClientHttp2Session, resends: number): void {
    const gone = session.closed || session.destroyed;
    if (gone && resends === 0) throw connectionError("The server closed the HTTP/2 session before it took a request");
    this.send(exchange, gone ? resends - 1 : resends);
  }

  #open(
    exchange: Exchange,
    connection: Http2Connection,
    session: ClientHttp2Session,
    { reused, resends }: { reused: boolean; resends: number },
  ): void {
    const closeStream = openStream(exchange, session, (error, refused) => {
      const safe = refused ? exchange.upload.replayable : reused && session.destroyed && exchange.repeatable;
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
    exchange.connected();
  }

  #sendHttp1(exchange: Exchange): void {
    const origin = originOf(exchange);
    this.#http1Origins.add(origin);
    // The server may only have been slow or restarting, so after a failure it is asked again.
    exchange.response.catch(() => this.#http1Origins.delete(origin));
    this.#fallBack(exchange);
  }
}

function noHttp2(origin: string, { hungUp }: Http2Connection): Error {
  const needs = "This operation needs HTTP/2";
  if (hungUp) return connectionError(`${needs}, but ${origin} closed the connection when it was offered`);
  return new Error(`${needs}, which ${origin} does not speak`);
}

/** Takes an exchange off its connection, so that it can go on another. */
function leave(exchange: Exchange): void {
  exchange.onEnd(false);
  exchange.onEnd = ignore;
  exchange.onSilence = ignore;
}
