import { getEventListeners } from "node:events";
import { createServer } from "node:net";
import { PassThrough } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { undiciHandler } from "swage/undici";
import { failureOf } from "../../test-support/in-memory";
import { listen, serve } from "../../test-support/server";
import { clientOf } from "./support";

/** A server that answers each connection's request with the next of these scripts. */
function scripted(...scripts) {
  return listen(
    createServer((socket) =>
      socket.on("error", () => {}).once("data", () => (scripts.length > 1 ? scripts.shift() : scripts[0])(socket)),
    ),
  );
}

const head = (status, length) => `HTTP/1.1 ${status} X\r\nconnection: close\r\ncontent-length: ${length}\r\n\r\n`;
const good = (socket) => socket.end(`${head(200, 11)}{"id":"ok"}`);
const FAULTS = {
  "a reset": (socket) => socket.resetAndDestroy(),
  "a close with no answer": (socket) => socket.end(),
  "a stall": () => {},
  "a stall in the body": (socket) => socket.write(`${head(200, 11)}{"id"`),
  "a body shorter than its length": (socket) => socket.end(`${head(200, 99)}{"id":"no"}`),
  "a cut-off 503": (socket) => socket.end(`${head(503, 99)}<html>`),
};

describe.each([
  ["node:http", {}],
  ["fetch", { fetch }],
  ["undici", { requestHandler: undiciHandler() }],
])("over %s", (_, transport) => {
  test.each(Object.entries(FAULTS))("%s is retried", async (_, fault) => {
    const client = clientOf(await scripted(fault, good), { ...transport, timeouts: { idle: 300 } });
    expect(await client.putItem({ id: "a" })).toMatchObject({ id: "ok", $metadata: { attempts: 2 } });
  });

  test("a streamed body that drops rejects its read", async () => {
    const { body } = await clientOf(await scripted(FAULTS["a body shorter than its length"]), transport).transfer({});
    expect((await failureOf(body.transformToString())).message).toContain("connection was lost");
  });

  test("a body that trickles for ever ends at the total timeout", async () => {
    const trickle = (socket) => {
      socket.write(head(200, 1e6));
      const timer = setInterval(() => socket.write(" "), 5);
      socket.on("close", () => clearInterval(timer));
    };
    const client = clientOf(await scripted(trickle), { ...transport, timeouts: { total: 100 } });
    expect((await failureOf(client.putItem({ id: "a" }))).message).toBe("Timed out after 100 ms (timeouts.total)");
  });

  test("a streamed body that has arrived leaves no listener on the signal, even unread", async () => {
    const { signal } = new AbortController();
    const { body } = await clientOf(await scripted(good), transport).transfer({}, { abortSignal: signal });
    while (getEventListeners(signal, "abort").length > 0) await sleep(5);
    expect(await body.transformToString()).toBe('{"id":"ok"}');
  });

  test.each(["abort", "destroy"])("%s closes the socket of a streamed body", async (how) => {
    const server = await scripted(FAULTS["a stall in the body"]);
    const client = clientOf(server, transport);
    const controller = new AbortController();
    const { body } = await client.transfer({}, { abortSignal: controller.signal });
    const [socket] = server.sockets;
    const closed = new Promise((resolve) => socket.on("close", resolve));
    const failure = failureOf(body.transformToString());
    if (how === "abort") controller.abort();
    else client.destroy();
    expect((await failure).name).toBe("AbortError");
    await closed;
  });
});

describe.each([
  ["node:http", (options?) => options],
  ["undici", (options?) => ({ requestHandler: undiciHandler(options) })],
])("over %s", (_, pool) => {
  test("an answer that is not HTTP fails the call", async () => {
    const client = clientOf(await scripted((socket) => socket.end("SSH-2.0\r\n")), pool());
    expect((await failureOf(client.putItem({ id: "a" }))).message).toMatch(/Parse Error|HTTP/);
  });

  test("the wait for a pooled socket times out, and an unread body gives its socket up", async () => {
    const server = await serve((request, response) =>
      request.url === "/transfer" ? response.write(Buffer.alloc(1 << 24)) : response.end("{}"),
    );
    const client = clientOf(server, { ...pool({ maxSockets: 1 }), maxAttempts: 1, timeouts: { idle: 400 } });
    await client.transfer({});
    expect((await failureOf(client.putItem({ id: "a" }, { timeouts: { connect: 20 } }))).message).toContain(
      "timeouts.connect",
    );
    await expect(client.putItem({ id: "a" })).resolves.toBeDefined();
  });

  test("an upload whose source throws is not completed, and not retried", async () => {
    const uploads = [];
    const server = await serve((request) =>
      uploads.push(new Promise((resolve) => request.resume().on("close", () => resolve(request.complete)))),
    );
    const broken = Object.assign(new Error("the source broke"), { code: "ECONNRESET" });
    async function* body() {
      yield "half";
      while (uploads.length === 0) await sleep(5);
      throw broken;
    }
    expect(await failureOf(clientOf(server, pool()).transfer({ body }))).toBe(broken);
    expect(await Promise.all(uploads)).toEqual([false]);
  });
});

describe("an upload that never reaches the transport", () => {
  const slowSigner = (sign) => ({ signer: { sign: (request) => sleep(20, request).then(sign) } });

  test.each([
    ["a stream", (stream) => stream],
    ["a function", (stream) => () => stream],
  ])("as %s fails the call with its error, or is closed with the call's", async (_, wrap) => {
    const server = await serve(() => {});
    const [broken, healthy] = [new PassThrough(), new PassThrough()];
    const fault = new Error("the source broke");
    setTimeout(() => broken.destroy(fault));
    expect(
      await failureOf(
        clientOf(
          server,
          slowSigner((request) => request),
        ).transfer({ body: wrap(broken) }),
      ),
    ).toBe(fault);
    await failureOf(
      clientOf(
        server,
        slowSigner(() => Promise.reject(fault)),
      ).transfer({ body: wrap(healthy) }),
    );
    expect(healthy.destroyed).toBe(true);
  });
});

test("a generator that has been sent is not sent again as an empty body", async () => {
  const lengths = [];
  const server = await serve((request, response) =>
    request.toArray().then(
      (chunks) => response.writeHead(503).end(() => lengths.push(Buffer.concat(chunks).length)),
      () => {},
    ),
  );
  const once = (async function* () {
    yield "data";
  })();
  expect((await failureOf(clientOf(server).transfer({ body: () => once }))).message).toContain("already been read");
  expect(lengths).toEqual([4]);
});
