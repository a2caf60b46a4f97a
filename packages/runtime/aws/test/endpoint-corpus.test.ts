import { readdirSync, readFileSync } from "node:fs";
import { corpusPath, describeCorpus } from "../../../../test-support/corpus";
import { compactRuleSet } from "../src/endpoints/compact";
import { planRuleSet } from "../src/endpoints/engine";
import type { Resolver, RuleSet, Values } from "../src/endpoints/rule-set";

interface Case {
  params?: Values;
  expect: { error?: string; endpoint?: object };
}

function outcome(resolver: Resolver, params: Values) {
  try {
    const { headers = {}, ...endpoint } = resolver.resolve(params);
    return { endpoint: { ...endpoint, headers } };
  } catch (error) {
    return { error: (error as Error).message };
  }
}

describeCorpus("the endpoint tests of the AWS models", () => {
  test.each(readdirSync(corpusPath("aws-models")))("%s, as written and compacted", (file) => {
    const { shapes } = JSON.parse(readFileSync(corpusPath("aws-models", file), "utf8"));
    const { traits } = shapes[Object.keys(shapes).find((id) => shapes[id].type === "service") as string];
    const rules = traits["smithy.rules#endpointRuleSet"];
    const cases: Case[] = traits["smithy.rules#endpointTests"].testCases;
    const compact = compactRuleSet(rules);
    expect(cases.length).toBeGreaterThan(20);
    expect(JSON.stringify(compact)).not.toContain("documentation");
    expect(compactRuleSet(compact)).toEqual(compact);
    for (const resolver of [planRuleSet(rules), planRuleSet(compact as unknown as RuleSet)]) {
      for (const {
        params = {},
        expect: { endpoint, error },
      } of cases) {
        const expected = endpoint ? { endpoint: { properties: {}, headers: {}, ...endpoint } } : { error };
        expect({ params, ...outcome(resolver, params) }).toEqual({ params, ...expected });
      }
    }
  });
});
