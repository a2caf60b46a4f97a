import { lazy } from "@swage/codec";
import { planCondition, planExpression } from "./expressions";
import { allFunctions, type Functions } from "./functions";
import {
  EndpointError,
  type Parameters,
  type Resolver,
  type Rule,
  type RuleEndpoint,
  type RuleSet,
  type Values,
} from "./rule-set";

type Outcome = (values: Values) => RuleEndpoint;

export function noMatch(): never {
  throw new EndpointError("No endpoint rule matches the client's options and the input");
}

/** Plans what a rule gives once its conditions hold. */
export function planOutcome({ endpoint, error, rules = [] }: Rule, functions: Functions): Outcome {
  if (endpoint) {
    const url = planExpression(endpoint.url, functions, true);
    const properties = planExpression(endpoint.properties ?? {}, functions);
    const headers = endpoint.headers && planExpression(endpoint.headers, functions);
    return (values) =>
      ({ url: url(values), properties: properties(values), headers: headers?.(values) }) as RuleEndpoint;
  }
  if (error !== undefined) {
    const message = planExpression(error, functions);
    return (values) => {
      throw new EndpointError(message(values) as string);
    };
  }
  // A client walks few of the branches, so each is planned when it is first taken.
  const branches = rules.map((rule) => ({
    conditions: rule.conditions?.map((condition) => planCondition(condition, functions)) ?? [],
    outcome: lazy(() => planOutcome(rule, functions)),
  }));
  return (values) =>
    branches.find(({ conditions }) => conditions.every((holds) => holds(values)))?.outcome()(values) ?? noMatch();
}

/** Applies the parameters' defaults, and checks those that are required. */
export function resolverOf(parameters: Parameters, outcome: Outcome): Resolver {
  return {
    parameters,
    resolve(given) {
      const values: Values = Object.create(null);
      for (const [name, parameter] of Object.entries(parameters)) {
        values[name] = given[name] ?? parameter.default;
        if (parameter.required && values[name] === undefined)
          throw new EndpointError(`The endpoint parameter ${name} is not set`);
      }
      return outcome(values);
    },
  };
}

export function planRuleSetWith({ parameters = {}, rules }: RuleSet, functions: Functions): Resolver {
  return resolverOf(parameters, planOutcome({ rules }, functions));
}

export const planRuleSet = (ruleSet: RuleSet): Resolver => planRuleSetWith(ruleSet, allFunctions());
