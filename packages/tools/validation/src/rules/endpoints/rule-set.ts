import type { Rule } from "@swage/model";
import { BUILT_INS, isFirstVersion } from "./language";
import { ruleSetsOf } from "./rule-sets";

/** Endpoint rules must be well formed, and their expressions of the right types. */
export const ruleSetSyntax: Rule = {
  id: "Model",
  stage: "syntax",
  check({ index, error }) {
    for (const { service, trait, faults } of ruleSetsOf(index)) {
      for (const { subject, path } of faults) error(service, `in the endpoint rules, ${subject}`, { trait, path });
    }
  },
};

export const rulesEngineVersion: Rule = {
  id: "RulesEngineVersion",
  check({ index, error }) {
    for (const { service, trait, value, novelties } of ruleSetsOf(index)) {
      if (!isFirstVersion(value.version)) continue;
      for (const { subject, path } of novelties)
        error(service, `${subject} needs version 1.1 of the rules, not ${value.version}`, { trait, path });
    }
  },
};

export const ruleSetUri: Rule = {
  id: "RuleSetUri",
  check({ index, error }) {
    for (const { service, trait, endpoints } of ruleSetsOf(index)) {
      for (const {
        subject: { url },
        path,
      } of endpoints) {
        if (typeof url !== "string" || /^(\{|https?:\/\/)/.test(url)) continue;
        error(service, `the URL ${url} must start with http:// or https://`, { trait, path: [...path, "url"] });
      }
    }
  },
};

export const ruleSetBuiltIn: Rule = {
  id: "RuleSetBuiltIn.RuleSet",
  check({ index, error, danger }) {
    for (const { service, trait, parameters } of ruleSetsOf(index)) {
      for (const [name, { builtIn }] of parameters) {
        const details = { trait, path: ["parameters", name, "builtIn"] };
        if (builtIn === undefined) continue;
        if (!BUILT_INS.test(builtIn)) error(service, `there is no built-in ${builtIn}`, details);
        else if (builtIn.startsWith("AWS::Auth::")) {
          danger(service, `rules that use ${builtIn} depend on the caller's credentials, and need a close review`, {
            ...details,
            id: `RuleSetAwsBuiltIn.${builtIn}`,
          });
        }
      }
    }
  },
};

export const ruleSetParamMissingDocs: Rule = {
  id: "RuleSetParamMissingDocs",
  check({ index, warning }) {
    for (const { service, trait, parameters } of ruleSetsOf(index)) {
      for (const [name, { documentation }] of parameters) {
        if (documentation === undefined)
          warning(service, `the endpoint parameter ${name} has no documentation`, {
            trait,
            path: ["parameters", name],
            atKey: true,
          });
      }
    }
  },
};
