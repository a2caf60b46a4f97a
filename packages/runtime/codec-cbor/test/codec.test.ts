import { s } from "@swage/schema";
import { cborCodec } from "../src";

const encode = (schema, value, options?) => Buffer.from(cborCodec(options).encode(schema, value)).toString("hex");
const decode = (schema, hex, options?) => cborCodec(options).decode(schema, Buffer.from(hex.replace(/ /g, ""), "hex"));

const anyNumber = { kind: "number", id: "t#Number", traits: {} };
const Ints = s.list("t#Ints", s.integer());
const SparseInts = s.list("t#SparseInts", s.integer(), { sparse: true });
const Counts = s.map("t#Counts", { value: s.integer() });
const A = s.structure("t#A", { a: s.integer(), b: Ints, d: s.document() });
const U = s.union("t#U", { a: s.integer(), b: s.unit() });
const doc = s.document();

test.each([
  [s.integer(), 23, "17"],
  [s.integer(), 24, "1818"],
  [s.integer(), 256, "190100"],
  [s.integer(), 65_536, "1a00010000"],
  [s.integer(), -1, "20"],
  [s.integer(), -257, "390100"],
  [s.long(), 2 ** 32, "1b0000000100000000"],
  [s.long(), Number.MAX_SAFE_INTEGER, "1b001fffffffffffff"],
  [s.long(), 2n ** 53n + 1n, "1b0020000000000001"],
  [s.long(), -(2n ** 53n), "3b001fffffffffffff"],
  [s.long(), -(2n ** 63n), "3b7fffffffffffffff"],
  [s.double(), 1, "fa3f800000"],
  [s.double(), -0, "fa80000000"],
  [s.float(), 0.1, "fb3fb999999999999a"],
  [s.double(), Number.NaN, "fa7fc00000"],
  [s.double(), Number.NEGATIVE_INFINITY, "faff800000"],
  [anyNumber, 1, "01"],
  [anyNumber, 1.5, "fa3fc00000"],
  [anyNumber, 2 ** 64, "fa5f800000"],
  [anyNumber, 2n ** 64n - 1n, "1bffffffffffffffff"],
  [anyNumber, 2n ** 64n, "c249010000000000000000"],
  [s.bigInteger(), 0n, "c240"],
  [s.bigInteger(), -257n, "c3420100"],
  [s.bigDecimal(), "1.50", "c482211896"],
  [s.bigDecimal(), "-0.001", "c4822220"],
  [s.bigDecimal(), "5e3", "c4820305"],
  [s.bigDecimal(), "1e-100", "c482386301"],
  [s.bigDecimal(), "1844674407370955161.6", "c48220c249010000000000000000"],
  [s.boolean(), false, "f4"],
  [s.string(), "", "60"],
  [s.string(), "\uFEFFé😀", "69efbbbfc3a9f09f9880"],
  [s.string(), "é".repeat(12), `7818${"c3a9".repeat(12)}`],
  [s.string(), "a".repeat(256), `790100${"61".repeat(256)}`],
  [s.blob(), Uint8Array.of(1, 255), "4201ff"],
  [s.timestamp("t#T", { timestampFormat: "date-time" }), new Date(-1000), "c120"],
  [s.timestamp(), new Date(100), "c1fb3fb999999999999a"],
  [Ints, [], "80"],
  [SparseInts, [null, 1], "82f601"],
  [Counts, { a: 1 }, "a1616101"],
  [A, { b: [], d: null }, "a26162806164f6"],
  [U, { b: {} }, "a16162a0"],
  [U, { $unknown: ["z", [Uint8Array.of(1), new Date(0)]] }, "a1617a824101c100"],
  [doc, { a: [1, 0.5, true, null, "b"] }, "a161618501fa3f000000f5f66162"],
])("fixed bytes, both directions (%#)", (schema, value, hex) => {
  expect(encode(schema, value)).toBe(hex);
  expect(decode(schema, hex)).toEqual(value);
});

test.each([
  ["a longer head than needed", s.long(), "1b0000000000000001", 1],
  ["a half float", s.float(), "f9c100", -2.5],
  ["the smallest half float", s.float(), "f90001", 2 ** -24],
  ["a half infinity", s.float(), "f97c00", Number.POSITIVE_INFINITY],
  ["a half NaN", s.float(), "f97c01", Number.NaN],
  ["an integer for a double", s.double(), "1b0020000000000000", 2 ** 53],
  ["a whole float for a long", s.long(), "fa5e800000", 2n ** 62n],
  ["a bignum with leading zeros for a long", s.long(), "c243000001", 1],
  ["an integer for a bigInteger", s.bigInteger(), "3bffffffffffffffff", -(2n ** 64n)],
  ["a float for a bigDecimal", s.bigDecimal(), "f93e00", "1.5"],
  ["a decimal of indefinite length", s.bigDecimal(), "c49f200fff", "1.5"],
  ["a decimal for a number", anyNumber, "c482200f", 1.5],
  ["text in chunks", s.string(), "7f 6161 60 62c3a9 ff", "aé"],
  ["bytes in chunks", s.blob(), "5f 4101 420203 ff", Uint8Array.of(1, 2, 3)],
  ["a timestamp of 1.0009765625, cut", s.timestamp(), "c1f93c01", new Date(1000)],
  ["a timestamp of 1.001, cut in decimal", s.timestamp(), "c1fb3ff004189374bc6a", new Date(1001)],
  ["a timestamp as text", s.timestamp(), `c074${Buffer.from("1970-01-01T00:00:01Z").toString("hex")}`, new Date(1000)],
  ["nulls in a dense list", Ints, "9f f6 01 f7 ff", [1]],
  ["undefined in a sparse list", SparseInts, "81f7", [null]],
  ["a null in a dense map", Counts, "bf 6161f6 616201 ff", { b: 1 }],
  ["a null member", A, "a1 6161f6", {}],
  ["unknown members", A, "bf 617a d820 9f a1 01 5f4100ff fb0000000000000000 f820 ff 616101 ff", { a: 1 }],
  ["a self-described item", A, "d9d9f7 a0", {}],
  ["a variant beside __type and nulls", U, "a3 665f5f747970656178 6162f6 616101", { a: 1 }],
  ["a known variant after an unknown one", U, "a2 617a01 616101", { a: 1 }],
  ["tags in a document", doc, "85 c24101 c482200f d8206161 c16161 c0616a", [1, "1.5", "a", "a", "j"]],
  ["odd keys and simple values in a document", doc, "a2 20f0 8101f7", { "-1": 16, "gQE=": null }],
])("reads %s", (_, schema, hex, value) => {
  expect(decode(schema, hex)).toEqual(value);
});

test.each([
  [A, "", "ends before its value does"],
  [A, "a0 00", "at byte 1: more bytes after the value"],
  [A, "80", "A: expected a map, got a list"],
  [A, "a1 6162 82 01 6161", "A.b[1]: expected a number, got a string"],
  [A, "a1 6161 f93e00", "A.a: expected an integer"],
  [A, "a1 6161 1b0020000000000001", "A.a: the number is out of range"],
  [A, "a1 617a 1c", "a reserved first byte"],
  [A, "a1 617a 1f", "a reserved first byte"],
  [A, "a1 617a f800", "a simple value in the wrong form"],
  [A, "bf 617a ff", "a break in place of an item"],
  [A, "a1 617a bf 01 ff", "a break in place of an item"],
  [Ints, "9b7fffffffffffffff 01", "ends before its value does"],
  [s.blob(), "5affffffff 01", "ends before its value does"],
  [s.string(), "61ff", "not valid UTF-8"],
  [s.string(), "7f 61c3 61a9 ff", "not valid UTF-8"],
  [s.string(), "7f 4161 ff", "expected a string, got bytes"],
  [s.string(), "7f 7fff ff", "a chunk of indefinite length"],
  [s.timestamp(), "c1f97e00", "out of the range of a Date"],
  [s.timestamp(), "c24101", "expected a timestamp"],
  [s.bigDecimal(), "c48101", "an exponent and a mantissa"],
  [U, "a0", "has none"],
  [U, "a2 616101 6162a0", 'has both "a" and "b"'],
])("refuses bad bytes (%#)", (schema, hex, message) => {
  expect(() => decode(schema, hex)).toThrow(message);
});

test.each([
  [s.short(), 32_768, "out of range for the type short"],
  [s.long(), 2n ** 63n, "out of range for the type long"],
  [s.float(), 1e39, "out of range for the type float"],
  [s.bigDecimal(), "1e99999999999999999999", "exponent"],
  [s.string(), "\uD800", "half of a surrogate pair"],
  [A, { b: [1, null] }, "A.b[1]: expected an integer, got null"],
  [A, { d: { x: new Map() } }, "A.d.x: expected a document value"],
])("refuses a bad value (%#)", (schema, value, message) => {
  expect(() => encode(schema, value)).toThrow(message);
});

test.each([23, 24, 255, 256, 65_536])("a map of %i entries has the shortest head", (count) => {
  const map = Object.fromEntries(Array.from({ length: count }, (_, i) => [`k${i}`, i]));
  const hex = encode(Counts, { ...map, skipped: undefined });
  expect(hex).toMatch(
    new RegExp(`^${{ 23: "b7", 24: "b818", 255: "b8ff", 256: "b90100" }[count] ?? "ba00010000"}626b30`),
  );
  expect(JSON.stringify(decode(Counts, hex))).toBe(JSON.stringify(map));
});

test("names of Object.prototype are data", () => {
  const map = Object.freeze(JSON.parse('{"__proto__":1,"constructor":2}'));
  for (const schema of [Counts, doc]) {
    expect(Object.entries(decode(schema, encode(schema, map)))).toEqual(Object.entries(map));
  }
  expect(encode(s.structure("t#B", { toString: s.string() }), {})).toBe("a0");
});

test("a key is not taken for a similar one that came before", () => {
  expect(decode(Counts, "a2 656162636465 01 656178636465 02")).toEqual({ abcde: 1, axcde: 2 });
  expect(decode(Counts, "a2 62c3a901 64c383c2a902")).toEqual({ é: 1, "Ã©": 2 });
});

test("defaults are written and read, and required members are corrected unless strict", () => {
  const B = s.structure("t#B", { n: s.member(s.integer(), { default: 7 }), r: s.required(s.string()) });
  expect(encode(B, Object.create(null))).toBe("a1616e07");
  expect(decode(B, "a0")).toEqual({ n: 7, r: "" });
  expect(() => decode(B, "a0", { strict: true })).toThrow("B.r: a required member is missing");
});

test("a blob does not share memory with the input", () => {
  for (const input of [Buffer.from("4101", "hex"), Buffer.from("5f4101ff", "hex")]) {
    const blob = cborCodec().decode(s.blob(), input);
    input.fill(0);
    expect(blob).toEqual(Uint8Array.of(1));
  }
});

describe("limits", () => {
  const Tree = s.list("t#Tree", () => Tree);
  const limits = { depth: 3, numberDigits: 5 };

  test.each([Tree, doc])("depth is the same in both directions (%#)", (schema) => {
    expect(decode(schema, encode(schema, [[[]]], { limits }), { limits })).toEqual([[[]]]);
    expect(() => encode(schema, [[[[]]]], { limits })).toThrow("limits.depth is 3");
    expect(() => decode(schema, "81818180", { limits })).toThrow("limits.depth is 3");
  });

  test("skipping stops at the depth limit, or at the stack's if that is lower", () => {
    const hex = `a1617a${"9f".repeat(200_000)}`;
    expect(() => decode(A, hex)).toThrow("limits.depth is 1000");
    expect(() => decode(A, hex, { limits: { depth: 1e9 } })).toThrow("limits.depth");
  });

  test("a run of tags takes no stack", () => {
    expect(decode(A, `a2 617a${"c6".repeat(200_000)}01 6164${"c6".repeat(200_000)}01`)).toEqual({ d: 1 });
  });

  test("digits", () => {
    expect(decode(s.bigInteger(), "c24301869f", { limits })).toBe(99_999n);
    expect(() => decode(s.bigInteger(), "c2430186a0", { limits })).toThrow("limits.numberDigits is 5");
    expect(() => encode(s.bigInteger(), 100_000n, { limits })).toThrow("limits.numberDigits is 5");
    expect(() => decode(doc, `c25a00100000${"ff".repeat(0x100000)}`)).toThrow("limits.numberDigits");
    expect(() => decode(s.long(), "c4821a7fffffff01")).toThrow("limits.numberDigits");
  });
});
