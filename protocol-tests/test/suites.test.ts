import { readFileSync } from "node:fs";
import { assembleModel, loadModel } from "@swage/model";
import { type CaseResult, runCompliance } from "@swage/protocol-tests";
import { corpusPath, describeCorpus } from "../../test-support/corpus";
import { surprises } from "./known-failures";

const countKinds = (results: CaseResult[]) =>
  ["request", "response", "eventStream"].map((kind) => results.filter((result) => result.kind === kind).length);

test("the project's own cases pass, in all nine protocols", async () => {
  const model = await loadModel("protocol-tests/models");
  const results = await runCompliance(model);
  expect(model.warnings).toEqual([]);
  expect(surprises(results)).toEqual([]);
  expect(countKinds(results)).toEqual([44, 49, 10]);
  expect(new Set(results.map(({ protocol }) => protocol)).size).toBe(9);
});

const countServerKinds = (results: CaseResult[]) => [
  ...countKinds(results),
  results.filter(({ kind }) => kind === "malformed").length,
];

test("the project's own cases pass on a server, in all nine protocols", async () => {
  const results = await runCompliance(await loadModel("protocol-tests/models"), { side: "server" });
  expect(surprises(results)).toEqual([]);
  expect(countServerKinds(results)).toEqual([42, 13, 4, 38]);
  expect(new Set(results.map(({ protocol }) => protocol)).size).toBe(9);
});

describe("the list of known failures", () => {
  const result = (id: string, failure?: string) => ({ id, failure, kind: "request" }) as CaseResult;
  const results = [result("Passes"), result("Fails", "no")];

  test("excuses only the failures that it lists", () => {
    expect(surprises(results, "# Fails for now")).toEqual(["Fails (request): no"]);
    expect(surprises(results, "Fails needs a feature\r\nElsewhere is in another suite")).toEqual([]);
  });

  test("may not hold a case that passes, or one with no reason", () => {
    expect(surprises(results, "Fails a\nPasses b")).toEqual(["Passes passes, so take it off the list"]);
    expect(() => surprises(results, "Fails")).toThrow("needs a reason");
  });
});

describeCorpus("the official compliance cases", () => {
  describe.each(["model.json", "idl"])("from %s", (source) => {
    test.each([
      ["protocol-tests", [470, 447, 84]],
      ["alloy", [23, 20, 0]],
    ])("%s passes", async (folder, counts) => {
      const results = await runCompliance(await loadModel(corpusPath(folder, source)));
      expect(surprises(results)).toEqual([]);
      expect(countKinds(results)).toEqual(counts);
    });
  });

  test.each([
    ["protocol-tests", [458, 356, 80, 655]],
    ["alloy", [23, 20, 0, 0]],
  ])("%s passes on a server", async (folder, counts) => {
    const results = await runCompliance(await loadModel(corpusPath(folder, "model.json")), { side: "server" });
    expect(surprises(results)).toEqual([]);
    expect(countServerKinds(results)).toEqual(counts);
  });

  describe("S3 with its real rule set", () => {
    const S3 = "com.amazonaws.s3#AmazonS3";
    const RULES = "smithy.rules#endpointRuleSet";
    const PARAMS = "smithy.rules#clientContextParams";
    const read = (...path: string[]) => readFileSync(corpusPath(...path), "utf8");
    const { traits } = JSON.parse(read("aws-models", "s3.json")).shapes[S3];

    async function runWith(ruleSet: unknown) {
      const shapes = { [S3]: { type: "apply", traits: { [RULES]: ruleSet, [PARAMS]: traits[PARAMS] } } };
      const model = assembleModel([
        { file: "model.json", text: read("protocol-tests", "model.json") },
        { file: "rules.json", text: JSON.stringify({ smithy: "2.0", shapes }) },
      ]);
      const results = await runCompliance(model, { filter: /^S3/ });
      return results.filter(({ kind }) => kind === "request");
    }

    test("passes the 11 addressing cases", async () => {
      const results = await runWith(traits[RULES]);
      expect(surprises(results)).toEqual([]);
      expect(results).toHaveLength(11);
    });

    test("takes its endpoints from those rules", async () => {
      const results = await runWith(
        JSON.parse(JSON.stringify(traits[RULES]).replaceAll("#dnsSuffix}", "#dnsSuffix}.x")),
      );
      expect(results.filter(({ failure }) => failure?.includes("amazonaws.com.x"))).toHaveLength(11);
    });
  });
});
