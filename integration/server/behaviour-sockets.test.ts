// What only a real connection shows: callers that leave, stall or send too much.
import { once } from "node:events";
import { connect } from "node:net";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { depot, JSON_TYPE, pause, settled, until, VERSIONS } from "./behaviour-support";

const CHUNK = Buffer.alloc(65_536);

/** A handler that notes its signal, and answers when it is told to. */
function waiting() {
  const held = { signal: undefined, answer: undefined };
  const handler = (_, { signal }) => new Promise((answer) => Object.assign(held, { signal, answer }));
  return Object.assign(held, { handler });
}

/** A stream without end, which notes whether it was closed. */
function endless(item) {
  const state = { closed: false };
  async function* items() {
    try {
      for (;;) yield item;
    } finally {
      state.closed = true;
    }
  }
  return Object.assign(state, { items });
}

describe.each(VERSIONS)("over %s", (version) => {
  describe.each(["cancels its call", "drops its connection"])("a caller that %s", (way) => {
    const leave = (call, server) => (way.startsWith("cancels") ? call.cancel() : server.drop());

    test("aborts the handler's signal", async () => {
      const held = waiting();
      const server = await depot(version, { check: held.handler });
      const call = server.open("POST", "/check", JSON_TYPE);
      call.upload.end("{}");
      await until(() => held.signal);
      await pause(20);
      expect(held.signal.aborted).toBe(false);
      leave(call, server);
      await until(() => held.signal.aborted);
    });

    test("fails the upload that the handler is reading", async () => {
      const seen = [];
      async function store({ data }) {
        try {
          for await (const chunk of data) seen.push(chunk.length);
          seen.push("whole");
        } catch (error) {
          seen.push("cut");
          throw error;
        }
      }
      const server = await depot(version, { store });
      const call = server.open("POST", "/blob");
      call.upload.write("half");
      await until(() => seen.length === 1);
      leave(call, server);
      await until(() => seen.length === 2);
      expect([seen, server.faults]).toEqual([[4, "cut"], []]);
    });

    test.each([
      ["/blob", CHUNK],
      ["/talk", { line: { text: "again" } }],
    ])("closes the generator of %s", async (path, item) => {
      const source = endless(item);
      const server = await depot(version, {
        fetch: () => ({ data: source.items() }),
        watch: () => ({ lines: source.items() }),
      });
      const call = server.open("GET", path);
      call.upload.end();
      await once((await call.head).body, "data");
      leave(call, server);
      await until(() => source.closed);
      expect(server.faults).toEqual([]);
    });

    test("closes a stream that the handler gives only afterwards", async () => {
      const held = waiting();
      const server = await depot(version, { fetch: held.handler });
      const call = server.open("GET", "/blob");
      call.upload.end();
      await until(() => held.signal);
      leave(call, server);
      await until(() => held.signal.aborted);
      const data = new Readable({ read() {} });
      held.answer({ data });
      await until(() => data.destroyed);
      expect(server.faults).toEqual([]);
    });
  });

  test("the signal of a call that ends well never aborts", async () => {
    const signals = [];
    const noting =
      (output) =>
      (_, { signal }) =>
        signals.push(signal) && output();
    const { call, check, close, drop } = await depot(version, {
      check: noting(() => ({})),
      peek: noting(() => ({})),
      store: noting(() => ({})),
      fetch: noting(() => ({ data: Readable.from([CHUNK]) })),
    });
    await Promise.all([check({}), call("HEAD", "/check"), call("GET", "/blob"), call("POST", "/blob", {}, "unread")]);
    drop();
    await close();
    expect(signals.map(({ aborted }) => aborted)).toEqual([false, false, false, false]);
  });

  describe("limits", () => {
    const limits = { bodyBytes: 100_000, streamBytes: 200_000, frameBytes: 1000 };

    test.each(["/check", "/blob"])("a body of %s that is said to be too large is refused unsent", async (path) => {
      const { open } = await depot(version, {}, { limits });
      const { upload, head } = open("POST", path, { ...JSON_TYPE, "content-length": "999999999" });
      upload.write("{");
      expect((await head).status).toBe(413);
    });

    test.each(["/check", "/blob"])("a caller that goes on sending to %s gets its 413, and is cut off", async (path) => {
      const { open, check } = await depot(version, {}, { limits });
      const { upload, head } = open("POST", path, JSON_TYPE);
      const sending = setInterval(() => upload.write(CHUNK), 2);
      upload.on("close", () => clearInterval(sending));
      const { status, body } = await head;
      expect([status, JSON.parse(await text(body)).message]).toEqual([413, expect.stringContaining("larger than")]);
      await until(() => upload.destroyed);
      expect((await check({})).status).toBe(200);
    });

    test("the limit counts inflated bytes", async () => {
      const { call } = await depot(version, {}, { limits });
      const send = (spaces) =>
        call("POST", "/check", { ...JSON_TYPE, "content-encoding": "gzip" }, gzipSync(`{}${" ".repeat(spaces)}`));
      expect([(await send(99_998)).status, (await send(99_999)).status]).toEqual([200, 413]);
    });

    test.each(["/check", "/blob"])("a body of %s that stalls gets a 408", async (path) => {
      const { open, faults } = await depot(version, {}, { limits: { requestMillis: 100 } });
      const { upload, head } = open("POST", path, JSON_TYPE);
      upload.write("{");
      expect([(await head).status, faults]).toEqual([408, []]);
    });

    test("a caller that asks before it sends is told to go on only if its body is wanted", async () => {
      const { open } = await depot(version, {}, { limits });
      async function ask(path, length) {
        const { upload, head } = open("POST", path, { expect: "100-continue", "content-length": `${length}` });
        let sent = false;
        upload.on("continue", () => {
          sent = true;
          upload.end(Buffer.alloc(length));
        });
        return [(await head).status, sent];
      }
      expect(await ask("/blob", 150_000)).toEqual([200, true]);
      expect(await ask("/blob", 250_000)).toEqual([413, false]);
      expect(await ask("/nowhere", 10)).toEqual([404, false]);
    });
  });
});

test("an upload whose start comes with its headers is held back until it is read", async () => {
  const held = waiting();
  const { url } = await depot("HTTP/1.1", { store: held.handler });
  const socket = connect(Number(new URL(url).port), "127.0.0.1").on("error", () => {});
  socket.write(`POST /blob HTTP/1.1\r\nhost: depot.test\r\ncontent-length: 999999999\r\n\r\n${"x".repeat(60_000)}`);
  await until(() => held.signal);
  let sent = 0;
  const more = () => ++sent < 1000 && socket.write(CHUNK, (error) => error || more());
  more();
  expect(await settled(() => sent)).toBeLessThan(1000);
  socket.destroy();
});

test("a caller that leaves gives up each call that it has pipelined", async () => {
  const signals = [];
  const { url } = await depot("HTTP/1.1", { locate: (_, { signal }) => new Promise(() => signals.push(signal)) });
  const socket = connect(Number(new URL(url).port), "127.0.0.1");
  socket.write("GET /at/x HTTP/1.1\r\nhost: depot.test\r\n\r\n".repeat(3));
  await until(() => signals.length === 3);
  socket.destroy();
  await until(() => signals.every(({ aborted }) => aborted));
});
