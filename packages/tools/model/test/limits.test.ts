import { readFileSync } from "node:fs";
import { assembleModel, decodeSource, ModelError, operationsOf, servicesOf } from "@swage/model";
import { fuzz } from "../../../../test-support/fuzz";
import { assemble, idl, problems } from "./support";

const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, i) => line(i)).join("\n");
const nested = (depth: number) => `${'{"a":['.repeat(depth / 2)}${"]}".repeat(depth / 2)}`;

describe.each([
  ["the IDL", (value: string) => `metadata a = ${value}`],
  ["the JSON AST", (value: string) => `{"smithy": "2.0", "metadata": {"a": ${value}}}`],
])("in %s", (_, file) => {
  test("nesting has a limit that can be set", () => {
    expect(problems(file(nested(1000)))).toEqual([]);
    expect(problems(file(nested(200_000)))).toEqual([expect.stringContaining("limits.depth is 1000")]);
    expect(problems(file(nested(4)), { limits: { depth: 3 } })).toEqual([expect.stringContaining("limits.depth is 3")]);
  });

  test("no setting lets nesting overflow the stack", () => {
    const options = { limits: { depth: Number.POSITIVE_INFINITY } };
    expect(problems(file(nested(200_000)), options)).toEqual([expect.stringContaining("limits.depth is 1500")]);
    expect(assemble([file(nested(1500)), file(nested(1500))], options).toJson()).toContain("[]");
  });

  test("digits have a limit that can be set", () => {
    expect(problems(file("9".repeat(10_001)))).toEqual([expect.stringContaining("limits.numberDigits is 10000")]);
    expect(problems(file("-1.23"), { limits: { numberDigits: 3 } })).toEqual([]);
    expect(problems(file("1e999"), { limits: { numberDigits: 3 } })).toHaveLength(1);
  });
});

test("a trait value is checked at the greatest depth", () => {
  const text = idl(
    `@trait structure t { a: L }\nlist L { member: S }\nstructure S { a: L }\n@t(${nested(1500)}) string A`,
  );
  expect(problems(text, { limits: { depth: 1500 } })).toEqual([]);
});

test("a long chain of mixins meets the depth limit", () => {
  const chain = lines(10_000, (i) => `@mixin string M${i} with [M${i + 1}]`);
  expect(problems(idl(`${chain}\n@mixin string M10000`))).toEqual([expect.stringContaining("limits.depth is 1000")]);
});

test("a long chain of resources loads, and a long cycle is one error", () => {
  const chain = `service S { resources: [R0] }\n${lines(10_000, (i) => `resource R${i} { resources: [R${i + 1}] }`)}`;
  const model = assemble(idl(`${chain}\nresource R10000 { read: Get }\noperation Get {}`));
  expect(operationsOf(model, servicesOf(model)[0])).toHaveLength(1);
  expect(problems(idl(`${chain}\nresource R10000 { resources: [R0] }`))).toEqual([
    expect.stringContaining("contains itself"),
  ]);
});

describe("fuzzing", () => {
  const sample = readFileSync(`${__dirname}/sample.smithy`, "utf8");
  const old =
    'namespace old\n@box integer A\nset B { member: A }\n@enum([{value: "a"}]) string C\nstructure D { a: PrimitiveLong }';
  const target = (name: string, file: string, seeds: string[]) =>
    fuzz({
      name,
      seeds: seeds.map((seed) => Buffer.from(seed)),
      accepts: (error) => error instanceof ModelError,
      run(bytes) {
        const json = assembleModel([{ file, text: decodeSource(bytes, file) }]).toJson();
        // What loads must also load from its own AST, so a ModelError here is a bug too.
        expect(() => assembleModel([{ file: "again.json", text: json }])).not.toThrow();
      },
    });

  target("the IDL loader", "a.smithy", [sample, old]);
  target(
    "the JSON AST loader",
    "a.json",
    [sample, old].map((text) => assemble(text).toJson().replace(/\n */g, "")),
  );
});
