import { EventStreamCodec, Int64 } from "@smithy/eventstream-codec";
import fc from "fast-check";
import { decodeMessage, decodeMessages, encodeMessage } from "swage/event-stream";

const peer = new EventStreamCodec(
  (bytes) => Buffer.from(bytes).toString(),
  (text) => Buffer.from(text),
);
const settings = { seed: 4, numRuns: 300 };

const typed = (type, value) => fc.record({ type: fc.constant(type), value }, { noNullPrototype: true });
const signed = (bits) => fc.integer({ min: -(2 ** (bits - 1)), max: 2 ** (bits - 1) - 1 });
const uuid = fc.stringMatching(/^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/);
const header = fc.oneof(
  typed("boolean", fc.boolean()),
  typed("byte", signed(8)),
  typed("short", signed(16)),
  typed("integer", signed(32)),
  typed("long", fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n })),
  typed("binary", fc.uint8Array({ maxLength: 300, size: "max" })),
  typed("string", fc.string({ unit: "binary" })),
  typed("timestamp", fc.date({ noInvalidDate: true })),
  typed("uuid", uuid),
);
// The peer loses a header named __proto__.
const name = fc.string({ unit: "binary", minLength: 1, maxLength: 63 }).filter((text) => text !== "__proto__");
const message = fc.record(
  { headers: fc.dictionary(name, header, { noNullPrototype: true }), body: fc.uint8Array({ maxLength: 200 }) },
  { noNullPrototype: true },
);

function int64(value) {
  const bytes = new Uint8Array(8);
  new DataView(bytes.buffer).setBigInt64(0, value);
  return new Int64(bytes);
}

function inPeerForm({ headers, body }) {
  const convert = ([key, { type, value }]) => [key, { type, value: type === "long" ? int64(value) : value }];
  return { headers: Object.fromEntries(Object.entries(headers).map(convert)), body };
}

async function decodeAll(chunks) {
  const messages = [];
  for await (const each of decodeMessages(chunks)) messages.push(each);
  return messages;
}

test("frames agree with @smithy/eventstream-codec in both directions", () => {
  const agrees = (ours) => {
    const theirs = inPeerForm(ours);
    expect(decodeMessage(peer.encode(theirs))).toEqual(ours);
    expect(peer.decode(encodeMessage(ours))).toEqual(theirs);
    expect(encodeMessage(theirs)).toEqual(peer.encode(theirs));
  };
  fc.assert(fc.property(message, agrees), settings);
});

test("any chunking gives the same messages", async () => {
  const sizes = fc.array(fc.oneof(fc.nat(20), fc.nat(2000)));
  const same = async (messages, sizes) => {
    const stream = Buffer.concat([...messages, ...messages].map((each) => peer.encode(inPeerForm(each))));
    const chunks = [];
    for (let at = 0, turn = 0; at < stream.length; at += chunks.at(-1).length) {
      chunks.push(stream.subarray(at, at + (sizes[turn++ % (sizes.length + 1)] ?? 1)));
    }
    expect(await decodeAll(chunks)).toEqual([...messages, ...messages]);
  };
  await fc.assert(fc.asyncProperty(fc.array(message, { maxLength: 4 }), sizes, same), { ...settings, numRuns: 100 });
});

test("any one damaged byte is caught", async () => {
  const caught = async (each, place, flip) => {
    const frame = encodeMessage(each);
    frame[place % frame.length] ^= flip;
    expect(() => decodeMessage(frame)).toThrow(/checksum/);
    await expect(decodeMessages([frame]).next()).rejects.toThrow(/checksum/);
  };
  await fc.assert(fc.asyncProperty(message, fc.nat(), fc.integer({ min: 1, max: 255 }), caught), settings);
});
