import { assembleModel, ExactDecimal, parseJson } from "@swage/model";
import fc from "fast-check";
import { assemble, ast, membersOf, problems } from "./support";

describe("parseJson", () => {
  test("agrees with JSON.parse", () => {
    const rounded = (value: unknown) =>
      JSON.stringify(value, (_, item) => (typeof item === "bigint" ? Number(item) : item));
    const property = fc.property(fc.json({ stringUnit: "binary" }), (text) => {
      expect(rounded(parseJson(text, "x"))).toBe(JSON.stringify(JSON.parse(text)));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test("keeps every digit", () => {
    expect(parseJson("[9223372036854775807, 1.0000000000000000001, 1.0]", "x")).toStrictEqual([
      9223372036854775807n,
      new ExactDecimal("1.0000000000000000001"),
      1,
    ]);
  });

  test.each([
    ['{\n  "a": 1,\n}', "in.json:3:1: error: expected a key in double quotes, found `}`"],
    ['{"a": 1, "a": 2}', 'in.json:1:10: error: the key "a" is given twice'],
    ['"C:\\Users"', "in.json:1:4: error: invalid escape"],
    ['"a\nb"', 'in.json:1:3: error: expected `"` to close the string, found a line break'],
    ["01", "in.json:1:2: error: expected the end of the file"],
    ["", "in.json:1:1: error: expected a JSON value, found the end of the file"],
  ])("refuses %j", (text, message) => {
    expect(() => parseJson(text, "in.json")).toThrow(message);
  });
});

describe("the JSON AST", () => {
  test("is read with its keys in any order, and keeps locations", () => {
    const shapes = { "ex#A": { member: { target: "smithy.api#String" }, type: "list" } };
    const model = assemble(JSON.stringify({ shapes, smithy: "2" }, null, 2));
    expect(membersOf(model, "ex#A").get("member")).toMatchObject({
      target: "smithy.api#String",
      location: { line: 4, column: 7 },
    });
  });

  test("is written with every digit", () => {
    const numbers = ["-9223372036854775808", "0.30000000000000000004", "1e400", "-0.0"];
    const json = assemble(`{"smithy": "2.0", "metadata": {"a": [${numbers}]}}`).toJson();
    expect(json.replace(/\s/g, "")).toBe(`{"smithy":"2.0","metadata":{"a":[${numbers}]},"shapes":{}}`);
  });

  test("has all its mistakes reported in one run", () => {
    const text = ast({
      Relative: { type: "string" },
      "ex#A": { type: "strin" },
      "ex#B": { type: "structure", members: { a: {}, b: { target: 1 }, c: { target: "ex#A" } }, extra: true },
    });
    expect(problems(text)).toEqual([
      expect.stringMatching(/^4 error: "Relative" is not an absolute shape id/),
      expect.stringMatching(/^7 error: the "type" of ex#A must be one of/),
      '13 error: the property "target" is missing',
      "15 error: expected a string, found a number",
      '21 warning: the unknown property "extra" is ignored',
    ]);
  });

  test("may have a key twice in a value, with a warning", () => {
    const model = assemble('{"smithy": "2.0", "metadata": {"a": {"b": 1, "b": 2}}}');
    expect([model.metadata, model.warnings.length]).toEqual([{ a: { b: 2 } }, 1]);
  });

  test.each([
    ["{}", "this is not a Smithy model"],
    ['{"smithy": "3.0"}', "unsupported Smithy version"],
    ["[]", "expected an object, found an array"],
  ])("%s is refused", (text, message) => {
    expect(() => assembleModel([{ file: "a.json", text }])).toThrow(message);
  });
});

describe("JSON.stringify of the AST", () => {
  const astOf = (number: string) => assemble(`$version: "2"\nmetadata n = [${number}]`).toAst();

  test.each(["1.5", "1000000000000000000", "-9007199254740992"])("writes %s", (number) => {
    expect(JSON.stringify(astOf(number))).toContain(`[${number}]`);
  });

  test.each(["9223372036854775807", "0.10000000000000000000001", "1e400"])("never changes %s", (number) => {
    const write = () => JSON.stringify(astOf(number));
    if ("rawJSON" in JSON) expect(write()).toContain(`[${number}]`);
    else expect(write).toThrow(/BigInt|toJson/);
  });

  test("leaves a long to a replacer", () => {
    const replacer = (_, value) => (typeof value === "bigint" ? `${value}` : value);
    expect(JSON.stringify(astOf("9223372036854775807"), replacer)).toContain("9223372036854775807");
  });
});
