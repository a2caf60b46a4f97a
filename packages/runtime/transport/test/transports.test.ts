import { getEventListeners } from "node:events";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { chunksOf, collect, discard, isConnectionError } from "@swage/transport";
import { Agent } from "undici";
import {
  echo,
  failureOf,
  flood,
  overFetch,
  overHttp1,
  overHttp2,
  overUndici,
  settled,
  sleep,
  stalledSource,
  until,
} from "./support";

const MIB = 2 ** 20;

async function* generate(...chunks) {
  for (const chunk of chunks) {
    if (chunk instanceof Error) throw await sleep(30, chunk);
    yield chunk;
  }
}

describe.each([
  ["HTTP/1.1", overHttp1],
  ["HTTP/2", overHttp2],
  ["fetch", overFetch],
  ["undici", overUndici],
  ["a dispatcher of undici", (listener) => overUndici(listener, { dispatcher: new Agent() })],
])("over %s", (name, over) => {
  describe("a request", () => {
    test("keeps its method, target and headers, and gets plain headers back", async () => {
      const { send } = await over((request, response) => {
        response.writeHead(201, {
          "X-Seen": `${request.method} ${request.url} ${request.headers["x-in"]} ${request.headers["content-type"]}`,
          "Set-Cookie": ["a=1", "b=2"],
        });
        response.end();
      });
      const response = await send({ path: "/a//b%2F", query: { q: "x y" }, headers: { "X-In": "1" }, body: "text" });
      expect(response.statusCode).toBe(201);
      expect(response.headers).toMatchObject({
        "x-seen": "PUT /a//b%2F?q=x%20y 1 undefined",
        "set-cookie": "a=1, b=2",
      });
      expect(Reflect.ownKeys(response.headers).filter((key) => !/^[a-z-]+$/.test(String(key)))).toEqual([]);
    });

    test.each([
      ["bytes", () => Buffer.from("héllo")],
      ["a string", () => "héllo"],
      ["a Blob", () => new Blob(["héllo"])],
      ["a Node stream", () => Readable.from(["hé", Buffer.from("llo")])],
      ["a web stream", () => new Blob(["héllo"]).stream()],
      ["an async iterable", () => generate("hé", "", Buffer.from("llo"))],
    ])("sends %s, with or without a stated length", async (_, body) => {
      const { text } = await over(echo);
      expect(await text({ body: body() })).toBe("héllo");
      expect(await text({ body: body(), method: "DELETE" })).toBe("héllo");
      expect(await text({ body: body(), headers: { "Content-Length": "6" } })).toBe("héllo");
    });

    test.each([
      ["bytes", () => "body"],
      ["a stream", () => generate("body")],
    ])("with %s has header text as UTF-8, and reads UTF-8 or Latin-1", async (_, body) => {
      const { send } = await over((request, response) => {
        const sent = request.headers["x-in"];
        response
          .writeHead(200, { "x-hex": Buffer.from(sent, "latin1").toString("hex"), "x-echo": sent, "x-old": "é" })
          .end();
      });
      const { headers } = await send({ body: body(), headers: { "x-in": "é雨" } });
      expect(headers).toMatchObject({ "x-hex": "c3a9e99ba8", "x-echo": "é雨", "x-old": "é" });
    });

    test("carries a large body both ways", async () => {
      const { text } = await over(async (request, response) => response.end(Buffer.concat(await request.toArray())));
      const body = "0123456789abcdefg".repeat(200_000);
      expect((await text({ body })) === body).toBe(true);
    });

    test("with a line break in a header is refused, without quoting it", async () => {
      const listener = jest.fn(echo);
      const { send } = await over(listener);
      const error = await failureOf(send({ headers: { "x-key": "secret\r\nx-other: 1" } }));
      expect(error.message).toMatch(/x-key/);
      expect(error.message).not.toMatch(/secret/);
      expect(isConnectionError(error)).toBe(false);
      expect(listener).not.toHaveBeenCalled();
    });

    test("does not follow a redirect", async () => {
      const { send } = await over((_, response) => response.writeHead(307, { location: "/there" }).end());
      expect(await send()).toMatchObject({ statusCode: 307, headers: { location: "/there" } });
    });

    test("to a closed port is a connection error with Node's code", async () => {
      const { send, close } = await over(echo);
      await close();
      const error = await failureOf(send());
      expect(error.code).toBe("ECONNREFUSED");
      expect(isConnectionError(error)).toBe(true);
    });
  });

  describe("an upload", () => {
    const reset = () => Object.assign(new Error("the source failed"), { code: "ECONNRESET" });

    test.each([
      ["throws", undefined, ["abc", reset()], /the source failed/],
      ["throws after its stated bytes", "3", ["abc", reset()], /the source failed/],
      ["throws with a stated length of 0", "0", [reset()], /the source failed/],
      ["is too short", "5", ["abc"], /has 3 bytes, but its content-length is 5/],
      ["is too long", "3", ["abc", "d"], /more than 3 bytes/],
      ["gives something else than bytes", undefined, ["abc", 7], /bytes or a string, got a number/],
    ])("that %s fails, and the server sees no clean end", async (_, length, chunks, message) => {
      let stored = 0;
      const { send } = await over((request) => {
        request.on("end", () => request.aborted || stored++).resume();
      });
      const error = await failureOf(
        send({ body: generate(...chunks), headers: length ? { "content-length": length } : {} }),
      );
      expect(error.message).toMatch(message);
      expect(isConnectionError(error)).toBe(false);
      await sleep(30);
      expect(stored).toBe(0);
    });

    test("of bytes that differ from the stated length is not sent", async () => {
      const { send, seen } = await over(echo);
      await expect(send({ body: "abc", headers: { "content-length": "4" } })).rejects.toThrow(/has 3 bytes/);
      expect(seen.connections).toBe(0);
    });

    test("that the server answers early gets its response, and is closed", async () => {
      const { text } = await over((_, response) => response.writeHead(413).end("too large"));
      const body = stalledSource("abc");
      expect(await text({ body })).toBe("too large");
      await until(() => body.closed);
    });

    test("goes no faster than the server reads, and times out when it stops", async () => {
      const { send } = await over(() => {});
      let sent = 0;
      const body = new Readable({
        read() {
          sent += 65_536;
          this.push(Buffer.alloc(65_536));
        },
      });
      await expect(send({ body }, { idleTimeout: 200 })).rejects.toThrow(/timeouts\.idle/);
      expect(sent).toBeLessThan(64 * MIB);
      expect(body.destroyed).toBe(true);
    });

    test("from a slow source does not time out", async () => {
      const { text } = await over(async (request, response) => response.end(`${await request.toArray()}`));
      async function* slow() {
        yield await sleep(600, "late");
      }
      expect(await text({ body: slow() }, { idleTimeout: 300 })).toBe("late");
    });
  });

  describe("a response", () => {
    test("that never starts times out", async () => {
      const { send } = await over(() => {});
      const error = await failureOf(send({}, { idleTimeout: 50 }));
      expect(error).toMatchObject({ name: "TimeoutError", message: expect.stringMatching(/50 ms.*timeouts\.idle/) });
    });

    test("that stalls in its body times out after what came", async () => {
      const { send } = await over((_, response) => response.write("half"));
      const chunks = chunksOf((await send({}, { idleTimeout: 300 })).body);
      expect(`${Buffer.from((await chunks.next()).value)}`).toBe("half");
      await expect(chunks.next()).rejects.toMatchObject({ name: "TimeoutError" });
    });

    test("that trickles does not time out", async () => {
      const { text } = await over(async (_, response) => {
        for (let i = 0; i < 12; i++) response.write(await sleep(50, "."));
        response.end();
      });
      expect(await text({}, { idleTimeout: 400 })).toHaveLength(12);
    });

    test.each([
      ["chunked", {}],
      ["of a stated length", { "content-length": 100 }],
    ])("%s that is cut off gives what came, then a connection error", async (_, headers) => {
      const { send, sockets } = await over((_, response) => response.writeHead(200, headers).write("half"));
      const chunks = chunksOf((await send()).body);
      await sleep(30);
      for (const socket of sockets) socket.destroy();
      await sleep(30);
      expect(`${Buffer.from((await chunks.next()).value)}`).toBe("half");
      expect(isConnectionError(await failureOf(chunks.next()))).toBe(true);
    });

    test("is paused for a slow reader, who does not time out", async () => {
      let progress = { sent: 0 };
      const { send } = await over((_, response) => {
        progress = flood(response, 48 * MIB);
      });
      const chunks = chunksOf((await send({}, { idleTimeout: 300 })).body);
      let read = (await chunks.next()).value.length;
      await sleep(450);
      expect(await settled(() => progress.sent)).toBeLessThan(32 * MIB);
      for await (const chunk of chunks) read += chunk.length;
      expect(read).toBe(48 * MIB);
    });

    test("that is never read is let go after the idle timeout", async () => {
      let closed = false;
      const { send } = await over((_, response) => flood(response.on("close", () => (closed = true))));
      const { body } = await send({}, { idleTimeout: 300 });
      await until(() => closed);
      await expect(collect(body, 64 * MIB, Error)).rejects.toThrow(/body to be read \(timeouts\.idle\)/);
    });

    test.each([
      ["discarded", discard],
      ["past its limit", (body) => collect(body, MIB, Error).catch(() => {})],
    ])("that is %s is closed at the server", async (_, leave) => {
      let closed = false;
      const { send } = await over((_, response) => flood(response.on("close", () => (closed = true))));
      leave((await send()).body);
      await until(() => closed);
    });

    test("is never decompressed silently", async () => {
      const zipped = gzipSync("data");
      const { send } = await over((_, response) => response.writeHead(200, { "content-encoding": "gzip" }).end(zipped));
      if (name === "fetch") await expect(send()).rejects.toThrow(/would decompress/);
      else expect([...(await collect((await send()).body, 100, Error))]).toEqual([...zipped]);
    });
  });

  describe("abort", () => {
    const reason = new Error("the reason");

    test("before the call sends nothing", async () => {
      const { send, seen } = await over(echo);
      const body = stalledSource();
      await expect(send({ body }, { abortSignal: AbortSignal.abort(reason) })).rejects.toBe(reason);
      expect([seen.connections, body.reads, body.closed]).toEqual([0, 0, true]);
    });

    test("rejects the call, or the read, with the signal's reason", async () => {
      let requests = 0;
      const { send, text } = await over((request, response) => {
        requests++;
        if (request.url === "/body") response.write("half");
      });
      const controller = new AbortController();
      const options = { abortSignal: controller.signal };
      const body = stalledSource("abc");
      const calls = [failureOf(send({ body }, options)), failureOf(text({ path: "/body" }, options))];
      await until(() => requests === 2);
      await sleep(20);
      controller.abort(reason);
      for (const call of calls) expect(await call).toBe(reason);
      expect(body.closed).toBe(true);
    });

    test("leaves no listener on a shared signal", async () => {
      const { text } = await over((request, response) => (request.url === "/" ? response.end() : response.destroy()));
      const { signal } = new AbortController();
      await text({}, { abortSignal: signal });
      await failureOf(text({ path: "/reset" }, { abortSignal: signal }));
      expect(getEventListeners(signal, "abort")).toEqual([]);
    });

    test("by destroy() fails all that is in flight", async () => {
      const { send, transport } = await over((request, response) => request.url === "/body" && response.write("half"));
      const { body } = await send({ path: "/body" });
      const calls = [failureOf(collect(body, 100, Error)), failureOf(send())];
      transport.destroy();
      for (const call of calls) expect((await call).name).toBe("AbortError");
    });
  });

  test("under faults, every call settles and none gets another's response", async () => {
    const { text } = await over((request, response) => {
      const id = Number(request.url.slice(1));
      if (id % 30 === 0) response.destroy();
      else if (id % 30 === 10) response.write("half", () => response.destroy());
      else response.end(`${id}`);
    });
    let next = 0;
    const worker = async () => {
      for (let id = next++; id < 600; id = next++) {
        const result = await text({ path: `/${id}` }).catch(isConnectionError);
        expect(result).toBe(id % 30 === 0 || id % 30 === 10 ? true : `${id}`);
      }
    };
    await Promise.all(Array.from({ length: 16 }, worker));
  });
});
