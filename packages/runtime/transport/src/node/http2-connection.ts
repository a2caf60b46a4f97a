import type { ClientHttp2Session } from "node:http2";
import type { Socket } from "node:net";
import type { TLSSocket } from "node:tls";
import { codeOf, connectionError, ignore } from "../errors";
import type { HttpRequest } from "../http";
import type { TransportOptions } from "../options";
import { explained, KEEP_ALIVE_MILLIS, tune } from "../sockets";
import { authorityOf } from "../uri";
import { dial } from "./http2-dial";

/** How long a cleartext peer may leave the preface unanswered before it is taken not to know HTTP/2. */
const PREFACE_MILLIS = 1000;
/** The default of 64 KiB would be shared by all streams, and slow them down on a long link. */
const WINDOW_BYTES = 16_777_216;
const SESSION_OPTIONS = {
  settings: { enablePush: false, initialWindowSize: 1_048_576 },
  // Node counts unsent uploads against this, and past its default of 10 MB it resets other streams.
  maxSessionMemory: 1024,
  // As HTTP/1.1 has them. The defaults refuse a response with over 128 headers, and drop a value with a space at its end.
  maxHeaderListPairs: 2000,
  strictFieldWhitespaceValidation: false,
};

/** One connection that is meant for HTTP/2. It keeps the process alive only while it is held. */
export class Http2Connection {
  /** The session once the peer has sent its settings, or undefined if the peer does not speak HTTP/2. */
  readonly ready: Promise<ClientHttp2Session | undefined>;
  /** Resolves if a cleartext peer is slow to answer the preface. */
  readonly silent: Promise<undefined>;
  /** Whether the peer has sent its settings. */
  established = false;
  /** Until the peer says, what it allowed on an earlier connection. */
  maxStreams: number;
  /** The peer's reason for ending the session, and the last stream that it may have acted on. */
  goaway: { readonly code: number; readonly lastId: number } | undefined;
  readonly #onRetire: () => void;
  #resolve: (session: ClientHttp2Session | undefined) => void = ignore;
  #reject: (error: unknown) => void = ignore;
  #onSilence: (nothing: undefined) => void = ignore;
  #socket: Socket | undefined;
  #session: ClientHttp2Session | undefined;
  #holders = 0;
  #retired = false;
  #timer: NodeJS.Timeout | undefined;
  #bytesSeen = 0;
  #signs = 0;

  /** `onRetire` is called when the connection will take no more requests. */
  constructor(request: HttpRequest, options: TransportOptions, maxStreams: number, onRetire: () => void) {
    this.maxStreams = maxStreams;
    this.#onRetire = onRetire;
    this.ready = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    this.ready.catch(ignore);
    this.silent = new Promise((resolve) => {
      this.#onSilence = resolve;
    });
    dial(request, options, (socket, error) => (socket ? this.#take(socket, request) : this.#reject(error)));
  }

  /** Whether the peer hung up without a word, which a server of any version may do once. */
  get hungUp(): boolean {
    return this.#session !== undefined && this.#socket?.bytesRead === 0;
  }

  /** Whether it can take one more request. */
  get hasRoom(): boolean {
    return this.#holders < this.maxStreams && !this.#session?.closed && !this.#session?.destroyed;
  }

  /** Whether more requests waited for it than the peer turned out to allow. */
  get overbooked(): boolean {
    return this.#holders > this.maxStreams;
  }

  /** Counts pings, and all that arrives while there is one stream. One stream's bytes say nothing of another. */
  readonly pulse = (): number => {
    const bytes = this.#socket?.bytesRead ?? 0;
    if (this.#holders === 1) this.#signs += bytes - this.#bytesSeen;
    this.#bytesSeen = bytes;
    return this.#signs;
  };

  hold(): void {
    this.pulse();
    if (this.#holders++ > 0 || !this.established) return;
    clearTimeout(this.#timer);
    this.#socket?.ref();
  }

  release(): void {
    this.pulse();
    if (--this.#holders > 0) return;
    if (this.#retired || !this.established) {
      this.retire();
    } else {
      this.#socket?.unref();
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
    this.#socket?.destroy();
  }

  #take(socket: Socket & { secureConnecting?: boolean }, request: HttpRequest): void {
    this.#socket = socket;
    socket.on("error", (error) => {
      if (this.#session || codeOf(error)?.endsWith("NO_APPLICATION_PROTOCOL")) this.#resolve(undefined);
      else this.#reject(explained(error));
    });
    socket.on("close", () => {
      if (this.#session) this.#resolve(undefined);
      else this.#reject(connectionError("The connection closed before HTTP/2 was set up"));
      this.retire();
    });
    if (this.#retired) this.retire();
    else if (socket.secureConnecting) socket.once("secureConnect", () => this.#start(socket, request));
    else if (socket.connecting) socket.once("connect", () => this.#start(socket, request));
    else this.#start(socket, request);
  }

  #start(socket: Socket, request: HttpRequest): void {
    if (request.protocol !== "https:") {
      this.#timer = setTimeout(this.#onSilence, PREFACE_MILLIS, undefined);
    } else if ((socket as TLSSocket).alpnProtocol !== "h2") {
      this.#resolve(undefined);
      return;
    }
    tune(socket);
    const session = process.getBuiltinModule("node:http2").connect(`${request.protocol}//${authorityOf(request)}`, {
      ...SESSION_OPTIONS,
      createConnection: () => socket,
    });
    this.#session = session;
    // Streams report the session's faults. A peer that does not speak HTTP/2 may never close its side.
    session.on("error", ignore);
    session.on("close", () => socket.destroy());
    session.on("ping", () => this.#signs++);
    session.on("goaway", (code, lastId) => {
      this.goaway = { code, lastId };
      this.retire();
    });
    session.on("remoteSettings", ({ maxConcurrentStreams = Number.POSITIVE_INFINITY }) => {
      this.maxStreams = Math.max(1, maxConcurrentStreams);
      if (this.established) return;
      this.established = true;
      clearTimeout(this.#timer);
      if (!session.destroyed) session.setLocalWindowSize(WINDOW_BYTES);
      this.#resolve(session);
    });
  }
}
