import { listed, type Rule } from "@swage/model";
import { AWS_SERVICE } from "./service";

export const ARN = "aws.api#arn";

export interface Arn {
  readonly template: string;
  readonly absolute?: boolean;
  readonly resourceDelimiter?: string;
}

export const arnTrait: Rule = {
  id: "ArnTrait",
  check({ index, error }) {
    for (const [resource, { absolute, resourceDelimiter }] of index.uses<"resource", Arn>("resource", ARN)) {
      if (resourceDelimiter && !absolute)
        error(resource, "only an absolute ARN can have a resourceDelimiter", {
          trait: ARN,
          path: ["resourceDelimiter"],
        });
    }
  },
};

/** The labels of an ARN's template are just the identifiers of its resource. */
export const arnTemplate: Rule = {
  id: "ArnTemplate",
  check({ index, error }) {
    const resources = new Set(index.uses("service", AWS_SERVICE).flatMap(([service]) => index.resourcesOf(service)));
    for (const [resource, { template }] of index.uses<"resource", Arn>("resource", ARN)) {
      if (!resources.has(resource)) continue;
      const refuse = (problem: string, names: readonly string[]): boolean => {
        if (names.length > 0)
          error(resource, `the ARN's template ${problem}: ${listed(names)}`, { trait: ARN, path: ["template"] });
        return names.length > 0;
      };
      const labels = [...template.matchAll(/\{([^}]+)\}/g)].map(([, label]) => label);
      if (
        refuse(
          "has labels that are no names",
          labels.filter((label) => !/^[!|+]?[a-zA-Z_]\w*$/.test(label)),
        )
      )
        continue;
      refuse(
        "lacks labels for identifiers",
        [...resource.identifiers.keys()].filter((name) => !labels.includes(name)),
      );
      refuse(
        "has labels that are no identifiers",
        labels.filter((label) => !resource.identifiers.has(label)),
      );
    }
  },
};
