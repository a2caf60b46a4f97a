import { s } from "@swage/schema";
import { decode, encode, holding } from "./support";

const Color = s.enum("t#Color", ["red", "green"]);
const Sparse = s.intEnum("t#Sparse", [10, 20], { protoIndexes: [0, 5] });
const Day = s.enum("alloy#DayOfWeek", ["MONDAY", "TUESDAY"]);
const unsigned = { protoNumType: "UNSIGNED" };

test.each([
  [s.integer(), {}, 150, "089601"],
  [s.integer(), {}, -1, "08ffffffffffffffffff01"],
  [s.integer(), { protoNumType: "SIGNED" }, -(2 ** 31), "08ffffffff0f"],
  [s.integer(), unsigned, 2 ** 32 - 1, "08ffffffff0f"],
  [s.integer(), { protoNumType: "FIXED_SIGNED" }, -2, "0dfeffffff"],
  [s.long(), {}, 2n ** 53n + 1n, "088180808080808010"],
  [s.long(), {}, -(2n ** 63n), "0880808080808080808001"],
  [s.long(), unsigned, 2n ** 64n - 1n, "08ffffffffffffffffff01"],
  [s.long(), { protoNumType: "SIGNED" }, 2n ** 63n - 1n, "08feffffffffffffffff01"],
  [s.long(), { protoNumType: "FIXED" }, 2 ** 32, "090000000001000000"],
  [s.double(), {}, -0, "090000000000000080"],
  [s.float(), {}, Number.NEGATIVE_INFINITY, "0d000080ff"],
  [s.string(), {}, "\ufeffé", "0a05efbbbfc3a9"],
  [s.string(), {}, "\0", "0a0100"],
  [s.string(), { protoWrapped: true }, "", "0a00"],
  [s.bigInteger(), {}, -12n, "0a032d3132"],
  [s.timestamp(), {}, new Date(-1), "0a1108ffffffffffffffffff0110c08faedc03"],
  [s.timestamp(), {}, new Date(0), "0a00"],
  [s.document(), {}, null, "0a020800"],
  [s.bigDecimal(), { durationSecondsFormat: true }, "1.5", "0a0808011080cab5ee01"],
  [Color, {}, "green", "0801"],
  [Color, {}, "7", "0807"],
  [Color, { protoEnumFormat: "STRING_VALUE" }, "red", "0a03726564"],
  [Sparse, {}, 20, "0805"],
  [s.intEnum("t#Plain", [0, 1]), {}, 9, "0809"],
  [Day, {}, "MONDAY", "0801"],
])("case %# has fixed bytes", (target, traits, a, hex) => {
  expect(encode(holding(target, traits), { a })).toBe(hex);
  expect(decode(holding(target, traits), hex)).toEqual({ a });
});

test.each([
  [s.integer(), {}, 0],
  [s.long(), { protoNumType: "FIXED" }, 0],
  [s.boolean(), {}, false],
  [s.string(), {}, ""],
  [s.blob(), {}, new Uint8Array()],
  [Color, {}, "red"],
  [Sparse, {}, 10],
  [s.list("t#List", s.integer()), {}, []],
  [s.map("t#Map", { value: s.integer() }), {}, {}],
  [s.integer(), { default: 5 }, 0],
])("zero %# is not written, and is what absence reads as", (target, traits, a) => {
  expect(encode(holding(target, traits), { a })).toBe("");
  expect(decode(holding(target, { ...traits, required: true }), "", { strict: true })).toEqual({ a });
});

test("absence shows where there is a message, or no zero value", () => {
  for (const schema of [
    holding(s.integer(), { protoWrapped: true }),
    holding(s.list("t#List", s.integer()), { protoWrapped: true }),
    holding(s.timestamp()),
    holding(s.timestamp(), { protoTimestampFormat: "RFC3339_STRING" }),
    holding(Day),
  ]) {
    expect(decode(schema, "")).toStrictEqual({});
  }
  expect(decode(holding(s.bigInteger()), "")).toEqual({ a: 0n });
  expect(decode(holding(s.integer(), { protoWrapped: true, default: 5 }), "")).toEqual({ a: 5 });
  expect(decode(holding(s.timestamp(), { required: true }), "")).toEqual({ a: new Date(0) });
  expect(() => decode(holding(s.timestamp(), { required: true }), "", { strict: true })).toThrow(
    "Holder.a: a required member is missing",
  );
});

test("an input's default is written, since the service would read its absence as zero", () => {
  const members = {
    a: s.member(s.integer(), { default: 5 }),
    b: s.member(s.integer(), { default: 5, protoWrapped: true }),
  };
  expect(encode(s.structure("t#In", members, { input: true }), {})).toBe("0805");
});

test.each([
  [s.integer(), {}, 2 ** 31, "out of range for the type integer"],
  [s.byte(), {}, 128, "out of range for the type byte"],
  [s.integer(), unsigned, -1, "out of range for the type uint32"],
  [s.integer(), unsigned, 2 ** 32, "out of range for the type uint32"],
  [s.long(), {}, 2n ** 63n, "out of range for the type long"],
  [s.long(), unsigned, 2n ** 64n, "out of range for the type uint64"],
  [s.long(), {}, 2 ** 53, "pass a bigint"],
  [s.float(), {}, 1e39, "out of range for the type float"],
  [s.string(), {}, "\ud800", "surrogate"],
  [s.string(), {}, 0, "expected a string, got a number"],
  [s.document(), {}, { n: [2n ** 53n + 1n] }, "Holder.a.n[0]: a document's numbers are doubles"],
  [s.list("t#List", s.string(), { sparse: true }), {}, ["", null], "Holder.a[1]: protobuf cannot carry a null"],
  [s.string(), { protoCompactUUID: true }, "1234", "expected a UUID"],
  [s.string(), { protoCompactLocalDate: true }, "2023-02-29", "not a real date"],
  [s.string(), { protoCompactMonthDay: true }, "04-31", "the day is out of range"],
  [s.bigDecimal(), { durationSecondsFormat: true }, "1e-10", "less than a nanosecond"],
  [s.bigDecimal(), { durationSecondsFormat: true }, "1e30", "out of range"],
  [Color, {}, "blue", "not one of the enum's"],
  [Color, {}, "1", "not one of the enum's"],
  [Sparse, {}, 5, "not one of the enum's"],
])("value %# is refused, not changed", (target, traits, a, message) => {
  expect(() => encode(holding(target, traits), { a })).toThrow(message);
});

test.each([
  [s.integer(), {}, "08 8080808010", "out of range for the type int32"],
  [s.string(), {}, "0a01 ff", "not valid UTF-8"],
  [s.string(), {}, "0801", "Holder.a: expected delimited bytes in field 1, got a varint"],
  [s.timestamp(), {}, "0a06 108094ebdc03", "fraction of a second is out of range"],
  [s.timestamp(), {}, "0a0a 08ffffffffffffffff7f", "timestamp is out of range"],
  [Sparse, {}, "0807", "no member with this number"],
  [s.list("t#Days", Day), {}, "0a0100", "Holder.a[0]: expected a value"],
])("bytes %# are refused, not changed", (target, traits, hex, message) => {
  expect(() => decode(holding(target, traits), hex)).toThrow(message);
});

test("reads what other writers send", () => {
  expect(decode(holding(s.integer()), "08ffffffff0f")).toEqual({ a: -1 });
  expect(decode(holding(s.boolean()), "088080808010")).toEqual({ a: true });
  expect(decode(holding(s.timestamp()), "0a06 10ff93ebdc03")).toEqual({ a: new Date(999) });
  // Java's -0.5 seconds: -1, and then half a second.
  const duration = holding(s.bigDecimal(), { durationSecondsFormat: true });
  expect(decode(duration, "0a11 08ffffffffffffffffff01 1080cab5ee01")).toEqual({ a: "-0.5" });
  expect(decode(holding(s.byte()), "08ac02")).toEqual({ a: 300 });
  expect(() => decode(holding(s.byte()), "08ac02", { strict: true })).toThrow("out of range for the type byte");
});

test("a value that is no message is field 1 of a wrapper", () => {
  expect(encode(s.string(), "a")).toBe("0a0161");
  expect(decode(s.list("t#List", s.integer()), "0a020102")).toEqual([1, 2]);
  expect(encode(s.timestamp(), new Date(1000))).toBe("0801");
});
