import { readdirSync, readFileSync } from "node:fs";
import { SerdeError } from "@swage/codec";
import { crc32, decodeMessage, encodeMessage } from "@swage/event-stream";
import { corpusPath, describeCorpus } from "../../../../test-support/corpus";
import { fuzz } from "../../../../test-support/fuzz";
import { crc32 as portableCrc32 } from "../src/platform";
import { bytes, decodeAll, everyType, frameOf, withChecksums } from "./support";

const withHeader = (name, type, value) => ({ headers: { [name]: { type, value } }, body: bytes("") });
const serdeError = (message) =>
  expect.objectContaining({ name: "SerdeError", message: expect.stringMatching(message) });

test.each([crc32, portableCrc32])("CRC32 gives the check value, whole or in parts (%#)", (crc) => {
  expect(crc(bytes("123456789"))).toBe(0xcbf43926);
  expect(crc(bytes("6789"), crc(new Uint8Array(new ArrayBuffer(0)), crc(bytes("12345"))))).toBe(0xcbf43926);
});

test.each([
  ["every type of header", everyType],
  ["the longest name and value", withHeader("n".repeat(255), "string", "v".repeat(65_535))],
  ["an empty value", withHeader("a", "string", "")],
  ["a header named constructor", withHeader("constructor", "byte", 1)],
])("a message keeps %s", (_, message) => {
  expect(decodeMessage(encodeMessage(message))).toEqual(message);
});

test("a header named __proto__ is data, also when its bytes are seen again", () => {
  const frame = encodeMessage(withHeader("__proto__", "string", "x"));
  const entries = decodeAll([frame, frame]).map(({ headers }) => Object.entries(headers));
  expect(entries).toEqual(Array(2).fill([["__proto__", { type: "string", value: "x" }]]));
});

test.each([-2, -2n, { bytes: Uint8Array.of(255, 255, 255, 255, 255, 255, 255, 254) }])("a long may be %p", (value) => {
  expect(decodeMessage(encodeMessage(withHeader("n", "long", value))).headers.n.value).toBe(-2n);
});

test.each([
  ["", "byte", 1, /name has 0 bytes/],
  ["é".repeat(128), "byte", 1, /name has 256 bytes/],
  ["\ud800", "byte", 1, /surrogate/],
  ["a", "string", "\ud800", /"a": .*surrogate/],
  ["a", "string", "é".repeat(32_768), /65536 bytes/],
  ["a", "binary", new Uint8Array(65_536), /65536 bytes/],
  ["a", "byte", 128, /8 bits/],
  ["a", "short", -32_769, /16 bits/],
  ["a", "integer", 1.5, /safe integer/],
  ["a", "long", 2n ** 63n, /64 bits/],
  ["a", "long", 2 ** 53, /safe integer/],
  ["a", "boolean", "true", /a boolean/],
  ["a", "timestamp", new Date(Number.NaN), /Date/],
  ["a", "uuid", "0011", /not a UUID/],
  ["a", "toString", 1, /type must be one of/],
])("a header that a frame cannot carry is refused (%#)", (name, type, value, message) => {
  expect(() => encodeMessage(withHeader(name, type, value))).toThrow(serdeError(message));
});

test("a message of the wrong shape, or past the limit, is refused", () => {
  expect(() => encodeMessage({ headers: {}, body: "text" })).toThrow(serdeError(/body to be a Uint8Array/));
  expect(() => encodeMessage(null)).toThrow(serdeError(/headers to be an object/));
  expect(() => encodeMessage(everyType, { limits: { frameBytes: 20 } })).toThrow(serdeError(/limits\.frameBytes/));
});

const damaged = (at) => frameOf([]).map((byte, index) => (index === at ? byte ^ 1 : byte));

test.each([
  [damaged(0), /prelude checksum .*expected 0x05c248eb, got 0x[\da-f]{8}/],
  [damaged(15), /message checksum .*expected 0x7d98c8fe, got 0x7d98c8ff/],
  [frameOf([], { length: 15 }), /at least 16 bytes, got 15/],
  [frameOf([], { length: 0xffff_ffff }), /4294967295 bytes \(limits\.frameBytes/],
  [frameOf([], { headers: 0x8000_0000 }), /at most 0 bytes, got 2147483648/],
  [frameOf([], { length: 17 }), /expected 17 bytes, got 16/],
  [frameOf([0, 0]), /name has 0 bytes/],
  [frameOf([5, 97]), /name needs 5 bytes, but the headers end after 1/],
  [frameOf([1, 0xff, 0]), /name is not valid UTF-8/],
  [frameOf([1, 97]), /"a": the type needs 1/],
  [frameOf([1, 97, 10]), /"a": expected a type from 0 to 9, got 10/],
  [frameOf([1, 97, 4, 0, 0, 0, 0], { headers: 6 }), /"a": the value needs 4 bytes, but the headers end after 3/],
  [frameOf([1, 97, 7, 0x80, 0]), /needs 32768 bytes/],
  [frameOf([1, 97, 7, 0, 1, 0xc0]), /"a": the text is not valid UTF-8/],
  [frameOf([1, 97, 8, 0x7f, 0, 0, 0, 0, 0, 0, 0]), /range of a Date/],
  [frameOf([1, 97, 0, 1, 97, 1]), /"a": the name appears twice/],
])("each fault has its own message (%#)", (frame, message) => {
  expect(() => decodeMessage(frame)).toThrow(serdeError(message));
  expect(() => decodeAll([frame])).toThrow(serdeError(message));
});

test("decodeMessage takes exactly one frame", () => {
  expect(() => decodeMessage(Buffer.concat([frameOf([]), frameOf([])]))).toThrow(/expected 16 bytes, got 32/);
  expect(() => decodeMessage(bytes(""))).toThrow(/at least 16 bytes, got 0/);
});

test("the default limit admits the specification's largest frame", () => {
  expect(() => decodeAll([frameOf([], { length: 25_165_824 + 131_072 + 16 })])).toThrow(/ended inside a frame/);
});

describeCorpus("the corpus frames", () => {
  const names = readdirSync(corpusPath("event-frames"));

  test("are all there", () => expect(names).toHaveLength(11));

  test.each(names)("%s", (name) => {
    const frame = readFileSync(corpusPath("event-frames", name));
    if (name.startsWith("valid")) {
      expect(Buffer.from(encodeMessage(decodeMessage(frame)))).toEqual(frame);
      return;
    }
    // Most of them also have a wrong message checksum, which would hide the fault that they are named for.
    for (const bad of name.endsWith("checksum") ? [frame] : [frame, withChecksums(frame)]) {
      expect(() => decodeMessage(bad)).toThrow(SerdeError);
      expect(() => decodeAll([bad])).toThrow(SerdeError);
    }
  });
});

const seeds = [everyType, withHeader(":event-type", "string", "chunk")].map((message) => encodeMessage(message));
const accepts = (error) => error instanceof SerdeError;

fuzz({
  name: "the frame decoder",
  seeds: [...seeds, Buffer.concat(seeds)],
  run(input) {
    const frame = input.length < 16 ? input : withChecksums(input);
    decodeAll([frame.subarray(0, input.length % 23), frame.subarray(input.length % 23)]);
  },
  accepts,
});

fuzz({
  name: "the header reader",
  seeds: seeds.map((frame) => frame.subarray(12, 12 + Buffer.from(frame).readUint32BE(4))),
  run(headers) {
    const frame = frameOf(headers);
    const [first, again] = decodeAll([frame, frame]);
    expect(encodeMessage(first)).toHaveLength(frame.length);
    expect(again).toEqual(first);
  },
  accepts,
});
