import { createServer } from "node:http";
import { createServer as createHttp2Server } from "node:http2";
import { createServer as createTcpServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { defaultTransport, HttpRequest, streamingOutput } from "@swage/transport";
import { undiciHandler } from "@swage/undici";
import { listen } from "../../../../test-support/server";

export { sleep };

const cleanUps: (() => unknown)[] = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

/** Starts a server and a transport for one test. `send` makes a request from one to the other. */
export async function connect(
  server,
  { transport: settings = {}, options: defaults = {}, protocol = "http:", create = defaultTransport } = {},
) {
  const listening = await listen(server);
  const transport = create(settings);
  const seen = { connections: 0 };
  server.on("connection", () => seen.connections++);
  cleanUps.push(listening.close, () => transport.destroy());
  const send = async (request = {}, options = {}) => {
    const method = request.body === undefined ? "GET" : "PUT";
    const base = { method, protocol, hostname: "127.0.0.1", port: listening.port, path: "/", headers: {} };
    return (
      await transport.handle(new HttpRequest({ ...base, ...request }), {
        connectTimeout: undefined,
        ...defaults,
        ...options,
      })
    ).response;
  };
  const text = async (request?, options?) => textOf(await send(request, options));
  return { ...listening, transport, seen, send, text };
}

export const overHttp1 = (listener, transport?) => connect(createServer(listener), { transport });
export const overHttp2 = (listener) => connect(createHttp2Server(listener), { options: { http2: "required" } });
export const overFetch = (listener) => connect(createServer(listener), { transport: { fetch } });

/** A server that is given each socket as it is. */
export const overTcp = (onSocket, settings?) =>
  connect(
    createTcpServer((socket) => onSocket(socket.on("error", () => {}))),
    settings,
  );

const undici = {
  connect: (server, settings?) => connect(server, { ...settings, create: undiciHandler }),
  overHttp1: (listener, transport?) => undici.connect(createServer(listener), { transport }),
  overTcp: (onSocket, settings?) => overTcp(onSocket, { ...settings, create: undiciHandler }),
};
export const overUndici = undici.overHttp1;

/** The two transports that keep a pool of HTTP/1.1 connections, each with its own of the helpers above. */
export const POOLS = [
  ["node:http", { connect, overHttp1, overTcp }],
  ["undici", undici],
];

export const textOf = (response) => streamingOutput(response.body).transformToString();

export { failureOf } from "../../../../test-support/in-memory";

export async function until(condition: () => unknown) {
  for (const deadline = Date.now() + 10_000; !condition(); await sleep(5)) {
    if (Date.now() > deadline) throw new Error(`never true: ${condition}`);
  }
}

/** Resolves to a count once it has stopped growing. */
export async function settled(count: () => number) {
  for (let before = -1; before !== count(); await sleep(150)) before = count();
  return count();
}

/** Writes up to `total` bytes, minding back-pressure. */
export function flood(response, total = Number.POSITIVE_INFINITY) {
  const progress = { sent: 0 };
  const chunk = Buffer.alloc(65_536);
  const write = () => {
    while (progress.sent < total) {
      progress.sent += chunk.length;
      if (!response.write(chunk)) return;
    }
    response.end();
  };
  response.on("drain", write);
  write();
  return progress;
}

/** An upload source that gives the chunks and then waits for ever. */
export function stalledSource(...chunks) {
  const source = {
    reads: 0,
    closed: false,
    [Symbol.asyncIterator]: () => source,
    next: async () => (source.reads++ < chunks.length ? { value: chunks[source.reads - 1] } : new Promise(() => {})),
    async return() {
      source.closed = true;
      return { done: true };
    },
  };
  return source;
}

export const echo = (request, response) => request.pipe(response);
