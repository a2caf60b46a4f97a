import { planBdd } from "../src/endpoints/bdd";
import { compactRuleSet } from "../src/endpoints/compact";
import { planRuleSet } from "../src/endpoints/engine";
import { planInputPath } from "../src/endpoints/input-path";
import { partitionOf } from "../src/endpoints/partitions";
import type { Bdd, Rule } from "../src/endpoints/rule-set";

const parameters = { A: { type: "string" }, B: { type: "string" } };
const isSet = (ref: string) => ({ fn: "isSet", argv: [{ ref }] });
const to = (url: string) => ({ endpoint: { url } });
const resolve = (rules: Rule[], values = {}) => planRuleSet({ parameters, rules }).resolve(values);

describe("rule sets", () => {
  test("a tree that is entered and exhausted does not fall through", () => {
    const rules = [
      { conditions: [isSet("A")], rules: [{ conditions: [isSet("B")], ...to("https://b") }] },
      to("https://rest"),
    ];
    expect(resolve(rules).url).toBe("https://rest");
    expect(() => resolve(rules, { A: "a" })).toThrow("No endpoint rule matches");
  });

  test("doubled braces are text, and a value is never read as a template", () => {
    expect(() => resolve([{ error: "{{A}} is {A}" }], { A: "{B}$&", B: "b" })).toThrow("{A} is {B}$&");
  });

  test.each(["other.test/", "other.test#", "other.test?", "other.test\\", "user@other"])(
    "%s cannot end a host name",
    (A) => {
      expect(() => resolve([to("https://{A}.example.test")], { A })).toThrow("A cannot be part of a host name");
      expect(resolve([to("https://example.test/{A}.txt")], { A }).url).toBe(`https://example.test/${A}.txt`);
    },
  );

  test("an unknown function and a missing parameter are named", () => {
    expect(() => resolve([{ conditions: [{ fn: "toString", argv: [] }], error: "" }])).toThrow("function toString");
    const strict = planRuleSet({ parameters: { Stage: { type: "string", required: true } }, rules: [to("https://a")] });
    expect(() => strict.resolve({})).toThrow("Stage is not set");
  });

  test("compacting drops documentation and unread parameters, but no property", () => {
    const endpoint = { url: "https://{A}", properties: { documentation: "kept" } };
    const rule = { type: "endpoint", documentation: "gone", conditions: [], endpoint: { ...endpoint, headers: {} } };
    expect(compactRuleSet({ version: "1.0", parameters, rules: [rule] })).toEqual({
      parameters: { A: parameters.A },
      rules: [{ endpoint }],
    });
  });
});

describe("decision diagrams", () => {
  const RESULT = 100_000_000;
  function diagram(...nodes: number[][]) {
    const words = [-1, 1, -1, ...nodes.flat()];
    const bytes = Buffer.alloc(words.length * 4);
    for (const [index, word] of words.entries()) bytes.writeInt32BE(word, index * 4);
    const results = [to("https://{A}"), { error: "B is set" }];
    const trait = {
      parameters,
      conditions: [isSet("A"), isSet("B")],
      results,
      root: 2,
      nodes: bytes.toString("base64"),
    };
    return planBdd(compactRuleSet(trait) as unknown as Bdd);
  }

  test("follows plain and complemented edges to results and terminals", () => {
    const bdd = diagram([0, -3, -1], [1, RESULT + 1, RESULT + 2]);
    expect(bdd.resolve({ A: "a" }).url).toBe("https://a");
    expect(() => bdd.resolve({ A: "a", B: "b" })).toThrow("B is set");
    expect(() => bdd.resolve({})).toThrow("No endpoint rule matches");
    expect(() => diagram([0, 1, RESULT]).resolve({})).toThrow("No endpoint rule matches");
  });

  test.each([[[0, 2, 2]], [[0, 9, 9]], [[7, 1, 1]]])("refuses the node %j", (node) => {
    expect(() => diagram(node).resolve({})).toThrow("a loop or a reference to nothing");
  });
});

describe("input paths", () => {
  const input = {
    map: { x: { id: "1" }, y: { id: "2" }, z: {} },
    list: [{ a: { id: "3" }, tags: ["p", "q"] }, { b: { id: "4" }, tags: ["r"] }, null],
  };

  test.each([
    ["map.x.id", "1"],
    ['"map".y.id', "2"],
    ["map.none.id", undefined],
    ["map.constructor", undefined],
    ["map.*.id", ["1", "2"]],
    ["keys(map)", ["x", "y", "z"]],
    ["list[*].a.id", ["3"]],
    ["list[*].tags", [["p", "q"], ["r"]]],
    ["list[].tags[]", ["p", "q", "r"]],
    ["list[*].[a.id, b.id][]", ["3", "4"]],
    ["none[*].id", undefined],
  ])("%s", (path, expected) => {
    expect(planInputPath(path)(input)).toEqual(expected);
  });

  test.each(["list[0]", "a || b", "length(list)", "keys(map", "list[?a]", "[a,"])("refuses %s", (path) => {
    expect(() => planInputPath(path)).toThrow(`"${path}" is not in the subset`);
  });
});

test.each([
  ["eu-west-3", "aws"],
  ["mars-north-1", "aws"],
  ["cn-north-1", "aws-cn"],
  ["aws-cn-global", "aws-cn"],
  ["us-gov-east-1", "aws-us-gov"],
  ["us-isob-east-1", "aws-iso-b"],
  ["eu-isoe-west-1", "aws-iso-e"],
  ["eusc-de-east-1", "aws-eusc"],
])("%s is in the partition %s", (region, name) => {
  expect(partitionOf(region).name).toBe(name);
});
