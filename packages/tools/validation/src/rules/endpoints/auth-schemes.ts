import { asList, fieldOf, isObject, type NodeValue, type Rule } from "@swage/model";
import { ruleSetsOf } from "./rule-sets";

const SIGNING = {
  name: "string",
  signingName: "string",
  disableDoubleEncoding: "boolean",
  disableNormalizePath: "boolean",
};

/** The properties that each signature may have, with their types. */
const PROPERTIES: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  sigv4: { ...SIGNING, signingRegion: "string" },
  sigv4a: { ...SIGNING, signingRegionSet: "object" },
};

type Problem = readonly [severity: "ERROR" | "DANGER" | "WARNING", message: string];

export const ruleSetAuthSchemes: Rule = {
  id: "RuleSetAuthSchemes",
  check({ index, report }) {
    for (const { service, trait, endpoints } of ruleSetsOf(index)) {
      for (const { subject, path: way } of endpoints) {
        const schemes = fieldOf(subject.properties, "authSchemes");
        if (schemes === undefined) continue;
        const path = [...way, "properties", "authSchemes"];
        if (!Array.isArray(schemes)) report("ERROR", service, "authSchemes must be an array", { trait, path });
        const names = new Set<string>();
        for (const [at, scheme] of asList(schemes).entries()) {
          for (const [severity, message] of problemsWith(scheme, names))
            report(severity, service, message, { trait, path: [...path, at] });
        }
      }
    }
  },
};

function problemsWith(scheme: NodeValue, earlier: Set<string>): Problem[] {
  if (!isObject(scheme) || typeof scheme.name !== "string")
    return [["ERROR", "an auth scheme must be an object with a `name`"]];
  const { name, signingName, signingRegionSet: regions } = scheme;
  if (name.includes("{")) return [];
  const problems: Problem[] = earlier.has(name) ? [["ERROR", `the auth scheme ${name} is listed twice`]] : [];
  earlier.add(name);
  if (name === "sigv4" || name === "sigv4a") {
    for (const key in scheme) {
      const type = Object.hasOwn(PROPERTIES[name], key) ? PROPERTIES[name][key] : undefined;
      if (!type) problems.push(["ERROR", `the auth scheme ${name} has no property ${key}`]);
      else if (typeof scheme[key] !== type && type !== "object") problems.push(["ERROR", `${key} must be a ${type}`]);
    }
    const hasRegions =
      Array.isArray(regions) && regions.length > 0 && regions.every((region) => typeof region === "string");
    if (name === "sigv4a" && !hasRegions)
      problems.push(["ERROR", "sigv4a needs a signingRegionSet of one string or more"]);
  } else if (/^(sigv4|beta)-/.test(name)) {
    if (typeof signingName !== "string")
      problems.push(["ERROR", `the auth scheme ${name} needs a signingName, a string`]);
    if (name.startsWith("sigv4-"))
      problems.push(["DANGER", `${name} is a variant of sigv4, for which the rules may still change`]);
  } else problems.push(["WARNING", `the auth scheme ${name} is not known, so it is not checked`]);
  return problems;
}
