import { Agent } from "node:http";
import { createServer as createTlsServer } from "node:https";
import type { Socket } from "node:net";
import { chunksOf, defaultTransport, isConnectionError } from "@swage/transport";
import { selfSigned } from "./certificate";
import { echo, failureOf, flood, overHttp1, POOLS, sleep, stalledSource, until } from "./support";

const ok = (body) => `HTTP/1.1 200 OK\r\ncontent-length: ${body.length}\r\n\r\n${body}`;

test("the headers of a streamed request go before its first chunk", async () => {
  const { text } = await overHttp1((_, response) => response.end("heard"));
  expect(await text({ body: stalledSource() })).toBe("heard");
});

test("a user's agent carries requests and outlives destroy()", async () => {
  const agent = new Agent({ keepAlive: true });
  const { text, transport } = await overHttp1((request, response) => request.url === "/" && response.end(), { agent });
  const stalled = failureOf(text({ path: "/stall" }));
  await text({}, { http2: "preferred" });
  transport.destroy();
  expect((await stalled).name).toBe("AbortError");
  expect(Object.values(agent.freeSockets).flat()).toMatchObject([{ destroyed: false }]);
  agent.destroy();
});

test.each([
  [{ maxSockets: 0 }, /at least 1/],
  [{ maxSockets: 1, agent: {} }, /set it on the agent/],
  [{ fetch, tls: {} }, /"tls" is for Node's transport/],
])("options that could not take effect are refused (%#)", (options, message) => {
  expect(() => defaultTransport(options)).toThrow(message);
});

describe.each(POOLS)("with %s", (name, { connect, overHttp1, overTcp }) => {
  test("dot segments are sent unchanged", async () => {
    const { text } = await overHttp1((request, response) => response.end(request.url));
    expect(await text({ path: "/a/../b/./%2E%2E" })).toBe("/a/../b/./%2E%2E");
  });

  test("one connection is kept for calls in turn, even if small bodies go unread", async () => {
    const { send, seen, sockets, transport } = await overHttp1((_, response) => response.end("small"));
    for (let i = 0; i < 5; i++) await sleep(10, await send());
    expect(seen.connections).toBe(1);
    transport.destroy();
    await until(() => sockets.size === 0);
  });

  test("a large upload that the server reads slowly does not time out", async () => {
    const { text } = await overHttp1(async (request, response) => {
      let count = 0;
      for await (const chunk of request) {
        count += chunk.length;
        if (count < 20e6 && count % 2 ** 20 < chunk.length) await sleep(40);
      }
      response.end(`${count}`);
    });
    expect(await text({ body: new Uint8Array(40e6) }, { idleTimeout: 600 })).toBe("40000000");
  });

  test("an early response is read even if a write fails first", async () => {
    let peer: Socket | undefined;
    const { text } = await overTcp((socket) => (peer = socket));
    async function* body() {
      yield "first";
      await until(() => peer);
      // The answer and the reset both arrive before the event loop next reads.
      peer.write("HTTP/1.1 413 Too Large\r\ncontent-length: 2\r\n\r\nno");
      peer.destroy();
      for (;;) yield "more";
    }
    expect(await text({ body: body() })).toBe("no");
  });

  describe("a kept-alive socket that is dead", () => {
    const answerOnce = (then) => (socket) =>
      socket.once("data", () => {
        socket.write(ok("ok"));
        socket.once("data", () => then(socket));
      });

    test.each(["destroy", "resetAndDestroy"])("is replaced, with the others of its age (%s)", async (kill) => {
      const { text, seen } = await overTcp(answerOnce((socket) => socket[kill]()));
      await Promise.all([text(), text(), text()]);
      expect(await text({ body: "again" })).toBe("ok");
      expect(seen.connections).toBe(4);
    });

    test("fails a POST, which the server may have acted on, and is replaced for the next", async () => {
      const { text } = await overTcp(answerOnce((socket) => socket.destroy()));
      await Promise.all([text(), text()]);
      expect(isConnectionError(await failureOf(text({ method: "POST" })))).toBe(true);
      expect(await text({ method: "POST" })).toBe("ok");
    });

    test.each([
      ["a stream", (socket) => socket.destroy(), stalledSource("abc")],
      ["a request that was partly answered", (socket) => socket.end("HTTP/1.1 2"), "abc"],
    ])("does not send %s again", async (_, then, body) => {
      const { text, seen } = await overTcp(answerOnce(then));
      await text();
      expect(isConnectionError(await failureOf(text({ body })))).toBe(true);
      expect(seen.connections).toBe(1);
    });
  });

  describe("a server that lies", () => {
    test("with more bytes than it stated cannot answer the next call", async () => {
      let count = 0;
      const { text } = await overTcp((socket) =>
        socket.on("data", () => {
          socket.write(ok(`${++count}`) + (count === 1 ? ok("extra") : ""));
          if (count === 2) setTimeout(() => socket.write(ok("late")), 10);
        }),
      );
      expect(await text()).toBe("1");
      expect(await text()).toBe("2");
      await sleep(100);
      expect(await text()).toBe("3");
    });

    test.each([
      ["no HTTP", "hello\r\n\r\n"],
      ["a bad chunk", "HTTP/1.1 200 OK\r\ntransfer-encoding: chunked\r\n\r\n2\r\nok\r\nzz\r\n"],
      ["an upgrade", "HTTP/1.1 101 Switching\r\nconnection: upgrade\r\nupgrade: other\r\n\r\n"],
    ])("with %s fails the call", async (_, answer) => {
      const { text } = await overTcp((socket) => socket.once("data", () => socket.write(answer)));
      await expect(text()).rejects.toThrow(/Parse Error|HTTP\/1.1 protocol|no response/);
    });

    test("by resetting a body that has no length fails the read", async () => {
      const { text } = await overTcp((socket) =>
        socket.once("data", async () => {
          socket.write("HTTP/1.1 200 OK\r\n\r\nhalf");
          (await sleep(50, socket)).resetAndDestroy();
        }),
      );
      expect(isConnectionError(await failureOf(text()))).toBe(true);
    });
  });

  test("bytes that were buffered for a slow reader outlive a dropped connection", async () => {
    const { send } = await overTcp((socket) =>
      socket.once("data", async () => {
        socket.write(`HTTP/1.1 200 OK\r\ncontent-length: 99999\r\n\r\n${"a".repeat(70_000)}`);
        socket.end(await sleep(30, "tail"));
      }),
    );
    const { body } = await send();
    await sleep(100);
    let count = 0;
    const read = async () => {
      for await (const chunk of chunksOf(body)) count += chunk.length;
    };
    expect(isConnectionError(await failureOf(read()))).toBe(true);
    expect(count).toBe(70_004);
  });

  describe("a full pool", () => {
    const listener = (request, response) => (request.url === "/flood" ? flood(response) : response.end("ok"));

    test("counts against the connect timeout", async () => {
      const { send, text } = await overHttp1(listener, { maxSockets: 1 });
      const { body } = await send({ path: "/flood" });
      await expect(send({}, { connectTimeout: 50 })).rejects.toThrow(/50 ms.*timeouts\.connect/);
      await chunksOf(body).return();
      expect(await text()).toBe("ok");
    });

    test.each([0, 450])("takes back a body that was left half read (%i ms before)", async (wait) => {
      const { send, text } = await overHttp1(listener, { maxSockets: 1 });
      await chunksOf((await send({ path: "/flood" }, { idleTimeout: 300 })).body).next();
      await sleep(wait);
      expect(await text({}, { connectTimeout: 5000 })).toBe("ok");
    });
  });

  describe("TLS", () => {
    const identity = selfSigned();

    test("trusts the given authority", async () => {
      const transport = { tls: { ca: identity.cert } };
      const { text, seen } = await connect(createTlsServer(identity, echo), { protocol: "https:", transport });
      expect([await text({ body: "one" }), await text({ body: "two" }), seen.connections]).toEqual(["one", "two", 1]);
    });

    test.each(
      [
        ["HTTP/1.1", {}],
        ["HTTP/2", { options: { http2: "preferred" } }],
        ["fetch", { transport: { fetch } }],
      ].slice(0, name === "undici" ? 2 : 3),
    )("an unknown certificate is not a connection error over %s", async (_, settings) => {
      const { send } = await connect(createTlsServer(identity, echo), { protocol: "https:", ...settings });
      const error = await failureOf(send());
      expect((error.cause ?? error).code).toBe("DEPTH_ZERO_SELF_SIGNED_CERT");
      expect(isConnectionError(error)).toBe(false);
    });

    test.each([undefined, "required"])("a stalled handshake hits the connect timeout (http2: %s)", async (http2) => {
      const { send, sockets, seen } = await overTcp((socket) => socket.resume(), { protocol: "https:" });
      await expect(send({}, { connectTimeout: 100, http2 })).rejects.toThrow(/timeouts\.connect/);
      await until(() => seen.connections === 1 && sockets.size === 0);
    });
  });
});
