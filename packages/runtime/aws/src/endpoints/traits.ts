import type { ReadonlyDocument, ServiceTraits } from "@swage/schema";
import { compactRuleSet } from "./compact";
import type { Condition } from "./rule-set";

/** The values of a service's `endpointRuleSet` and `endpointBdd` traits. */
interface ModelledRules {
  readonly ruleSet?: ReadonlyDocument | undefined;
  readonly bdd?: ReadonlyDocument | undefined;
}

function withCurrentPartitions(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withCurrentPartitions);
  if (typeof value !== "object" || value === null) return value;
  const copy = Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withCurrentPartitions(item)]));
  return copy.fn === "aws.partition" ? { ...copy, argv: [...(copy.argv as Condition["argv"]), true] } : copy;
}

/**
 * The one form of a service's rules that a client carries. A diagram says the same as its rule set, and compresses less well.
 * A model does not state which partitions it was written for, but diagrams are younger than the current ones.
 */
export function endpointTraits({ ruleSet, bdd }: ModelledRules): ServiceTraits {
  const rules = ruleSet ?? bdd;
  if (!rules) return {};
  const compact = compactRuleSet(rules);
  const dated = bdd ? (withCurrentPartitions(compact) as ReadonlyDocument) : compact;
  return ruleSet ? { endpointRuleSet: dated } : { endpointBdd: dated };
}
