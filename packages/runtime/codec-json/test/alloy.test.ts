import { jsonCodec, smithyJsonCodec } from "@swage/codec-json";
import { s } from "@swage/schema";
import { bytes, text } from "../../../../test-support/in-memory";

const write = (schema, value) => text(jsonCodec().encode(schema, value));
const read = (schema, json) => jsonCodec().decode(schema, bytes(json));
const Rest = s.member(s.map("t#Rest", { value: s.document() }), { jsonUnknown: true });

const Untagged = s.union(
  "t#Untagged",
  {
    size: s.enum("t#Size", ["s"]),
    text: s.string(),
    int: s.integer(),
    long: s.long(),
    small: s.structure("t#Small", { when: s.required(s.timestamp()) }),
    large: s.structure("t#Large", { when: s.required(s.timestamp()), note: s.string() }),
    any: s.document(),
  },
  { untagged: true },
);
const Discriminated = s.union(
  "t#Discriminated",
  { none: s.unit(), open: s.member(s.structure("t#Open", { a: s.string(), rest: Rest }), { jsonName: "OPEN" }) },
  { discriminated: "type" },
);
const OpenUnion = s.union("t#OpenUnion", { text: s.string(), other: s.member(s.document(), { jsonUnknown: true }) });
const Nullable = s.structure("t#Nullable", { n: s.member(s.integer(), { nullable: true, default: 1 }) });

test.each([
  [Untagged, '"s"', { size: "s" }],
  [Untagged, '"xl"', { text: "xl" }],
  [Untagged, "4294967296", { long: 4294967296 }],
  [Untagged, "9007199254740993", { long: 9007199254740993n }],
  [Untagged, '{"when":1}', { small: { when: new Date(1000) } }],
  [Untagged, '{"when":1,"note":"n"}', { large: { when: new Date(1000), note: "n" } }],
  [Untagged, '{"note":"n"}', { any: { note: "n" } }],
  [Discriminated, '{"type":"none"}', { none: {} }],
  [Discriminated, '{"type":"OPEN","a":"a","rest":null}', { open: { a: "a", rest: { rest: null } } }],
  [Discriminated, '{"type":"new","k":1}', { $unknown: ["new", { k: 1 }] }],
  [OpenUnion, '{"text":"t"}', { text: "t" }],
  [OpenUnion, '{"other":1}', { other: { other: 1 } }],
  [Nullable, '{"n":null}', { n: null }],
])("case %# goes both ways", (schema, json, value) => {
  expect(read(schema, json)).toEqual(value);
  expect(write(schema, value)).toBe(json);
});

test("bad input names its cause", () => {
  expect(() => read(Discriminated, "{}")).toThrow('expected the discriminator "type"');
  expect(() => read(s.union("t#U", { a: s.string() }, { untagged: true }), "1")).toThrow("fits no member");
  expect(() => write(Discriminated, { open: { rest: { a: 1 } } })).toThrow('the key "a" belongs to a member');
});

test("protocols without alloy's traits ignore them", () => {
  expect(text(smithyJsonCodec().encode(Untagged, { text: "t" }))).toBe('{"text":"t"}');
});

test("nested untagged unions look at each node a bounded number of times", () => {
  const branch = (name) => s.structure(`t#${name}`, () => ({ next: Tree, [name]: s.required(s.string()) }));
  const Tree = s.union("t#Tree", () => ({ a: branch("a"), b: branch("b"), c: branch("c") }), { untagged: true });
  // Without the memo these would take 3^60 steps, whether they fit or not.
  const nest = (leaf) => `${'{"next":'.repeat(60)}${leaf}${',"c":""}'.repeat(60)}`;
  expect(JSON.parse(write(Tree, read(Tree, nest('{"a":""}'))))).toEqual(JSON.parse(nest('{"a":""}')));
  expect(() => read(Tree, nest("1"))).toThrow("fits no member");
});
