import type { Extension, Setup } from "@swage/client";
import { planCache } from "@swage/codec";
import { forClient } from "./any-rules";
import { planBdd } from "./bdd";
import { ALL_BUILT_INS, COMMON_BUILT_INS } from "./built-ins";
import { planRuleSet, planRuleSetWith } from "./engine";
import { COMMON_FUNCTIONS } from "./functions";
import { endpointExtension } from "./resolve";
import type { Resolver, RuleSet } from "./rule-set";

const plannedRuleSet = /* @__PURE__ */ planCache(planRuleSet);
const plannedCommon = /* @__PURE__ */ planCache((ruleSet: RuleSet) => planRuleSetWith(ruleSet, COMMON_FUNCTIONS));
const plannedBdd = /* @__PURE__ */ planCache(planBdd);

function rulesOf<T>({ service }: Setup, trait: "endpointRuleSet" | "endpointBdd"): T {
  if (!service.traits[trait]) throw new TypeError(`${service.id} needs the ${trait} trait`);
  return service.traits[trait] as T;
}

/** Resolves each call's endpoint with the service's `endpointRuleSet` trait. */
export const endpointRules: Extension = /* @__PURE__ */ endpointExtension("endpointRules", ALL_BUILT_INS, (setup) =>
  forClient(plannedRuleSet(rulesOf(setup, "endpointRuleSet")), setup),
);

/** A smaller `endpointRules`, for rules like most of AWS's: `isCommon` says which. */
export const commonEndpointRules: Extension = /* @__PURE__ */ endpointExtension(
  "commonEndpointRules",
  COMMON_BUILT_INS,
  (setup) => plannedCommon(setup.service.traits.endpointRuleSet as unknown as RuleSet) as Resolver<never>,
);

/** Resolves each call's endpoint with the service's `endpointBdd` trait. */
export const endpointBdd: Extension = /* @__PURE__ */ endpointExtension("endpointBdd", ALL_BUILT_INS, (setup) =>
  forClient(plannedBdd(rulesOf(setup, "endpointBdd")), setup),
);
