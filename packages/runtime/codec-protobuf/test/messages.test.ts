import { SerdeError } from "@swage/codec";
import { s } from "@swage/schema";
import { everything, everythingValue } from "../../../../test-support/everything";
import { fuzz } from "../../../../test-support/fuzz";
import { protobufCodec } from "../src";
import { decode, encode, holding } from "./support";

const Ints = s.list("t#Ints", s.integer());
const Pair = s.structure("t#Pair", { x: s.integer(), list: Ints, at: s.required(s.timestamp()) });
const Choice = s.union("t#Choice", { pair: Pair, count: s.integer(), none: s.unit() });
const Counts = s.map("t#Counts", { value: s.integer() });

test("lists are written packed, and read packed, unpacked or mixed", () => {
  expect(encode(holding(Ints), { a: [0, 1, 300] })).toBe("0a040001ac02");
  expect(decode(holding(Ints), "0801 0a020203 0804 0a00")).toEqual({ a: [1, 2, 3, 4] });
});

test("fields are written by number, and read in any order, the last of a scalar counting", () => {
  const index = (protoIndex) => s.member(s.integer(), { protoIndex });
  const schema = s.structure("t#S", { a: index(2 ** 29 - 1), b: index(1) });
  expect(encode(schema, { a: 1, b: 2 })).toBe("0802f8ffffff0f01");
  expect(decode(schema, "f8ffffff0f01 0802 0803")).toEqual({ a: 1, b: 3 });
});

test("the parts of a split message are merged before anything is found missing", () => {
  const parts = "0a05 0801120105  0a04 1a020802  0a0b 120106 1a061080cab5ee01";
  const merged = { x: 1, list: [5, 6], at: new Date(2500) };
  expect(decode(holding(Pair), parts, { strict: true })).toEqual({ a: merged });
  expect(decode(Choice, parts, { strict: true })).toEqual({ pair: merged });
  expect(decode(holding(Choice), "0a00 0a021007")).toEqual({ a: { count: 7 } });
  expect(decode(holding(s.document()), "0a06 32040a022001 0a06 32040a020800")).toEqual({ a: [true, null] });
});

test("the last variant of a oneof counts, and starts afresh", () => {
  expect(decode(Choice, "0a020801 1000")).toEqual({ count: 0 });
  expect(decode(Choice, "0a020801 1000 0a021a00")).toEqual({ pair: { x: 0, list: [], at: new Date(0) } });
  expect(encode(Choice, { count: 0 })).toBe("1000");
  expect(encode(Choice, { none: {} })).toBe("1a00");
});

test("a union with only a newer variant is $unknown, and an empty one is refused", () => {
  expect(decode(Choice, "2005")).toEqual({ $unknown: ["4", Uint8Array.of(5)] });
  expect(decode(Choice, "1001 2005")).toEqual({ count: 1 });
  expect(() => decode(Choice, "")).toThrow("has none");
  expect(() => encode(Choice, { $unknown: ["4", 1] })).toThrow("cannot carry a union member");
  expect(() => encode(Choice, { count: 1, none: {} })).toThrow("has both");
});

test("an inlined union takes numbers from its structure", () => {
  const inlined = s.union("t#Inlined", { b: s.integer(), c: s.string() }, { protoInlinedOneOf: true });
  const schema = s.structure("t#S", { a: s.integer(), u: inlined, d: s.integer() });
  expect(encode(schema, { a: 1, u: { c: "" }, d: 4 })).toBe("08011a002004");
  expect(decode(schema, "1a00 1002")).toEqual({ a: 0, u: { b: 2 }, d: 0 });
  expect(decode(schema, "")).toStrictEqual({ a: 0, d: 0 });
});

test("a map's entries may lack a part, turn them round or repeat a key", () => {
  expect(decode(holding(Counts), "0a00 0a05 10020a0161 0a03 0a0162 0a05 0a01621003")).toEqual({
    a: { "": 0, a: 2, b: 3 },
  });
});

test("__proto__ is a key or a member like any other", () => {
  const value = JSON.parse('{ "__proto__": 1, "constructor": 2 }');
  const members = Object.fromEntries(Object.keys(value).map((name) => [name, s.integer()]));
  for (const schema of [Counts, s.document(), s.structure("t#Odd", members)]) {
    const read = decode(schema, encode(schema, Object.freeze(value)));
    expect(Object.entries(read)).toEqual(Object.entries(value));
    expect(Object.getPrototypeOf(read)).toBe(Object.prototype);
  }
});

test("unknown fields of every wire type are skipped", () => {
  const unknown = "10ac02 190102030405060708 22020102 2b 0801 3334 2c 3501020304";
  expect(decode(holding(s.integer()), `${unknown} 0807 ${unknown}`)).toEqual({ a: 7 });
});

test.each([127, 128, 16_383, 16_384, 70_000])("a length of %i moves what follows it", (length) => {
  const schema = holding(holding(s.list("t#Texts", s.string())));
  const value = { a: { a: ["x".repeat(length), "y", "é".repeat(length)] } };
  expect(decode(schema, encode(schema, value))).toEqual(value);
});

test.each([
  ["0a", "ends inside a field"],
  ["0a05 0801", "ends inside a field"],
  ["0affffffff0f", "ends inside a field"],
  ["0a01 0801", "runs past the end of its message"],
  ["0a03 120180 01", "Holder.a.list: malformed protobuf at byte 6"],
  ["0000", "field number out of range"],
  ["10 ffffffffffffffffff02", "more than 64 bits"],
  ["14", "stray end of a group"],
  ["17", "bad wire type"],
  ["13 0801", "ends inside a field"],
])("%s is malformed", (hex, message) => {
  expect(() => decode(holding(Pair), hex)).toThrow(message);
});

test.each([
  [s.structure("t#S", { a: s.member(s.string(), { protoIndex: 2 }), b: s.string() }), "on only some"],
  [holding(s.string(), { protoIndex: 19_000 }), "which no protobuf field can have"],
  [s.union("t#U", { a: s.member(s.string(), { protoIndex: 2 }), b: s.member(s.string(), { protoIndex: 2 }) }), "twice"],
  [holding(s.list("t#Nested", Ints)), "t#Nested holds a list, which needs protoWrapped"],
  [holding(s.map("t#M", { key: s.string("t#K", { protoWrapped: true }), value: s.string() })), "key with protoWrapped"],
  [holding(s.integer(), { protoNumType: "signed" }), "@protoNumType must be one of"],
])("schema %# has no form in protobuf", (schema, message) => {
  expect(() => encode(schema, {})).toThrow(message);
  expect(() => decode(schema, "")).toThrow(message);
});

describe("limits", () => {
  const Chain = s.structure("t#Chain", () => ({ next: Chain }));
  const nest = (depth, wrap, value) => Array.from({ length: depth }).reduce(wrap, value);

  test.each([
    ["structures", Chain, (next) => ({ next }), undefined],
    ["a document's lists", s.document(), (item) => [item], 1],
    ["a document's maps", s.document(), (key) => ({ key }), 1],
  ])("%s nest as deeply as in the other codecs, and no deeper", (_, schema, wrap, leaf) => {
    const deepest = encode(schema, nest(1000, wrap, leaf));
    expect(encode(schema, decode(schema, deepest))).toBe(deepest);
    const limited = expect.objectContaining({ limit: "depth", reason: expect.stringContaining("is 1000") });
    expect(() => encode(schema, nest(1001, wrap, leaf))).toThrow(limited);
    const deeper = encode(schema, nest(1001, wrap, leaf), { limits: { depth: 1001 } });
    expect(() => decode(schema, deeper)).toThrow(limited);
  });

  test("unknown groups and big numbers are bounded too", () => {
    expect(() => decode(Chain, "13".repeat(5000))).toThrow("limits.depth");
    const digits = encode(holding(s.string()), { a: "9".repeat(20_000) });
    expect(() => decode(holding(s.bigInteger()), digits)).toThrow("limits.numberDigits");
  });

  test("an error's path stops at a sensitive value", () => {
    const schema = holding(Counts, { sensitive: true });
    expect(() => encode(schema, { a: { secret: "x" } })).toThrow(/^Holder\.a: expected an integer/);
  });
});

const codec = protobufCodec();
const document = s.document();
fuzz({
  name: "the protobuf reader",
  seeds: [
    codec.encode(everything, { ...everythingValue, map: { a: "b" } }),
    codec.encode(document, { a: [1, "b", null, { c: true }] }),
  ],
  accepts: (error) => error instanceof SerdeError,
  run: (bytes) => codec.decode(bytes.length % 4 === 0 ? document : everything, bytes),
});
