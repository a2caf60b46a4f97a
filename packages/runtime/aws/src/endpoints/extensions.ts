import type { Extension, Setup } from "@swage/client";
import { planCache } from "@swage/codec";
import { planBdd } from "./bdd";
import { planRuleSet } from "./engine";
import { endpointExtension } from "./resolve";

const plannedRuleSet = /* @__PURE__ */ planCache(planRuleSet);
const plannedBdd = /* @__PURE__ */ planCache(planBdd);

function rulesOf<T>({ service }: Setup, trait: "endpointRuleSet" | "endpointBdd"): T {
  if (!service.traits[trait]) throw new TypeError(`${service.id} needs the ${trait} trait`);
  return service.traits[trait] as T;
}

/** Resolves each call's endpoint with the service's `endpointRuleSet` trait. */
export const endpointRules: Extension = /* @__PURE__ */ endpointExtension("endpointRules", (setup) =>
  plannedRuleSet(rulesOf(setup, "endpointRuleSet")),
);

/** Resolves each call's endpoint with the service's `endpointBdd` trait. */
export const endpointBdd: Extension = /* @__PURE__ */ endpointExtension("endpointBdd", (setup) =>
  plannedBdd(rulesOf(setup, "endpointBdd")),
);
