import { createServer as createHttp1Server } from "node:http";
import { constants, createSecureServer, createServer } from "node:http2";
import { createServer as createTlsServer } from "node:https";
import { PassThrough, Readable } from "node:stream";
import { chunksOf, isConnectionError } from "@swage/transport";
import { selfSigned } from "./certificate";
import { connect, echo, failureOf, overHttp2, overTcp, sleep, stalledSource, textOf, until } from "./support";

const identity = selfSigned();
const secure = { protocol: "https:", transport: { tls: { ca: identity.cert } } };

/** A server that is given each stream, with its number from 1. */
function onStreams(listener, settings = {}) {
  let count = 0;
  const server = createServer({ settings }).on("stream", (stream) =>
    listener(
      stream.on("error", () => {}),
      ++count,
    ),
  );
  return connect(server, { options: { http2: "required" } });
}

function answer(stream, text = "ok") {
  stream.respond({ ":status": 200 });
  stream.resume().end(text);
}

test("dot segments are sent unchanged, and the host header becomes the authority", async () => {
  const { text } = await overHttp2(({ url, headers }, response) => response.end(`${headers[":authority"]}${url}`));
  const headers = { host: "example.test", connection: "keep-alive" };
  expect(await text({ path: "/a/../b", headers })).toBe("example.test/a/../b");
});

test("both directions flow at once, and leaving closes the input and the stream", async () => {
  let code = -1;
  const { send } = await onStreams((stream) => {
    stream.once("data", (first) => {
      stream.respond({ ":status": 200 });
      stream.write(first);
      stream.pipe(stream);
    });
    stream.on("close", () => (code = stream.rstCode));
  });
  const input = new PassThrough();
  input.write("one");
  const output = chunksOf((await send({ body: input }, { duplex: true, http2: undefined })).body);
  expect(`${(await output.next()).value}`).toBe("one");
  input.write("two");
  expect(`${(await output.next()).value}`).toBe("two");
  await output.return();
  expect(input.destroyed).toBe(true);
  await until(() => code === constants.NGHTTP2_CANCEL);
});

describe("a session", () => {
  test("is shared by calls at once and in turn, and closed by destroy()", async () => {
    const { text, seen, transport, sockets } = await overHttp2(echo);
    await Promise.all([text(), text(), text()]);
    await text();
    expect(seen.connections).toBe(1);
    transport.destroy();
    await until(() => sockets.size === 0);
  });

  test("that is full does not hold up other calls", async () => {
    const { send, seen } = await onStreams((stream) => stream.respond({ ":status": 200 }), { maxConcurrentStreams: 2 });
    await Promise.all([send(), send(), send(), send(), send()]);
    expect(seen.connections).toBe(3);
  });

  test("takes calls while many large uploads wait to be read", async () => {
    const { text } = await onStreams((stream, count) => count > 90 && answer(stream));
    const body = new Uint8Array(250_000);
    for (let i = 0; i < 90; i++) text({ body }).catch(() => {});
    expect([await text(), await text()]).toEqual(["ok", "ok"]);
  });

  test("that is dropped before its settings is a connection error", async () => {
    const { send } = await overTcp((socket) => socket.once("data", () => socket.destroy()));
    expect(isConnectionError(await failureOf(send({}, { duplex: true })))).toBe(true);
  });

  test("finishes its streams after GOAWAY, and is replaced", async () => {
    const { send, text, seen, sockets } = await onStreams(async (stream, count) => {
      if (count > 1) return answer(stream);
      stream.respond({ ":status": 200 });
      stream.session.goaway();
      stream.end(await sleep(100, "first"));
    });
    const first = await send();
    await sleep(30);
    expect([await text(), await textOf(first)]).toEqual(["ok", "first"]);
    expect(seen.connections).toBe(2);
    await until(() => sockets.size === 1);
  });

  test("that died while idle is replaced", async () => {
    const { text, sockets } = await overHttp2(echo);
    await text();
    for (const socket of sockets) socket.resetAndDestroy();
    expect(await text({ body: "again" })).toBe("again");
  });

  test("that has gone silent is not used again", async () => {
    const { text, seen } = await onStreams((stream, count) => count > 1 && answer(stream));
    await expect(text({}, { idleTimeout: 100 })).rejects.toThrow(/timeouts\.idle/);
    expect(await text()).toBe("ok");
    expect(seen.connections).toBe(2);
  });

  test("that closes after a whole response loses none of it", async () => {
    const { send, sockets } = await onStreams((stream) => answer(stream, "a".repeat(90_000)));
    const response = await send();
    await sleep(100);
    for (const socket of sockets) socket.destroy();
    await sleep(50);
    expect(await textOf(response)).toHaveLength(90_000);
  });
});

describe("a stream", () => {
  const refuse = (stream) => stream.close(constants.NGHTTP2_REFUSED_STREAM);

  test("that is refused is sent once more", async () => {
    const { text } = await onStreams((stream, count) => (count === 2 ? answer(stream) : refuse(stream)));
    expect(await text({ body: "bytes" })).toBe("ok");
    expect(isConnectionError(await failureOf(text({ body: "bytes" })))).toBe(true);
  });

  test.each([
    ["refused", refuse],
    ["reset with no error", (stream) => stream.destroy()],
    ["reset with an error", (stream) => stream.destroy(new Error())],
    ["ended by GOAWAY", (stream) => stream.session.destroy(constants.NGHTTP2_ENHANCE_YOUR_CALM)],
  ])("that is %s during its upload is a connection error", async (_, end) => {
    const { text, seen } = await onStreams(end);
    const body = stalledSource("abc");
    expect(isConnectionError(await failureOf(text({ body })))).toBe(true);
    expect([body.closed, seen.connections]).toEqual([true, 1]);
  });

  test.each([undefined, new Error()])("that is reset in mid-body is not taken for whole (%#)", async (error) => {
    const { text } = await onStreams(async (stream) => {
      stream.respond({ ":status": 200 });
      stream.write("half");
      stream.destroy(await sleep(30, error));
    });
    expect(isConnectionError(await failureOf(text()))).toBe(true);
    expect(isConnectionError(await failureOf(text({ body: stalledSource("abc") })))).toBe(true);
  });

  test.each([0, 8])("that is answered and reset (code %i) in one packet keeps its response", async (code) => {
    const frame = (type, flags, id, ...payload) => [0, 0, payload.length, type, flags, 0, 0, 0, id, ...payload];
    const [settings, status200] = [frame(4, 0, 0), frame(1, 4, 1, 0x88)];
    const [lastData, reset] = [frame(0, 1, 1, ...Buffer.from("ok")), frame(3, 0, 1, 0, 0, 0, code)];
    const body = stalledSource("abc");
    const server = async (socket) => {
      socket.resume().write(Buffer.from(settings));
      await until(() => body.reads > 1);
      socket.write(Buffer.from([...status200, ...lastData, ...reset]));
    };
    const { text } = await overTcp(server);
    expect(await text({ body }, { duplex: true })).toBe("ok");
    expect(body.closed).toBe(true);
  });

  test("may end with its headers or with trailers", async () => {
    const { text } = await overHttp2((request, response) => {
      if (request.method === "HEAD") return response.writeHead(200, { "content-length": 9 }).end();
      response.addTrailers({ "x-sum": "1" });
      response.end("body");
    });
    expect([await text({ method: "HEAD" }), await text()]).toEqual(["", "body"]);
  });
});

describe("choosing a version", () => {
  const version = async (request, response) => response.end(`${request.httpVersion} ${await request.toArray()}`);

  test.each([
    ["cleartext HTTP/1.1", () => createHttp1Server(version), {}, "1.1", 2],
    ["cleartext HTTP/2", () => createServer(version), {}, "2.0", 1],
    ["TLS HTTP/1.1", () => createTlsServer(identity, version), secure, "1.1", 2],
    ["TLS HTTP/2", () => createSecureServer(identity, version), secure, "2.0", 1],
  ])("preferred works with a server of only %s, and is remembered", async (_, server, settings, used, connections) => {
    const { text, seen } = await connect(server(), { ...settings, options: { http2: "preferred" } });
    for (let i = 0; i < 3; i++) expect(await text({ body: Readable.from(["data"]) })).toBe(`${used} data`);
    expect(seen.connections).toBe(connections);
  });

  test("preferred falls back from a server that ignores the preface", async () => {
    const { text } = await overTcp((socket) =>
      socket.once("data", (data) => `${data}`.startsWith("GET") && socket.end("HTTP/1.1 200 OK\r\n\r\nold")),
    );
    expect(await text({}, { http2: "preferred" })).toBe("old");
  });

  test("a fallback that fails is forgotten", async () => {
    const server = createServer(version);
    server.prependOnceListener("connection", (socket) => process.nextTick(() => socket.destroy()));
    const { text } = await connect(server, { options: { http2: "preferred" } });
    await text().catch(() => {});
    expect(await text()).toBe("2.0 ");
  });

  test.each([
    ["cleartext", () => createHttp1Server(version), {}],
    ["TLS", () => createTlsServer(identity, version), secure],
  ])("duplex with a %s HTTP/1.1 server fails before the body is read", async (_, server, settings) => {
    const { send } = await connect(server(), settings);
    const body = stalledSource("abc");
    const error = await failureOf(send({ body }, { duplex: true }));
    expect(error.message).toMatch(/needs HTTP\/2/);
    expect([body.reads, isConnectionError(error)]).toEqual([0, false]);
  });

  test("duplex that only prefers HTTP/2 goes on over HTTP/1.1", async () => {
    const { send } = await connect(createHttp1Server(echo));
    const output = chunksOf((await send({ body: stalledSource("one") }, { duplex: true, http2: "preferred" })).body);
    expect(`${(await output.next()).value}`).toBe("one");
  });
});
