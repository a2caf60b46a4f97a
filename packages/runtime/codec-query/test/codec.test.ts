import { s } from "@swage/schema";
import { queryCodec } from "../src";

const encode = (schema, value, options?, prefix?) =>
  Buffer.from(queryCodec(options).encode(schema, value, prefix)).toString();

const Strings = s.list("t#Strings", s.string());
const Items = s.list("t#Items", s.member(s.structure("t#Item", { hi: s.string() }), { xmlName: "item" }));
const Lists = s.map("t#Lists", { key: s.member(s.string(), { xmlName: "k" }), value: Strings });
const Choice = s.union("t#Choice", { n: s.integer() });

test.each([
  ["an empty string", s.string(), "", "a=", "A="],
  ["a null", s.string(), null, "", ""],
  ["xmlName", s.member(s.boolean(), { xmlName: "p:b" }), true, "p%3Ab=true", "P%3Ab=true"],
  ["ec2QueryName", s.member(s.byte(), { xmlName: "b", ec2QueryName: "c" }), 1, "b=1", "c=1"],
  ["a default", s.member(s.integer(), { default: 7 }), undefined, "a=7", "A=7"],
  ["a list", Strings, ["x", "y"], "a.member.1=x&a.member.2=y", "A.1=x&A.2=y"],
  ["an empty list", Strings, [], "a=", ""],
  ["a list of items", Items, [{ hi: "x" }], "a.item.1.hi=x", "A.1.Hi=x"],
  ["a flattened list", s.member(Items, { xmlFlattened: true }), [{ hi: "x" }], "a.1.hi=x", "A.1.Hi=x"],
  [
    "a map",
    Lists,
    { gone: undefined, "&": ["x"] },
    "a.entry.1.k=%26&a.entry.1.value.member.1=x",
    "A.entry.1.K=%26&A.entry.1.Value.1=x",
  ],
  ["an empty map", Lists, {}, "", ""],
  ["a flattened map", s.member(Lists, { xmlFlattened: true }), { x: [] }, "a.1.k=x&a.1.value=", "A.1.K=x"],
  ["a union", Choice, { n: 1 }, "a.n=1", "A.N=1"],
  ["an unknown variant", Choice, { $unknown: ["b&c", "="] }, "a.b%26c=%3D", "A.b%26c=%3D"],
])("writes %s", (_, a, value, aws, ec2) => {
  const Input = s.structure("t#Input", { a });
  expect(encode(Input, { a: value })).toBe(aws);
  expect(encode(Input, { a: value }, { dialect: "ec2" })).toBe(ec2);
});

test.each([
  [s.string(), "aZ09-._~ +&=%!*'()@[`{\r\n", "aZ09-._~%20%2B%26%3D%25%21%2A%27%28%29%40%5B%60%7B%0D%0A"],
  [s.string(), "a é😀/b", "a%20%C3%A9%F0%9F%98%80%2Fb"],
  [s.string(), `${" ".repeat(9000)}${"é".repeat(9000)}`, `${"%20".repeat(9000)}${"%C3%A9".repeat(9000)}`],
  [s.blob(), Uint8Array.of(251, 255), "%2B%2F8%3D"],
  [s.timestamp(), new Date(0), "1970-01-01T00%3A00%3A00Z"],
  [s.timestamp("t#T", { timestampFormat: "epoch-seconds" }), new Date(1500), "1.5"],
  [s.long(), 2n ** 63n - 1n, "9223372036854775807"],
  [s.double(), 1e21, "1e%2B21"],
  [s.double(), Number.NaN, "NaN"],
  [s.bigDecimal(), "1.000000000000000000010", "1.000000000000000000010"],
])("escapes a value (%#)", (a, value, text) => {
  expect(encode(s.structure("t#Input", { a }), { a: value })).toBe(`a=${text}`);
});

test("the prefix comes first", () => {
  const Input = s.structure("t#Input", { a: s.string() });
  expect(encode(Input, { a: "x" }, {}, "Action=A%20B&Version=1")).toBe("Action=A%20B&Version=1&a=x");
  expect(encode(Input, {}, {}, "Action=A")).toBe("Action=A");
});

test("names of Object.prototype are data", () => {
  const Input = s.structure("t#Input", { toString: s.string(), m: s.map("t#M", { value: s.integer() }) });
  const m = Object.freeze(JSON.parse('{"__proto__":1}'));
  expect(encode(Input, Object.freeze({ m }))).toBe("m.entry.1.key=__proto__&m.entry.1.value=1");
  expect(encode(Input, Object.create(null))).toBe("");
});

test.each([
  [s.integer(), 2 ** 31, "Input.a: the number is out of range for the type integer"],
  [Lists, { k: ["x", null] }, "Input.a.k[1]: a form cannot carry a null"],
  [s.string(), "\uD800", "half of a surrogate pair"],
  [s.document(), {}, "a document cannot be carried"],
  [Choice, { $unknown: ["b", {}] }, "an unknown variant to hold a string, number or boolean"],
  [s.bigInteger(), 10n ** 10_000n, "limits.numberDigits"],
])("refuses a bad value (%#)", (a, value, message) => {
  expect(() => encode(s.structure("t#Input", { a }), { a: value })).toThrow(message);
});

test("refuses a root that has no names, and a dialect that it does not know", () => {
  expect(() => encode(Strings, [])).toThrow("only a structure or union");
  expect(() => queryCodec({ dialect: "EC2" })).toThrow('dialect must be "aws" or "ec2"');
});

test("stops at the depth limit", () => {
  const Node = s.structure("t#Node", () => ({ next: Node, n: s.integer() }));
  const limits = { depth: 2 };
  expect(encode(Node, { next: { n: 1 } }, { limits })).toBe("next.n=1");
  expect(() => encode(Node, { next: { next: {} } }, { limits })).toThrow("limits.depth is 2");
});
