import { SerdeError } from "@swage/codec";
import { jsonCodec } from "@swage/codec-json";
import { s } from "@swage/schema";
import { fuzz } from "../../../../test-support/fuzz";
import { bytes, failureOf, text } from "../../../../test-support/in-memory";

const Item = s.structure("t#Item", () => ({
  name: s.member(s.string(), { jsonName: "Name" }),
  long: s.long(),
  big: s.bigInteger(),
  decimal: s.bigDecimal(),
  double: s.double(),
  when: s.timestamp(),
  blob: s.blob(),
  doc: s.document(),
  dense: s.list("t#Dense", s.string()),
  sparse: s.list("t#Sparse", s.string(), { sparse: true }),
  map: s.map("t#Map", { value: s.timestamp() }),
  choice: s.union("t#Choice", { none: s.unit(), item: Item }),
  constructor: s.string(),
}));
const write = (value, schema = Item) => text(jsonCodec().encode(schema, value));
const read = (json, schema = Item) => jsonCodec().decode(schema, bytes(json));

const BOTH_WAYS = [
  ['{"Name":"é\\n\\"\\ud800"}', { name: 'é\n"\ud800' }],
  ['{"long":9007199254740993,"big":1,"decimal":1.10}', { long: 9007199254740993n, big: 1n, decimal: "1.10" }],
  ['{"long":9007199254740991,"double":-0}', { long: 9007199254740991, double: -0 }],
  ['{"double":"NaN"}', { double: Number.NaN }],
  ['{"when":1.001,"blob":"aGk="}', { when: new Date(1001), blob: bytes("hi") }],
  ['{"doc":{"id":[18446744073709551615,1e+300,null]}}', { doc: { id: [18446744073709551615n, 1e300, null] } }],
  ['{"doc":null,"dense":[],"sparse":[null],"map":{}}', { doc: null, dense: [], sparse: [null], map: {} }],
  ['{"choice":{"item":{"choice":{"none":{}}}}}', { choice: { item: { choice: { none: {} } } } }],
  ['{"choice":{"new":[1]}}', { choice: { $unknown: ["new", [1]] } }],
  ['{"constructor":"c"}', { constructor: "c" }],
];

test.each(BOTH_WAYS)("%s goes both ways", (json, value) => {
  expect(write(value)).toBe(json);
  expect(Object.entries(read(json))).toEqual(Object.entries(value));
});

test("unknown members, nulls and a union's __type are dropped on reading", () => {
  const json =
    '{"x":1,"name":"wrong key","long":null,"dense":["a",null,"b"],"map":{"a":null,"b":0},"choice":{"__type":"t","item":null,"none":{}}}';
  expect(read(json)).toEqual({ dense: ["a", "b"], map: { b: new Date(0) }, choice: { none: {} } });
});

test("__proto__ is a key like any other", () => {
  const json = '{"doc":{"__proto__":{"a":9007199254740993}},"map":{"__proto__":1}}';
  const value = read(json);
  expect(Object.getPrototypeOf(value.map)).toBe(Object.getPrototypeOf({}));
  expect(Object.entries(value.map)).toEqual([["__proto__", new Date(1000)]]);
  expect(write(value)).toBe(json);
});

test("input may be frozen, have no prototype, or be an instance", () => {
  class Named {
    get name() {
      return "n";
    }
  }
  expect(write(Object.freeze(Object.assign(Object.create(null), { name: "n" })))).toBe('{"Name":"n"}');
  expect(write(new Named())).toBe('{"Name":"n"}');
});

test("a timestamp is read in another format than its own", () => {
  expect(read('{"when":"1970-01-01T01:00:01+01:00"}').when).toEqual(new Date(1000));
});

test.each([
  [{ choice: { item: { dense: ["a", null] } } }, "Item.choice.item.dense[1]: expected a string, got null"],
  [{ map: { "a b": 5 } }, 'Item.map["a b"]: expected a Date, got a number'],
  [{ map: new Map([["a", new Date()]]) }, "Item.map: expected an object, got a Map"],
  [{ choice: { none: {}, item: {} } }, 'Item.choice: a union holds one member, but has both "none" and "item"'],
  [{ choice: { nome: {} } }, 'Item.choice: the union has no member "nome"'],
  [{ decimal: '1,"admin":true' }, "Item.decimal: expected a decimal number"],
  [{ doc: { a: [new Date()] } }, "Item.doc.a[0]: expected a document value, got a Date"],
  [{ doc: Number.NaN }, "Item.doc: a document cannot hold NaN or Infinity"],
])("refuses to write %p", async (value, message) => {
  const error = await failureOf(() => write(value));
  expect(error).toBeInstanceOf(SerdeError);
  expect(error.message).toBe(message);
  expect(error.stack).toContain(message);
});

test.each([
  ['{"long":1.5}', "Item.long: expected an integer, got a fraction"],
  ['{"double":1e999}', "Item.double: the number is out of range for the type double"],
  ['{"blob":"!"}', "Item.blob: expected base64"],
  ['{"Name":"hunter2",', "Item: invalid JSON: expected a string at offset 18, but the text ends there"],
  ["{}x", "Item: invalid JSON: expected the end of the text at offset 2"],
])("refuses to read %s", (json, message) => {
  expect(() => read(json)).toThrow(new SerdeError(message));
});

test("a path stops at a sensitive value", () => {
  const Vault = s.structure("t#Vault", { all: s.map("t#All", { value: s.integer() }, { sensitive: true }) });
  expect(() => write({ all: { hunter2: "x" } }, Vault)).toThrow(/^Vault.all: expected an integer/);
});

describe("defaults", () => {
  const members = {
    long: s.member(s.long(), { default: 9223372036854775807n }),
    list: s.member(s.list("t#L", s.string()), { default: [] }),
    blob: s.member(s.blob(), { default: "aGk=" }),
    optional: s.member(s.integer(), { default: 1, clientOptional: true }),
    needed: s.required(s.structure("t#Inner", { when: s.required(s.timestamp()) })),
  };
  const Defaults = s.structure("t#Defaults", members);

  test("fill absent members with fresh values, and required ones with zero values", () => {
    expect(read("{}", Defaults)).toEqual({
      long: 9223372036854775807n,
      list: [],
      blob: bytes("hi"),
      needed: { when: new Date(0) },
    });
    expect(read("{}", Defaults).list).not.toBe(read("{}", Defaults).list);
    expect(() => jsonCodec({ strict: true }).decode(Defaults, bytes("{}"))).toThrow(
      "Defaults.needed: a required member is missing",
    );
  });

  test("are written, but for an input's own", () => {
    expect(write({}, Defaults)).toBe('{"long":9223372036854775807,"list":[],"blob":"aGk="}');
    expect(write({}, s.structure("t#Input", members, { input: true }))).toBe("{}");
  });
});

describe("limits", () => {
  const deep = (levels) => `{"doc":${"[".repeat(levels)}${"]".repeat(levels)}}`;

  test("depth holds in both directions", () => {
    expect(write(read(deep(999)))).toBe(deep(999));
    expect(() => read(deep(1_000_000))).toThrow("limits.depth is 1000");
    expect(() => read(deep(1_000_000).slice(0, -2))).toThrow("limits.depth is 1000");
    const circular = {};
    circular.choice = { item: circular };
    expect(() => write(circular)).toThrow("limits.depth is 1000");
  });

  test("a long text is checked before it is parsed, skipped members too, but not its strings", () => {
    expect(() => read(deep(50_000).replace("doc", "unknown"))).toThrow("limits.depth is 1000");
    const brackets = `\\"${"[".repeat(70_000)}\\`;
    expect(read(JSON.stringify({ Name: brackets, doc: [brackets] })).doc).toEqual([brackets]);
  });

  test("an exponent does not blow a few bytes up", () => {
    expect(() => read('{"long":1e20}')).toThrow("out of range for the type long");
    expect(() => read('{"big":1e9999}')).toThrow("spelt in digits");
  });

  test("a depth past the call stack is still our error", () => {
    expect(() => jsonCodec({ limits: { depth: 1e9 } }).decode(Item, bytes(deep(200_000)))).toThrow(SerdeError);
  });

  test("digits are counted", () => {
    const codec = jsonCodec({ limits: { numberDigits: 20 } });
    expect(codec.decode(Item, bytes(`{"big":-${"9".repeat(20)}}`)).big).toBe(1n - 10n ** 20n);
    expect(() => codec.decode(Item, bytes(`{"big":${"9".repeat(21)}}`))).toThrow("limits.numberDigits is 20");
    expect(() => codec.encode(Item, { big: 10n ** 20n })).toThrow("limits.numberDigits is 20");
  });
});

fuzz({
  name: "the JSON reader",
  seeds: BOTH_WAYS.map(([json]) => bytes(json)),
  run(input) {
    jsonCodec().decode(Item, input);
    // A bigDecimal at the root's side forces the exact parser, which must take only what JSON.parse takes.
    const Exact = s.structure("t#Exact", { n: s.bigDecimal(), doc: s.document() });
    const wrapped = `{"n":1,"doc":${text(input)}}`;
    jsonCodec().decode(Exact, bytes(wrapped));
    JSON.parse(wrapped);
  },
  accepts: (error) => error instanceof SerdeError,
});

test.each([
  ["1704067199.9999", "2023-12-31T23:59:59.999Z"],
  ["1704067199.999999999", "2023-12-31T23:59:59.999Z"],
  ["1704067199.122999999", "2023-12-31T23:59:59.122Z"],
  ["1.704067199999999999E9", "2023-12-31T23:59:59.999Z"],
  ["253402300799.999999", "9999-12-31T23:59:59.999Z"],
  ["1.001", "1970-01-01T00:00:01.001Z"],
])("cuts the timestamp %s by its digits", (seconds, expected) => {
  expect(jsonCodec().decode(Item, bytes(`{"when":${seconds}}`)).when).toEqual(new Date(expected));
});
