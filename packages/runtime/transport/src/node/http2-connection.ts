import type { ClientHttp2Session } from "node:http2";
import type { Socket } from "node:net";
import type { ConnectionOptions, TLSSocket } from "node:tls";
import { connectionError, ignore } from "../errors";
import type { HttpRequest } from "../http";
import type { TlsOptions } from "../options";
import { authorityOf, isIpAddress } from "../uri";
import { addressOf, explained, KEEP_ALIVE_MILLIS } from "./streams";

/** How long a cleartext peer may leave the preface unanswered before it is taken not to know HTTP/2. */
const PREFACE_MILLIS = 1000;
/** The default of 64 KiB would be shared by all streams, and slow them down on a long link. */
const WINDOW_BYTES = 16_777_216;
/** Node counts unsent uploads against this, and past its default of 10 it resets other streams. */
const SESSION_MEGABYTES = 1024;

function dial(request: HttpRequest, tls: TlsOptions | undefined): Socket {
  const address = addressOf(request);
  if (request.protocol !== "https:") return process.getBuiltinModule("node:net").connect(address);
  const name = isIpAddress(request.hostname) ? undefined : { servername: address.host };
  const options = { ...name, ...(tls as ConnectionOptions), ...address, ALPNProtocols: ["h2", "http/1.1"] };
  return process.getBuiltinModule("node:tls").connect(options);
}

/** One connection that is meant for HTTP/2. It keeps the process alive only while it is held. */
export class Http2Connection {
  /** The session once the peer has sent its settings, or undefined if the peer does not speak HTTP/2. */
  readonly ready: Promise<ClientHttp2Session | undefined>;
  /** Resolves if a cleartext peer is slow to answer the preface. */
  readonly silent: Promise<undefined>;
  /** Whether the peer has sent its settings. */
  established = false;
  readonly #socket: Socket;
  readonly #onRetire: () => void;
  #session: ClientHttp2Session | undefined;
  #holders = 0;
  #maxStreams = Number.POSITIVE_INFINITY;
  #retired = false;
  #timer: NodeJS.Timeout | undefined;

  /** `onRetire` is called when the connection will take no more requests. */
  constructor(request: HttpRequest, tls: TlsOptions | undefined, onRetire: () => void) {
    const secure = request.protocol === "https:";
    const socket = dial(request, tls).setNoDelay().setKeepAlive(true, KEEP_ALIVE_MILLIS);
    this.#socket = socket;
    this.#onRetire = onRetire;
    this.ready = new Promise((resolve, reject) => {
      socket.on("error", (error) => this.#session || reject(explained(error)));
      socket.on("close", () => {
        if (this.#session && !secure) resolve(undefined);
        else reject(connectionError("The connection closed before HTTP/2 was set up"));
        this.retire();
      });
      socket.once(secure ? "secureConnect" : "connect", () => {
        if (secure && (socket as TLSSocket).alpnProtocol !== "h2") resolve(undefined);
        else this.#start(`${request.protocol}//${authorityOf(request)}`, resolve);
      });
    });
    this.ready.catch(ignore);
    this.silent = new Promise((resolve) => {
      if (secure) return;
      socket.once("connect", () => {
        this.#timer = setTimeout(() => resolve(undefined), PREFACE_MILLIS);
      });
    });
  }

  /** Whether the peer hung up without a word, which a server of any version may do once. */
  get hungUp(): boolean {
    return this.#session !== undefined && this.#socket.bytesRead === 0;
  }

  /** Whether it can take one more request. */
  get hasRoom(): boolean {
    return this.#holders < this.#maxStreams && !this.#session?.closed && !this.#session?.destroyed;
  }

  /** Whether more requests waited for it than the peer turned out to allow. */
  get overbooked(): boolean {
    return this.#holders > this.#maxStreams;
  }

  hold(): void {
    if (this.#holders++ > 0 || !this.established) return;
    clearTimeout(this.#timer);
    this.#socket.ref();
  }

  release(): void {
    if (--this.#holders > 0) return;
    if (this.#retired || !this.established) {
      this.retire();
    } else {
      this.#socket.unref();
      this.#timer = setTimeout(() => this.retire(), KEEP_ALIVE_MILLIS).unref();
    }
  }

  /** Takes no more requests, and closes once those that it has are done. */
  retire(): void {
    this.#retired = true;
    this.#onRetire();
    if (this.#holders > 0) return;
    clearTimeout(this.#timer);
    this.#session?.destroy();
    this.#socket.destroy();
  }

  #start(origin: string, resolve: (session: ClientHttp2Session) => void): void {
    const settings = { enablePush: false, initialWindowSize: WINDOW_BYTES / 16 };
    const session = process.getBuiltinModule("node:http2").connect(origin, {
      createConnection: () => this.#socket,
      settings,
      maxSessionMemory: SESSION_MEGABYTES,
    });
    this.#session = session;
    // Streams report the session's faults. A peer that does not speak HTTP/2 may never close its side.
    session.on("error", ignore);
    session.on("close", () => this.#socket.destroy());
    session.on("goaway", () => this.retire());
    session.on("remoteSettings", ({ maxConcurrentStreams = Number.POSITIVE_INFINITY }) => {
      this.#maxStreams = Math.max(1, maxConcurrentStreams);
      if (this.established) return;
      this.established = true;
      clearTimeout(this.#timer);
      if (!session.destroyed) session.setLocalWindowSize(WINDOW_BYTES);
      resolve(session);
    });
  }
}
