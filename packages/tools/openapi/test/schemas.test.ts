import { parse } from "yaml";
import { formatOpenApi } from "../src";
import { convert, properties, put, ref } from "./support";

const OLD = { version: "3.0.2" };
const COLOR = "enum Color { RED }\n";

test("integers are integers, within their width", () => {
  expect(properties("a: Byte, b: Integer, c: Long, d: BigInteger")).toEqual({
    a: { type: "integer", minimum: -128, maximum: 127 },
    b: { type: "integer", format: "int32" },
    c: { type: "integer", format: "int64" },
    d: { type: "integer" },
  });
});

test("a float takes the strings that its range allows", () => {
  const { a, b, c } = properties("a: Float, @range(max: 1) b: Float, @range(min: 0, max: 1) c: Float");
  expect(a.oneOf[1].enum).toEqual(["NaN", "Infinity", "-Infinity"]);
  expect(b.oneOf[1].enum).toEqual(["-Infinity"]);
  expect(c).toEqual({ type: "number", format: "float", minimum: 0, maximum: 1 });
});

test("in 3.0 nothing stands beside a reference", () => {
  const member = '/// Its colour.\ncolor: Color = "RED"\nplain: Color';
  const more = { description: "Its colour.", default: "RED" };
  expect(properties(member, COLOR)).toEqual({ color: { ...ref("Color"), ...more }, plain: ref("Color") });
  expect(properties(member, COLOR, OLD)).toEqual({ color: { allOf: [ref("Color")], ...more }, plain: ref("Color") });
});

test("a sparse collection takes null, and a dense one does not", () => {
  const lists = `${COLOR}@sparse list A { member: Color }\n@sparse list B { member: String }\nlist C { member: String }`;
  const items = (options) => Object.values(properties("a: A, b: B, c: C", lists, options)).map((each) => each.items);
  expect(items({})).toEqual([
    { anyOf: [ref("Color"), { type: "null" }] },
    { type: ["string", "null"] },
    { type: "string" },
  ]);
  expect(items(OLD).slice(0, 2)).toEqual([
    { anyOf: [ref("Color"), { type: "object", nullable: true, enum: [null] }] },
    { type: "string", nullable: true },
  ]);
});

test("a member's constraint replaces that of its target", () => {
  const shapes = "@length(min: 3) string Name\n@length(min: 1) map Tags { key: String, value: String }";
  const { name, tags } = properties("@length(max: 5) name: Name, @length(max: 2) tags: Tags", shapes);
  expect(name).toEqual({ type: "string", maxLength: 5 });
  expect(tags).toEqual({ type: "object", additionalProperties: { type: "string" }, maxProperties: 2 });
});

test("a map's keys keep their constraints in 3.1, and 3.0 warns", () => {
  const model = `${put("tags: Tags")}${COLOR}map Tags { key: Color, value: String }`;
  expect(convert(model)).toMatchObject({ schemas: { Tags: { propertyNames: ref("Color") } }, events: [] });
  expect(convert(model, OLD).events).toEqual(["WARNING OpenApi.MapKeys example#Tags$key"]);
});

test("a pattern is one that a validator can compile", () => {
  const { schemas, events } = convert(
    put('@pattern("^[\\\\w-.\\\\@]+$") a: String, @pattern("\\\\p{Alnum}") b: String'),
  );
  const { a, b } = schemas.PutInput.properties;
  expect(["a-.@", "a/"].map((text) => new RegExp(a.pattern, "u").test(text))).toEqual([true, false]);
  expect(b).toEqual({ type: "string" });
  expect(events).toEqual(["WARNING OpenApi.Pattern example#PutInput$b"]);
});

test("defaults are in wire form, and stand in for a required member", () => {
  const members = '@required at: Timestamp = "1970-01-01T00:00:01.5Z"\n@required b: PrimitiveLong = null';
  expect(convert(put(members)).schemas.PutInput).toEqual({
    type: "object",
    properties: { at: { type: "number", format: "double", default: 1.5 }, b: { type: "integer", format: "int64" } },
    required: ["b"],
  });
});

test("a member may have any name", () => {
  const { document } = convert(put('@jsonName("__proto__") a: Color, @jsonName("$ref") b: String') + COLOR);
  for (const read of [JSON.parse(formatOpenApi(document)), parse(formatOpenApi(document, "yaml"))]) {
    expect(Object.keys(read.components.schemas.PutInput.properties)).toEqual(["__proto__", "$ref"]);
    expect(read.components.schemas.Color).toBeDefined();
  }
});

test.each(["json", "yaml"])("%s keeps every digit", (format) => {
  const { document } = convert(put("@range(min: 0.10000000000000000001, max: 9007199254740993) a: BigDecimal"));
  expect(formatOpenApi(document, format)).toMatch(/: 0\.10000000000000000001,?\s+"?maximum"?: 9007199254740993\n/);
});

test("YAML means the same in 1.1 and 1.2", () => {
  const document = { a: ["yes", "2026-01-01", "1e3", "=", "a\u2028b", "two\nlines\n", 1e21, 1.5e-7], "<<": {} };
  const text = formatOpenApi(document, "yaml");
  expect(text).toContain('- "="\n  - "a\\u2028b"');
  expect(text).toContain("- 1.0e+21\n");
  expect([parse(text), parse(text, { version: "1.1" })]).toEqual([document, document]);
});

test("a long chain of shapes does not overflow the stack", () => {
  const chain = Array.from({ length: 5000 }, (_, index) => `structure S${index} { next: S${(index + 1) % 5000} }`);
  expect(Object.keys(convert(put("first: S0") + chain.join("\n")).schemas)).toHaveLength(5001);
});
