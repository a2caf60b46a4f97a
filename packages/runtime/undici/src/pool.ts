import { authorityOf, type Exchange, Gate, type HttpRequest, type TlsOptions } from "@swage/transport";
import { buildConnector } from "undici";
import { Connection, type Dial, type Owner } from "./connection";

/** S3 has a host for each bucket, so past this many, origins that have no connection are forgotten. */
const SPARE_ORIGINS = 1000;

/** The connections to one server. */
interface Origin {
  readonly url: string;
  readonly gate: Gate;
  /** The one that was used last is at the end. */
  readonly idle: Connection[];
  /** Responses whose readers have been away for the idle timeout. */
  readonly neglected: Set<Exchange>;
}

/** HTTP/1.1 over kept-alive connections, under the same bounds as the default transport. */
export class Pool implements Owner {
  readonly #origins = new Map<string, Origin>();
  readonly #open = new Set<Connection>();
  readonly #maxSockets: number | undefined;
  /** The default bound, which is on all origins together. */
  readonly #gate = new Gate();
  readonly #dial: Dial;
  #last: { protocol: string; hostname: string; port: number | undefined; url: string } | undefined;

  constructor(maxSockets: number | undefined, tls: TlsOptions | undefined) {
    // The exchange keeps the time, and the connection sets TCP's probes.
    const connect = buildConnector({
      ...tls,
      timeout: 0,
      keepAlive: false,
      allowH2: false,
    } as buildConnector.BuildOptions);
    // undici would prefer the name in the Host header.
    const named = tls?.servername && { servername: tls.servername };
    this.#maxSockets = maxSockets;
    this.#dial = (options, done) => connect({ ...options, ...named }, done) as never;
  }

  send(exchange: Exchange): void {
    const origin = this.#originOf(this.#urlOf(exchange.request));
    // It may be forgotten during a wait.
    origin.gate.enter(exchange, () =>
      this.#send(exchange, origin.idle.length > 0 ? origin : this.#originOf(origin.url)),
    );
    this.#reclaim(origin);
  }

  close(): void {
    for (const connection of this.#open) this.closed(connection);
  }

  closed(connection: Connection): void {
    if (!this.#open.delete(connection)) return;
    connection.close();
    const { idle } = this.#originOf(connection.origin);
    const place = idle.indexOf(connection);
    if (place >= 0) idle.splice(place, 1);
  }

  /** The origin's idle sockets are older than the dead one, so they go too. */
  stale(connection: Connection, exchange: Exchange): boolean {
    for (const older of [...this.#originOf(connection.origin).idle]) this.closed(older);
    if (!exchange.repeatable) return false;
    this.closed(connection);
    exchange.attempt(() => this.#send(exchange, this.#originOf(connection.origin)));
    return true;
  }

  /** The same string as last time, where it can be, since a new one must be joined and hashed. */
  #urlOf({ protocol, hostname, port }: HttpRequest): string {
    let last = this.#last;
    if (last?.hostname !== hostname || last.port !== port || last.protocol !== protocol) {
      last = { protocol, hostname, port, url: `${protocol}//${authorityOf({ hostname, port: port as number })}` };
      this.#last = last;
    }
    return last.url;
  }

  #originOf(url: string): Origin {
    let origin = this.#origins.get(url);
    if (!origin) {
      if (this.#origins.size > 2 * this.#open.size + SPARE_ORIGINS) this.#forgetUnused();
      origin = {
        url,
        gate: this.#maxSockets ? new Gate(this.#maxSockets) : this.#gate,
        idle: [],
        neglected: new Set(),
      };
      this.#origins.set(url, origin);
    }
    return origin;
  }

  #forgetUnused(): void {
    const used = new Set([...this.#open].map(({ origin }) => origin));
    for (const [url, { gate }] of this.#origins) {
      if (!used.has(url) && (gate === this.#gate || gate.isEmpty)) this.#origins.delete(url);
    }
  }

  #send(exchange: Exchange, origin: Origin): void {
    const connection = origin.idle.pop() ?? this.#connect(origin.url);
    exchange.onEnd = (whole) => {
      if (origin.neglected.size > 0) origin.neglected.delete(exchange);
      connection.exchange = undefined;
      if (whole && !connection.socket?.destroyed) origin.idle.push(connection);
      else this.closed(connection);
    };
    if (this.#maxSockets) {
      exchange.onNeglect = () => {
        origin.neglected.add(exchange);
        this.#reclaim(origin);
      };
    }
    connection.send(exchange);
  }

  /** Under the default bound, one origin's idle socket makes way for another's request. */
  #connect(url: string): Connection {
    if (!this.#maxSockets && this.#open.size >= this.#gate.sockets) {
      const spare = [...this.#open].find(({ exchange }) => !exchange);
      if (spare) this.closed(spare);
    }
    const connection = new Connection(url, this, this.#dial);
    this.#open.add(connection);
    return connection;
  }

  /** A slow reader keeps its connection for as long as it likes, unless requests are queued under a fixed bound. */
  #reclaim({ neglected, gate }: Origin): void {
    if (neglected.size === 0 || !gate.hasQueue) return;
    for (const exchange of neglected) if (exchange.neglected) exchange.reclaim();
  }
}
