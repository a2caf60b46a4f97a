import { SerdeError } from "@swage/codec";
import { fromNode } from "@swage/dynamic";
import { ExactDecimal, type NodeValue } from "@swage/model";
import { type Schema, s } from "@swage/schema";

const choice = s.union("t#Choice", { none: s.unit(), word: s.string() });
const input = s.structure("t#Input", {
  text: s.string(),
  int: s.integer(),
  long: s.long(),
  double: s.double(),
  big: s.bigInteger(),
  decimal: s.bigDecimal(),
  at: s.timestamp(),
  data: s.blob(),
  document: s.document(),
  list: s.list("t#List", s.boolean()),
  sparse: s.map("t#Sparse", { value: s.long() }, { sparse: true }),
  secrets: s.map("t#Secrets", { value: s.long() }, { sensitive: true }),
  nullable: s.member(s.string(), { nullable: true }),
  choice,
  events: { ...choice, traits: { streaming: true } } as Schema,
});

test.each<[string, NodeValue, unknown]>([
  ["long", 5, 5],
  ["long", 2n ** 53n + 1n, 2n ** 53n + 1n],
  ["long", 1e18, 10n ** 18n],
  ["double", 2n ** 70n, 2 ** 70],
  ["double", new ExactDecimal("0.10000000000000000001"), 0.1],
  ["double", -0, -0],
  ["double", "NaN", Number.NaN],
  ["double", "-Infinity", Number.NEGATIVE_INFINITY],
  ["big", 7, 7n],
  ["big", "-18446744073709551617", -(2n ** 64n) - 1n],
  ["decimal", new ExactDecimal("1.00000000000000000001"), "1.00000000000000000001"],
  ["decimal", 2.5, "2.5"],
  ["at", 1.0016, new Date(1001)],
  ["at", "1970-01-01T01:00:02+01:00", new Date(2000)],
  ["data", "AP8=", Uint8Array.of(0, 255)],
  ["document", [null, { a: 2n ** 64n }, new ExactDecimal("0.10000000000000001")], [null, { a: 2n ** 64n }, 0.1]],
  ["sparse", JSON.parse('{"__proto__": 1, "b": null}'), JSON.parse('{"__proto__": 1, "b": null}')],
  ["text", null, undefined],
  ["nullable", null, null],
  ["choice", { none: {}, word: null }, { none: {} }],
  ["events", [{ word: "a" }], [{ word: "a" }]],
])("converts %s (%#)", (name, node, value) => {
  expect(fromNode(input, { [name]: node })).toEqual({ [name]: value });
});

test("takes a blob as text when asked to", () => {
  expect([...(fromNode(s.blob(), "é=", { blobs: "text" }) as Uint8Array)]).toEqual([0xc3, 0xa9, 0x3d]);
});

test.each<[NodeValue, string]>([
  [[], "Input: expected an object, got a list"],
  [{ txet: null }, "Input.txet: there is no such member. The structure has text, int,"],
  [{ text: new ExactDecimal("1e999") }, "Input.text: expected a string, got a number"],
  [{ int: 1.5 }, "Input.int: expected an integer"],
  [{ int: "1" }, "Input.int: expected a number, got a string"],
  [{ double: "nan" }, "Input.double: expected a number"],
  [{ double: new ExactDecimal("1e999") }, "Input.double: the number is out of range"],
  [{ at: "2026-01-01T00:00:00" }, "Input.at: the timestamp has no time zone"],
  [{ data: "no*" }, "Input.data: expected base64"],
  [{ list: [true, null] }, "Input.list[1]: expected a boolean, got null"],
  [{ sparse: { "a b": true } }, 'Input.sparse["a b"]: expected a number'],
  [{ secrets: { hidden: true } }, "Input.secrets: expected a number"],
  [{ document: { a: [new ExactDecimal("1.00000000000000000001")] } }, "Input.document.a[0]: a document holds"],
  [{ choice: {} }, "Input.choice: a union holds one member"],
  [{ events: [{ none: {}, word: "" }] }, "Input.events[0]: a union holds one member"],
])("names the place of a value that does not fit (%#)", (node, message) => {
  expect(() => fromNode(input, node)).toThrow(SerdeError);
  expect(() => fromNode(input, node)).toThrow(message);
});
