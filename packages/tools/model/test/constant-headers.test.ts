import { readFileSync } from "node:fs";
import { assemble, idl, problems, traitsOf } from "./support";

const shipped = readFileSync("traits/swage.api.smithy", "utf8");
const trait = (headers: string) => `@swage.api#httpConstantRequestHeaders(${headers})`;

describe.each([
  ["the built-in definition", []],
  ["the shipped definition", [shipped]],
])("with %s", (_, definition: string[]) => {
  const problemsOf = (body: string) => problems([idl(body), ...definition]);

  test("good headers load, through a mixin too", () => {
    const body = `@mixin ${trait('"X-A": {value: "1", documentation: "Why"}')} operation M {}\noperation A with [M] {}`;
    const model = assemble([idl(body), ...definition]);
    expect(model.warnings).toEqual([]);
    expect(traitsOf(model, "ex#A")).toEqual({
      httpConstantRequestHeaders: { "X-A": { value: "1", documentation: "Why" } },
    });
  });

  test.each([
    ['"": {value: "1"}', /error: .* has an empty name/],
    ['"X A": {value: "1"}', /error: .* has an invalid name/],
    ['A: {value: " "}', /error: .* has an empty value/],
    ['A: {value: "1\\r\\nB: 2"}', /error: .* has an invalid value/],
    ['HOST: {value: "1"}', /error: .* is restricted/],
    ['a: {value: "1"}, A: {value: "1"}', /error: .* only in case/],
    ["A: {}", /error: .* lacks the required member value/],
    ['A: "1"', /error: .* must be an object/],
    ['A: {value: "é"}', /warning: .* non-ASCII/],
    ['A: {value: "1,2"}', /warning: .* comma/],
  ])("%s is reported once, where a mixin has it", (headers, expected) => {
    const body = `@mixin ${trait(headers)} service M {}\nservice A with [M] {}\nservice B with [M] {}`;
    expect(problemsOf(body)).toEqual([expect.stringMatching(expected)]);
  });

  test("a service's headers clash with the members of any of its operations", () => {
    const body = `${trait('"x-a": {value: "1"}')} service S { resources: [R] }
resource R { operations: [Op] }
@mixin structure Bound { @httpHeader("X-A") a: String }
operation Op { input := with [Bound] {} }`;
    expect(problemsOf(body)).toEqual([
      '3 error: the constant header "x-a" conflicts with the httpHeader member ex#OpInput$a',
    ]);
  });

  test("a mixin's headers clash with prefix headers of the input, but not of the output", () => {
    const body = (side: string) => `@mixin ${trait('"X-Meta-A": {value: "1"}')} operation M {}
operation Op with [M] { ${side} := { @httpPrefixHeaders("x-meta-") meta: Meta } }
map Meta { key: String, value: String }`;
    expect(problemsOf(body("input"))).toEqual([expect.stringContaining("httpPrefixHeaders member ex#OpInput$meta")]);
    expect(problemsOf(body("output"))).toEqual([]);
  });

  test("the trait goes only on a service or operation", () => {
    expect(problemsOf(`${trait("")} string A`)).toEqual([expect.stringContaining("belongs on a service or operation")]);
  });
});
