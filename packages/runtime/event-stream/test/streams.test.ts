import { Readable } from "node:stream";
import {
  decodeMessages,
  encodeMessage,
  encodeMessages,
  MessageDecoder,
  messageDecoderStream,
  messageEncoderStream,
} from "@swage/event-stream";
import { bytes, decodeAll, everyType, frameOf } from "./support";

const event = (text) => ({ headers: { kind: { type: "string", value: "event" } }, body: bytes(text) });
const [one, two] = [encodeMessage(event("one")), encodeMessage(event("two"))];

describe("MessageDecoder", () => {
  test("needs more bytes until the last one, and tells that from the end", () => {
    const decoder = new MessageDecoder();
    decoder.push(one.subarray(0, 5));
    expect(decoder.next()).toBeUndefined();
    expect(() => decoder.end()).toThrow(/inside a frame's prelude: expected 12 bytes, got 5/);
    decoder.push(one.subarray(5, -1));
    expect(() => decoder.end()).toThrow(`inside a frame: expected ${one.length} bytes, got ${one.length - 1}`);
    decoder.push(one.subarray(-1));
    expect(decoder.next()).toEqual(event("one"));
    expect(decoder.end()).toBeUndefined();
  });

  test("takes many chunks before the first read", () => {
    const decoder = new MessageDecoder();
    const large = { headers: {}, body: new Uint8Array(200_000).fill(7) };
    for (const byte of Buffer.concat([encodeMessage(large), two])) decoder.push(Uint8Array.of(byte));
    expect(Buffer.compare(decoder.next().body, large.body)).toBe(0);
    expect([decoder.next(), decoder.next()]).toEqual([event("two"), undefined]);
  });

  test("copies only a frame that spans chunks", () => {
    const chunk = Uint8Array.from([...one, ...two.subarray(0, 20)]);
    const messages = decodeAll([chunk, two.subarray(20)]);
    expect(messages.map(({ body }) => body.buffer === chunk.buffer)).toEqual([true, false]);
  });

  test("refuses a frame past the limit at its prelude, and stays failed", () => {
    const decoder = new MessageDecoder({ limits: { frameBytes: 100 } });
    decoder.push(frameOf([], { length: 101 }).subarray(0, 12));
    expect(() => decoder.next()).toThrow(expect.objectContaining({ limit: "frameBytes" }));
    decoder.push(one);
    expect(() => decoder.next()).toThrow(/limits\.frameBytes is 100/);
  });

  test.each([event("one"), everyType])("gives each message its own headers (%#)", (message) => {
    const decoder = new MessageDecoder();
    for (let i = 0; i < 3; i++) {
      decoder.push(encodeMessage(message));
      const { headers } = decoder.next();
      expect(headers).toEqual(message.headers);
      for (const header of Object.values(headers)) header.value = "changed";
      headers.timestamp = undefined;
    }
  });

  test("refuses a chunk that is not bytes", () => {
    expect(() => new MessageDecoder().push("text")).toThrow(/Uint8Array, got a string/);
  });
});

describe.each([
  ["decodeMessages of an array", (chunks) => decodeMessages(chunks)],
  ["decodeMessages of a Node stream", (chunks) => decodeMessages(Readable.from(chunks))],
  ["decodeMessages of a web stream", (chunks) => decodeMessages(ReadableStream.from(chunks))],
  ["messageDecoderStream", (chunks) => ReadableStream.from(chunks).pipeThrough(messageDecoderStream())],
])("%s", (_, decode) => {
  test.each([
    ["a damaged frame", new Uint8Array(16), /prelude checksum/],
    ["a cut-off frame", one.subarray(0, -1), /ended inside a frame/],
  ])("gives the messages before %s, then throws", async (_, tail, message) => {
    const seen = [];
    const read = async () => {
      for await (const each of decode([Buffer.concat([one, two, tail])])) {
        seen.push(await new Promise((resolve) => setTimeout(resolve, 2, each)));
      }
    };
    await expect(read()).rejects.toThrow(message);
    expect(seen).toEqual([event("one"), event("two")]);
  });

  test("closes its source when the reader leaves", async () => {
    const closed = new Promise((resolve) => {
      const endless = {
        [Symbol.iterator]: () => endless,
        next: () => ({ value: one }),
        return: () => resolve(true) ?? {},
      };
      const messages = decode(endless)[Symbol.asyncIterator]();
      messages.next().then(() => messages.return());
    });
    expect(await closed).toBe(true);
  });
});

test.each([
  ["encodeMessages", (messages) => encodeMessages(messages)],
  ["messageEncoderStream", (messages) => ReadableStream.from(messages).pipeThrough(messageEncoderStream())],
])("%s gives a frame for each message", async (_, encode) => {
  expect(await Readable.from(encode([event("one"), event("two")])).toArray()).toEqual([one, two]);
});

test("any damaged byte is found in a frame whose headers and length were seen before", () => {
  expect(decodeAll([one, two, one, encodeMessage(event("three"))])).toEqual(["one", "two", "one", "three"].map(event));
  for (let at = 0; at < two.length; at++) {
    const damaged = two.slice();
    damaged[at] ^= 1;
    expect(() => decodeAll([one, one, damaged])).toThrow(/checksum/);
  }
});
