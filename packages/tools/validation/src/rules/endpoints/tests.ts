import { planBdd, planRuleSet } from "@swage/aws";
import {
  type EventDetails,
  equalValues,
  fieldOf,
  formatJson,
  hasTrait,
  type NodeObject,
  nameOf,
  type Rule,
  type RuleContext,
  reportProblems,
  type ServiceShape,
  type Shape,
  traitValue,
  ValueChecker,
} from "@swage/model";

import { BUILT_INS } from "./language";
import { BDD, RULE_SET, type RuleSet, ruleSetsOf } from "./rule-sets";

export const TESTS = "smithy.rules#endpointTests";

interface OperationInput {
  readonly operationName: string;
  readonly operationParams?: NodeObject;
  readonly builtInParams?: NodeObject;
}

interface TestCase {
  readonly documentation?: string;
  readonly params?: NodeObject;
  readonly operationInputs?: readonly OperationInput[];
  readonly expect: { readonly error?: string; readonly endpoint?: NodeObject };
}

export function testCasesOf(service: ServiceShape): readonly TestCase[] {
  return traitValue<{ testCases?: TestCase[] }>(service, TESTS)?.testCases ?? [];
}

/** Runs each endpoint test, with the engine that clients use. */
export const ruleSetTestCase: Rule = {
  id: "RuleSetTestCase",
  check({ index, error }) {
    for (const { service, trait, value, parameters } of ruleSetsOf(index)) {
      const cases = testCasesOf(service);
      if (cases.length === 0 || (trait === BDD && hasTrait(service, RULE_SET))) continue;
      // That a test sets each required parameter is the business of another rule.
      const defaults = Object.fromEntries(
        [...parameters].map(([name, parameter]) => [name, { ...parameter, required: false }]),
      );
      const resolver = (trait === BDD ? planBdd : planRuleSet)({ ...value, parameters: defaults } as never);
      const outcomeOf = (params: NodeObject): NodeObject | string => {
        try {
          const { url, properties = {}, headers = {} } = resolver.resolve(params);
          return { url, properties, headers } as NodeObject;
        } catch (fault) {
          return (fault as Error).message;
        }
      };
      for (const [at, { params = {}, expect }] of cases.entries()) {
        const outcome = outcomeOf(params);
        const { url = null, properties = {}, headers = {} } = expect.endpoint ?? {};
        if (equalValues(outcome, expect.error ?? { url, properties, headers })) continue;
        const given = typeof outcome === "string" ? `the error ${JSON.stringify(outcome)}` : JSON.stringify(outcome);
        error(service, `the endpoint test fails, since the rules give ${given}`, {
          trait: TESTS,
          path: ["testCases", at, "expect"],
        });
      }
    }
  },
};

/** A test's calls must be of the service's operations, and set the same built-ins as its parameters do. */
export const endpointTestsTrait: Rule = {
  id: "EndpointTestsTrait",
  check(context) {
    const checker = new ValueChecker(context.index);
    for (const rules of ruleSetsOf(context.index)) checkCalls(rules, checker, context);
  },
};

function checkCalls({ service, parameters }: RuleSet, checker: ValueChecker, context: RuleContext): void {
  const { index, error } = context;
  const operations = new Map(index.operationsOf(service).map((operation) => [nameOf(operation.id), operation]));
  const lowered: RuleContext = { ...context, report: (_, ...event) => context.danger(...event) };
  for (const [at, { params = {}, operationInputs = [], expect }] of testCasesOf(service).entries()) {
    for (const [position, { operationName, operationParams = {}, builtInParams = {} }] of operationInputs.entries()) {
      const place = (...path: string[]): EventDetails => ({
        trait: TESTS,
        path: ["testCases", at, "operationInputs", position, ...path],
      });
      for (const name in builtInParams) {
        if (BUILT_INS.test(name)) continue;
        error(service, `there is no built-in ${name}`, {
          ...place("builtInParams", name),
          atKey: true,
          id: `RuleSetBuiltIn.TestCase.${at}.Inputs.${position}`,
        });
      }
      const operation = operations.get(operationName);
      if (!operation) {
        error(service, `${service.id} has no operation ${operationName}`, place("operationName"));
        continue;
      }
      for (const name in params) {
        const { builtIn, default: usual = null } = parameters.get(name) ?? {};
        if (builtIn === undefined || equalValues(params[name], fieldOf(builtInParams, builtIn) ?? usual)) continue;
        error(
          service,
          `the call must set ${builtIn} to ${formatJson(params[name])}, as the test sets ${name}`,
          place("builtInParams", builtIn),
        );
      }
      for (const problem of checker.check(operationParams, index.get(operation.input) as Shape)) {
        // A test that expects an error may break the input on purpose, so that can be suppressed.
        const reporter = problem.severity || expect.error !== undefined ? lowered : context;
        reportProblems(reporter, service, `the input for ${operationName}`, [problem], {
          ...place("operationParams"),
          id: "EndpointTestsTrait",
        });
      }
    }
  }
}
