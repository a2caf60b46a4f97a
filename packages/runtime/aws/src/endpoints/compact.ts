import type { ReadonlyDocument } from "@swage/schema";
import type { Bdd, Condition, Parameter, Rule, RuleSet } from "./rule-set";

const isEmpty = (value: unknown): boolean => typeof value === "object" && Object.keys(value ?? {}).length === 0;

/** Without the fields that are absent, and those of `optional` that are empty. */
function record(fields: object, optional: object = {}): object {
  const filled = Object.entries(optional).filter(([, value]) => !isEmpty(value));
  return Object.fromEntries([...filled, ...Object.entries(fields)].filter(([, value]) => value !== undefined));
}

const compactCondition = ({ fn, argv, assign }: Condition): object => record({ fn, argv, assign });

function compactRule({ conditions, endpoint, error, rules }: Rule): object {
  // A tree whose first rule always holds is that rule.
  if (rules?.[0] && !rules[0].conditions?.length)
    return compactRule({ ...rules[0], ...(conditions && { conditions }) });
  const { url, properties, headers } = endpoint ?? {};
  return record(
    { endpoint: endpoint && record({ url }, { properties, headers }), error, rules: rules?.map(compactRule) },
    { conditions: conditions?.map(compactCondition) },
  );
}

function compactParameter({ type, builtIn, required, default: fallback }: Parameter): object {
  return record({ type, builtIn, required: (required && fallback === undefined) || undefined, default: fallback });
}

/**
 * An `endpointRuleSet` or `endpointBdd` trait with only what the engine reads. Parameters that no rule reads go too,
 * which keeps the likes of S3's `Key` from splitting the cache of endpoints.
 */
export function compactRuleSet(trait: ReadonlyDocument): ReadonlyDocument {
  const { parameters = {}, rules, conditions, results, root, nodes } = trait as Partial<RuleSet & Bdd>;
  const logic = record({
    rules: rules?.map(compactRule),
    conditions: conditions?.map(compactCondition),
    results: results?.map(compactRule),
    root,
    nodes,
  });
  const read = new Set(Array.from(JSON.stringify(logic).matchAll(/(?:"ref":"|\{)(\w+)/g), ([, name]) => name));
  const kept = Object.entries(parameters).filter(([name, { required }]) => required || read.has(name));
  return {
    parameters: Object.fromEntries(kept.map(([name, each]) => [name, compactParameter(each)])),
    ...logic,
  } as ReadonlyDocument;
}
