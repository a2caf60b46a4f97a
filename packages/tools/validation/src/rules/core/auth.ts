import { hasTrait, listed, type ModelIndex, type Rule, type ServiceShape, traitValue } from "@swage/model";

function schemesOf(service: ServiceShape, index: ModelIndex): string[] {
  return [...service.traits.keys()].filter((id) => hasTrait(index.get(id), "authDefinition"));
}

/** @auth can choose only among the schemes that the service has. */
export const authTrait: Rule = {
  id: "AuthTrait",
  check({ index, danger }) {
    if (index.withTrait("auth").length === 0) return;
    for (const service of index.ofType("service")) {
      const schemes = schemesOf(service, index);
      for (const shape of [service, ...index.operationsOf(service)]) {
        const named = traitValue<string[]>(shape, "auth") ?? [];
        const lacking = named.filter((id) => !schemes.includes(id));
        if (lacking.length === 0) continue;
        danger(shape, `@auth names ${listed(lacking)}, which ${service.id} does not have`, {
          trait: "auth",
          path: [named.indexOf(lacking[0])],
        });
      }
    }
  },
};

export const serviceAuthDefinitions: Rule = {
  id: "ServiceAuthDefinitions",
  check({ index, warning }) {
    for (const service of index.ofType("service")) {
      if (hasTrait(service, "auth") || schemesOf(service, index).length < 2) continue;
      warning(service, `${service.id} has several auth schemes, so @auth should put them in order`);
    }
  },
};

export const httpApiKeyAuthTrait: Rule = {
  id: "HttpApiKeyAuthTrait",
  check({ index, error }) {
    const trait = "httpApiKeyAuth";
    for (const [service, key] of index.uses<"service", { in: string; scheme?: string }>("service", trait)) {
      if (key.scheme !== undefined && key.in !== "header")
        error(service, "an API key can have a scheme only in a header", { trait, path: ["scheme"] });
    }
  },
};
