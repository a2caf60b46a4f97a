import { AsyncLocalStorage } from "node:async_hooks";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { Agent } from "node:http";
import { createServer } from "node:http2";
import { createServer as createTlsServer } from "node:https";
import { Socket } from "node:net";
import { TLSSocket } from "node:tls";
import { Agent as UndiciAgent } from "undici";
import { selfSigned } from "./certificate";
import { connect, echo, overHttp1, overUndici, POOLS, sleep, until } from "./support";

const times = (count, call) => Promise.all(Array.from({ length: count }, call));

afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
});

test.each([
  ["maxSockets", overHttp1, () => ({ maxSockets: 2 })],
  ["an agent's", overHttp1, () => ({ agent: new Agent({ maxSockets: 2 }) })],
  ["undici's maxSockets", overUndici, () => ({ maxSockets: 2 })],
  ["a dispatcher's", overUndici, () => ({ dispatcher: new UndiciAgent({ connections: 2 }) })],
])("under %s, a queue that keeps moving does not time out", async (_, over, settings) => {
  const { text } = await over((_, response) => setTimeout(() => response.end("ok"), 30), settings());
  expect(await times(40, () => text({}, { connectTimeout: 300 }))).toEqual(Array(40).fill("ok"));
});

test("requests that wait for the end of the turn keep their order and async context, unless aborted", async () => {
  const { text } = await overHttp1(echo);
  const [context, opened, controller] = [new AsyncLocalStorage(), [], new AbortController()];
  const note = ({ request }) => opened.push([request.path, context.getStore()]);
  subscribe("http.client.request.start", note);
  const calls = ["/a", "/b", "/c", "/d"].map((path) =>
    context.run(path, () => text({ path }, path === "/c" ? { abortSignal: controller.signal } : {})),
  );
  controller.abort();
  await Promise.allSettled(calls);
  unsubscribe("http.client.request.start", note);
  expect(opened).toEqual(["/a", "/b", "/d"].map((path) => [path, path]));
});

test("a burst dials its HTTP/2 connections at once", async () => {
  const server = createServer({ settings: { maxConcurrentStreams: 1 } }, (_, response) => response.write("."));
  // Only the first is answered until all are there.
  const [accept] = server.listeners("connection");
  const held = [];
  server.removeAllListeners("connection").on("connection", (socket) => {
    held.push(socket);
    if (held.length === 1) accept.call(server, socket);
    if (held.length === 10) for (const each of held.slice(1)) accept.call(server, each);
  });
  const { send, seen } = await connect(server, { options: { http2: "required", connectTimeout: 5000 } });
  await times(10, () => send());
  expect(seen.connections).toBe(10);
});

test("HTTP/2 connections are bounded too", async () => {
  const server = createServer({ settings: { maxConcurrentStreams: 1 } }, echo);
  const { text, seen } = await connect(server, { options: { http2: "required" } });
  await times(300, () => text());
  expect(seen.connections).toBeLessThanOrEqual(256);
});

describe.each(POOLS)("with %s", (_, { connect, overHttp1 }) => {
  test("by default, a burst shares 256 sockets", async () => {
    const { text, seen } = await overHttp1((request, response) => response.end(request.url));
    expect(await times(400, (_, i) => text({ path: `/${i}` }))).toEqual(Array.from({ length: 400 }, (_, i) => `/${i}`));
    expect(seen.connections).toBe(256);
  });

  test("the default pool widens when streams hold all of it", async () => {
    const { send, text } = await overHttp1((request, response) =>
      request.url === "/stream" ? response.write(".") : response.end("ok"),
    );
    await times(256, () => send({ path: "/stream" }));
    jest.useFakeTimers({ doNotFake: ["nextTick"] });
    const last = text();
    jest.advanceTimersByTime(2000);
    expect(await last).toBe("ok");
  });

  test("the first request on a TLS connection has TCP keep-alive while it waits", async () => {
    const identity = selfSigned();
    const setKeepAlive = jest.spyOn(Socket.prototype, "setKeepAlive");
    let arrived = false;
    const server = createTlsServer(identity, () => (arrived = true));
    const { send } = await connect(server, { protocol: "https:", transport: { tls: { ca: identity.cert } } });
    send().catch(() => {});
    await until(() => arrived);
    const enabled = setKeepAlive.mock.contexts.filter((_, i) => setKeepAlive.mock.calls[i][0]);
    expect(enabled).toEqual([expect.any(TLSSocket)]);
  });

  test("a large upload goes through under fake timers", async () => {
    const { text } = await overHttp1(async (request, response) => {
      response.end(`${Buffer.concat(await request.toArray()).length}`);
    });
    jest.useFakeTimers();
    expect(await Promise.race([text({ body: new Uint8Array(600_000) }), sleep(5000, "hung", { ref: false })])).toBe(
      "600000",
    );
  });
});
