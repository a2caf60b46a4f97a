import {
  groupBy,
  hasTrait,
  listed,
  type ModelIndex,
  membersOf,
  nameOf,
  type Rule,
  type RuleContext,
  type ServiceShape,
  traitText,
  traitValue,
} from "@swage/model";
import { iamNameOf } from "./iam";
import { AWS_SERVICE, arnNamespaceOf } from "./service";

const DEFINED = "aws.iam#defineConditionKeys";
const RESOLVED = "aws.iam#serviceResolvedConditionKeys";
const KEYS = "aws.iam#conditionKeys";
const VALUE = "aws.iam#conditionKeyValue";
const NO_INFERENCE = "aws.iam#disableConditionKeyInference";

/** Each IAM condition key that a service uses must be defined, and get its value in one way. */
export const conditionKeys: Rule = {
  id: "ConditionKeys",
  check(context) {
    const { index } = context;
    if ([DEFINED, RESOLVED, KEYS, VALUE].every((trait) => index.withTrait(trait).length === 0)) return;
    for (const [service] of index.uses("service", AWS_SERVICE)) checkService(service, context);
  },
};

function checkService(service: ServiceShape, { index, error }: RuleContext): void {
  const full = (key: string): string => (key.includes(":") ? key : `${arnNamespaceOf(service)}:${key}`);
  const definitions = Object.entries(traitValue<Record<string, { required?: boolean }>>(service, DEFINED) ?? {});
  const known = new Set([...definitions.map(([key]) => key), ...impliedKeys(service, index)].map(full));
  const resolved = (traitValue<string[]>(service, RESOLVED) ?? []).map(full);

  const unknown = resolved.filter((key) => !known.has(key));
  if (unknown.length > 0)
    error(service, `the service resolves condition keys that are not defined: ${listed(unknown)}`, { trait: RESOLVED });
  for (const [key, { required }] of definitions) {
    if (!required || resolved.includes(full(key))) continue;
    error(service, `the condition key ${key} is required, so the service must resolve it`, {
      id: "DefineConditionKeysTrait",
      trait: DEFINED,
      path: [key],
    });
  }
  for (const operation of index.operationsOf(service)) {
    for (const [at, key] of (traitValue<string[]>(operation, KEYS) ?? []).map(full).entries()) {
      if (!known.has(key) && !key.startsWith("aws:"))
        error(operation, `${service.id} does not define the condition key ${key}`, { trait: KEYS, path: [at] });
    }
    const input = index.get(operation.input);
    for (const [key, members] of groupBy(membersOf(input), (member) =>
      hasTrait(member, VALUE) ? full(traitText(member, VALUE) ?? "") : undefined,
    )) {
      if (members.length > 1)
        error(input, `several members give ${key} its value: ${listed(members)}`, { id: "ConditionKeyValueTrait" });
      for (const member of members) {
        if (!known.has(key)) error(member, `${service.id} does not define the condition key ${key}`, { trait: VALUE });
        if (resolved.includes(key))
          error(member, `${service.id} resolves the condition key ${key} itself`, { trait: VALUE });
      }
    }
  }
}

/** A key is implied by each identifier that a resource does not have from its parent. */
function impliedKeys(service: ServiceShape, index: ModelIndex): string[] {
  const resources = hasTrait(service, NO_INFERENCE) ? [] : index.resourcesOf(service);
  return resources.flatMap((resource) => {
    const isInherited = (name: string): boolean =>
      index.linksTo(resource.id).some(({ from }) => from.type === "resource" && from.identifiers.has(name));
    const own = hasTrait(resource, NO_INFERENCE)
      ? []
      : [...resource.identifiers.keys()].filter((name) => !isInherited(name));
    return own.map(
      (name) => `${iamNameOf(resource) ?? nameOf(resource.id)}${name.charAt(0).toUpperCase()}${name.slice(1)}`,
    );
  });
}
