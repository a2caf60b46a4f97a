import { createReadStream, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { chunksOf, collect, discard, isConnectionError, lengthOf, streamingOutput } from "@swage/transport";
import { failureOf, sleep, stalledSource } from "./support";

const tooLarge = () => new Error("too large");
const bytes = new TextEncoder().encode("héllo");

describe.each([
  ["bytes", () => bytes],
  ["a string", () => "héllo"],
  ["an ArrayBuffer", () => bytes.slice().buffer],
  ["a Blob", () => new Blob([bytes])],
  ["a Node stream", () => Readable.from([bytes.subarray(0, 2), bytes.subarray(2)])],
  ["a paused Node stream", () => new PassThrough().end(bytes).pause()],
  ["a web stream", () => new Blob([bytes]).stream()],
  ["an async iterable", () => Readable.from(["hé", "llo"]).iterator()],
])("%s", (_, body) => {
  test("is read in chunks", async () => {
    expect(`${Buffer.concat(await Readable.from(chunksOf(body())).toArray())}`).toBe("héllo");
  });

  test("is collected up to the limit", async () => {
    expect([...(await collect(body(), 6, tooLarge))]).toEqual([...bytes]);
    await expect(async () => collect(body(), 5, tooLarge)).rejects.toThrow("too large");
  });

  test("is a streaming output", async () => {
    expect(await streamingOutput(body()).transformToString()).toBe("héllo");
    expect((await streamingOutput(body()).transformToByteArray()).buffer.byteLength).toBe(6);
    expect(await new Response(streamingOutput(body()).transformToWebStream()).text()).toBe("héllo");
  });
});

test("bytes are collected at once with no copy, and no body is empty", () => {
  expect(collect(bytes, 6, tooLarge)).toBe(bytes);
  expect(collect(undefined, 6, tooLarge)).toHaveLength(0);
  expect(() => collect({}, 6, tooLarge)).toThrow(/got an object/);
});

function nodeStream() {
  const body = new PassThrough();
  body.write("abc");
  return [body, () => body.destroyed];
}

function webStream() {
  const cancel = jest.fn();
  return [new ReadableStream({ start: (queue) => queue.enqueue(bytes), cancel }), () => cancel.mock.calls.length === 1];
}

function iterable() {
  const body = stalledSource("abc");
  return [body, () => body.closed];
}

describe.each([nodeStream, webStream, iterable])("a stalled %p is closed at once", (open) => {
  test("by discard", () => {
    const [body, closed] = open();
    discard(body);
    expect(closed()).toBe(true);
  });

  test("by return() during a read", async () => {
    const [body, closed] = open();
    const chunks = chunksOf(body);
    await chunks.next();
    const pending = chunks.next();
    chunks.return();
    expect(closed()).toBe(true);
    expect((await pending).done).toBe(true);
  });

  test("past the limit", async () => {
    const [body, closed] = open();
    await expect(collect(body, 2, tooLarge)).rejects.toThrow("too large");
    expect(closed()).toBe(true);
  });

  test("and a collect in progress does not take that for the end", async () => {
    const chunks = chunksOf(open()[0]);
    const collected = collect(chunks, 100, tooLarge);
    await sleep(5);
    discard(chunks);
    await expect(collected).rejects.toThrow(/closed/);
  });
});

test("a Node stream gives what it had before its fault", async () => {
  const [body] = nodeStream();
  const chunks = chunksOf(body);
  body.destroy(new Error("broken"));
  await sleep(5);
  expect(`${(await chunks.next()).value}`).toBe("abc");
  await expect(chunks.next()).rejects.toThrow("broken");
});

test("a Node stream that closes early, or is spent, is an error", async () => {
  const [body] = nodeStream();
  const collected = failureOf(collect(body, 9, tooLarge));
  body.destroy();
  expect(isConnectionError(await collected)).toBe(true);
  const spent = Readable.from(["abc"]);
  await spent.toArray();
  await expect(collect(spent, 9, tooLarge)).rejects.toThrow(/already been read/);
});

test("a Node stream that flows to another reader is taken whole or not at all", async () => {
  const [early, late] = [nodeStream()[0], nodeStream()[0]];
  const chunks = chunksOf(early.end().on("data", () => {}));
  late.on("data", () => {});
  await sleep(5);
  expect(await collect(chunks, 9, tooLarge)).toHaveLength(3);
  await expect(collect(late, 9, tooLarge)).rejects.toThrow(/another reader/);
});

describe("a streaming output", () => {
  const odd = Uint8Array.of(0xfb, 0xff, 0x0a, 0x80);

  test.each(["base64", "base64url", "hex", "latin1", "utf16le"])("reads %s as Node does", async (encoding) => {
    expect(await streamingOutput(odd).transformToString(encoding)).toBe(Buffer.from(odd).toString(encoding));
  });

  test("refuses invalid UTF-8 and unknown encodings", async () => {
    await expect(streamingOutput(odd).transformToString()).rejects.toThrow(/not valid UTF-8/);
    await expect(streamingOutput(odd).transformToString("rot13")).rejects.toThrow(/"rot13"/);
  });

  test("can be read once", async () => {
    const output = streamingOutput(bytes);
    await output.transformToByteArray();
    await expect(output.transformToString()).rejects.toThrow(/already been read/);
    expect(() => output[Symbol.asyncIterator]()).toThrow(/already been read/);
  });
});

describe("lengthOf", () => {
  const folder = mkdtempSync(join(tmpdir(), "swage-"));
  const link = join(folder, "link");
  writeFileSync(join(folder, "file"), "0123456789");
  symlinkSync(join(folder, "file"), link);
  afterAll(() => rmSync(folder, { recursive: true }));

  test("knows what is in memory", () => {
    expect([bytes, "héllo", new Blob([bytes]), new PassThrough()].map(lengthOf)).toEqual([6, 6, 6, undefined]);
  });

  test.each([{}, { start: 3 }, { start: 2, end: 4 }, { end: 99 }, { start: 99 }])(
    "knows a file's %j",
    async (range) => {
      const stream = createReadStream(link, range);
      expect(lengthOf(stream)).toBe((await collect(stream, 99, tooLarge)).length);
    },
  );

  test("leaves the fault of a missing file to its reader", async () => {
    const stream = createReadStream(join(folder, "missing"));
    expect(lengthOf(stream)).toBeUndefined();
    await sleep(20);
    await expect(collect(stream, 99, tooLarge)).rejects.toMatchObject({ code: "ENOENT" });
  });
});

test.each([
  [{ code: "ECONNRESET" }, true],
  [{ code: "EAI_AGAIN" }, true],
  [{ name: "TypeError", cause: { code: "UND_ERR_SOCKET" } }, true],
  [{ name: "AbortError", cause: { code: "ECONNRESET" } }, false],
  [{ code: "CERT_HAS_EXPIRED" }, false],
  ["ECONNRESET", false],
  [null, false],
])("isConnectionError(%j) is %s", (error, expected) => {
  expect(isConnectionError(error)).toBe(expected);
});
