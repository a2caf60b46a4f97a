import { type EventEmitter, once } from "node:events";
import type { Server as Http1Server, IncomingMessage, ServerResponse } from "node:http";
import type { ServerHttp2Session } from "node:http2";
import type { AddressInfo, Socket } from "node:net";
import { inviteLater } from "../adapters/invitation";
import type { Listening, ListenOptions } from "../adapters/listening";
import type { Listener } from "../adapters/node-types";

const HTTP2_PREFACE = "PRI * HTTP/2.0";
/** Longer than the idle time of common load balancers, so that they close a connection first. */
const KEEP_ALIVE_MILLIS = 72_000;
const MAX_STREAMS = 256;
/** A session refuses new streams while it has more than this to send. Node's own 10 is less than one response may be. */
const SESSION_MEGABYTES = 1024;

/** Reads as much as tells HTTP/2 from HTTP/1.1, and puts it back. */
function sniff(socket: Socket, millis: number, route: (isHttp2: boolean) => void): void {
  const timer = setTimeout(() => socket.destroy(), millis);
  const drop = (): void => void socket.destroy();
  let start = Buffer.alloc(0);
  socket
    .on("error", drop)
    .on("end", drop)
    .once("close", () => clearTimeout(timer));
  socket.on("data", function look(chunk: Buffer) {
    start = Buffer.concat([start, chunk]);
    const text = start.toString("latin1", 0, HTTP2_PREFACE.length);
    if (text !== HTTP2_PREFACE && HTTP2_PREFACE.startsWith(text)) return;
    clearTimeout(timer);
    socket.off("data", look).off("end", drop).pause().unshift(start);
    route(text === HTTP2_PREFACE);
  });
}

/** A session that has had no stream for a while is closed, as an idle HTTP/1.1 connection is. Returns its way to close. */
function closeWhenIdle(session: ServerHttp2Session): () => void {
  let streams = 0;
  const timer = setTimeout(() => streams === 0 && session.destroy(), KEEP_ALIVE_MILLIS).unref();
  session.on("close", () => clearTimeout(timer));
  session.on("stream", (stream) => {
    streams++;
    stream.on("close", () => --streams === 0 && !session.destroyed && timer.refresh());
  });
  // `close` waits for the caller to close its end too.
  return () => (streams === 0 ? session.destroy() : session.close());
}

/** Returns a way to drop the connections whose TLS handshake has not ended. Only its peer ties a TLS socket to its own. */
function watchHandshakes(server: Http1Server): () => void {
  const waiting = new Map<string, Socket>();
  const peerOf = ({ remoteAddress, remotePort }: Socket): string => `${remoteAddress} ${remotePort}`;
  server.on("secureConnection", (socket: Socket) => waiting.delete(peerOf(socket)));
  server.on("connection", (socket) => {
    const peer = peerOf(socket);
    waiting.set(peer, socket);
    socket.on("close", () => waiting.delete(peer));
  });
  return () => {
    for (const socket of waiting.values()) socket.destroy();
  };
}

export async function listen(
  listener: Listener,
  requestMillis: number,
  { port = 0, host = "127.0.0.1", tls }: ListenOptions,
): Promise<Listening> {
  /** Each connection, with the last response on it if it speaks HTTP/1.1. */
  const connections = new Map<Socket, ServerResponse | undefined>();
  const sessions = new Map<ServerHttp2Session, { socket: Socket; close(): void }>();
  const onRequest = (request: IncomingMessage, response: ServerResponse): void => {
    connections.set(request.socket, response);
    listener(request, response);
  };
  // A body's time is the listener's to limit, since a stream may go on for ever.
  const timing = {
    requestTimeout: 0,
    headersTimeout: requestMillis,
    connectionsCheckingInterval: Math.ceil(Math.min(requestMillis / 4, 1000)),
    keepAliveTimeout: KEEP_ALIVE_MILLIS,
  };
  const server: Http1Server = tls
    ? process
        .getBuiltinModule("node:https")
        .createServer(
          { ...timing, ALPNProtocols: ["h2", "http/1.1"], handshakeTimeout: requestMillis, ...(tls as object) },
          onRequest,
        )
    : process.getBuiltinModule("node:http").createServer(timing, onRequest);
  const http2 = process
    .getBuiltinModule("node:http2")
    .createServer({ settings: { maxConcurrentStreams: MAX_STREAMS }, maxSessionMemory: SESSION_MEGABYTES }, listener);
  for (const each of [server, http2] as EventEmitter[]) {
    each.on("checkContinue", (request: IncomingMessage, response: ServerResponse) => {
      inviteLater(request, () => response.headersSent || response.writeContinue());
      each.emit("request", request, response);
    });
  }

  const event = tls ? "secureConnection" : "connection";
  const [serveHttp1] = server.listeners(event) as ((socket: Socket) => void)[];
  server.removeAllListeners(event).on(event, (socket: Socket) => {
    connections.set(socket, undefined);
    socket.on("close", () => connections.delete(socket));
    const route = (isHttp2: boolean): void => {
      if (isHttp2) {
        http2.once("session", (session) => {
          sessions.set(session, { socket, close: closeWhenIdle(session) });
          session.on("close", () => sessions.delete(session));
        });
        // node:http lets a socket stay half open, and node:http2 would not notice that its peer had gone.
        socket.allowHalfOpen = false;
        http2.emit("connection", socket);
      } else {
        serveHttp1.call(server, socket);
        // Any sooner, the bytes that were put back would come before the resume event, which would undo their back-pressure.
        process.nextTick(() => socket.resume());
      }
    };
    if (tls) route((socket as Socket & { alpnProtocol?: unknown }).alpnProtocol === "h2");
    else sniff(socket, requestMillis, route);
  });
  const dropHandshakes = tls && watchHandshakes(server);
  await once(server.listen(port, host), "listening");

  async function close(graceMillis: number): Promise<void> {
    // node:http takes a connection for idle as soon as its response has been ended, however much is still to be sent.
    server.closeIdleConnections = () => {};
    const closed = new Promise((resolve) => server.close(resolve));
    dropHandshakes?.();
    const multiplexed = new Set([...sessions.values()].map(({ socket }) => socket));
    for (const session of sessions.values()) session.close();
    for (const [socket, response] of connections) {
      if (multiplexed.has(socket)) continue;
      if (!response || response.writableFinished) socket.destroy();
      else if (response.headersSent) response.on("finish", () => socket.destroySoon());
      else response.setHeader("connection", "close");
    }
    const timer = setTimeout(() => {
      for (const session of sessions.keys()) session.destroy();
      for (const socket of connections.keys()) socket.destroy();
    }, graceMillis);
    await closed;
    clearTimeout(timer);
  }

  const { address, family, port: bound } = server.address() as AddressInfo;
  const hostname = /^(0\.0\.0\.0|::)$/.test(address) ? "localhost" : family === "IPv6" ? `[${address}]` : address;
  let closing: Promise<void> | undefined;
  return {
    url: `${tls ? "https" : "http"}://${hostname}:${bound}`,
    close: ({ graceMillis = 10_000 } = {}) => (closing ??= close(graceMillis)),
  };
}
