import { asList, asText, equalValues, fieldOf, type NodeValue, operationsOf, type Shape } from "@swage/model";
import { authSchemes, keptServices } from "../auth";
import { changesOf } from "../differences";
import type { DiffRule } from "../rule";

const RULE_SET = "smithy.rules#endpointRuleSet";

/** Endpoint rules name schemes without a namespace, and have variants of both. */
function algorithmOf(scheme: string): string[] {
  if (["aws.auth#sigv4a", "sigv4a", "sigv4-s3express"].includes(scheme)) return ["SigV4a"];
  return scheme === "aws.auth#sigv4" || /^sigv4(?:-|$)/.test(scheme) ? ["SigV4"] : [];
}

/** A client signs with the first scheme that it supports, so it is that one which must not change. */
function migration(before: readonly string[], after: readonly string[]): string | undefined {
  const [old, now] = [before, after].map((schemes) => [...new Set(schemes.flatMap(algorithmOf))]);
  // Dropping one of the two is reported as the removal of a trait.
  if (old.length === 0 || now.length < old.length || old[0] === now[0]) return undefined;
  const risk = now[0] === "SigV4a" ? "not all credentials can" : "that narrows a signature to one region";
  return `clients would sign with ${now[0]} in place of ${old[0]}, and ${risk}`;
}

export const sigV4Migration: DiffRule = {
  id: "SigV4Migration",
  check(context) {
    const { oldModel, model, danger } = context;
    const changed = new Map(changesOf(context.changed, "operation").map(({ before, after }) => [after, before]));
    for (const [before, after] of keptServices(context)) {
      const problem = migration(authSchemes(oldModel, before), authSchemes(model, after));
      if (problem) danger(after, problem);
      for (const operation of operationsOf(model, after)) {
        const old = changed.get(operation);
        const problem = old && migration(authSchemes(oldModel, before, old), authSchemes(model, after, operation));
        if (problem) danger(operation, problem);
      }
    }
  },
};

export const endpointSigV4Migration: DiffRule = {
  id: "EndpointSigV4Migration",
  check({ changed, oldModel, model, danger }) {
    for (const { before, after } of changesOf(changed, "service")) {
      const earlier = endpointsOf(before);
      const [oldSchemes, newSchemes] = [authSchemes(oldModel, before), authSchemes(model, after)];
      for (const [place, endpoint] of endpointsOf(after)) {
        const old = earlier.get(place);
        if (old === undefined || equalValues(old, endpoint)) continue;
        const problem = migration(schemesOf(old, oldSchemes), schemesOf(endpoint, newSchemes));
        if (problem) danger(after, `at the endpoint of the rule ${place}, ${problem}`, { trait: RULE_SET });
      }
    }
  },
};

/** The endpoints of a service's rules, by the path to each. */
function endpointsOf({ traits }: Shape): Map<string, NodeValue> {
  const endpoints = new Map<string, NodeValue>();
  const pending = [{ place: "", rule: traits.get(RULE_SET)?.value }];
  for (const { place, rule } of pending) {
    const endpoint = fieldOf(rule, "endpoint");
    if (endpoint !== undefined) endpoints.set(place, endpoint);
    for (const [index, inner] of asList(fieldOf(rule, "rules")).entries())
      pending.push({ place: `${place}/rules/${index}`, rule: inner });
  }
  return endpoints;
}

function schemesOf(endpoint: NodeValue, modelled: readonly string[]): readonly string[] {
  const schemes = asList(fieldOf(fieldOf(endpoint, "properties"), "authSchemes"));
  return schemes.length > 0 ? schemes.map((scheme) => asText(fieldOf(scheme, "name")) ?? "") : modelled;
}
