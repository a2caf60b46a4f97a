import {
  asText,
  fieldOf,
  isObject,
  type ModelIndex,
  type NodeObject,
  type NodeValue,
  type ServiceShape,
} from "@swage/model";
import { ExpressionChecker, type Placed } from "./expressions";
import { PARAMETER_TYPES, type RuleType, typeOfValue } from "./language";

export const RULE_SET = "smithy.rules#endpointRuleSet";
export const BDD = "smithy.rules#endpointBdd";

export interface Parameter {
  readonly type: RuleType;
  readonly builtIn?: string;
  readonly default?: NodeValue;
  readonly required?: boolean;
  readonly documentation?: string;
}

/** A service's endpoint rules, in either form, as one walk over them has found them. */
export interface RuleSet {
  readonly service: ServiceShape;
  readonly trait: string;
  readonly value: NodeObject;
  readonly parameters: ReadonlyMap<string, Parameter>;
  readonly endpoints: readonly Placed<NodeObject>[];
  readonly faults: readonly Placed[];
  readonly novelties: readonly Placed[];
}

export function ruleSetsOf(index: ModelIndex): RuleSet[] {
  return index.once(readAll, undefined);
}

function readAll(index: ModelIndex): RuleSet[] {
  return [RULE_SET, BDD].flatMap((trait) =>
    index
      .uses<"service", NodeValue>("service", trait)
      .flatMap(([service, value]) => (isObject(value) ? [read(service, trait, value)] : [])),
  );
}

function read(service: ServiceShape, trait: string, value: NodeObject): RuleSet {
  const checker = new ExpressionChecker(trait === BDD);
  const endpoints: Placed<NodeObject>[] = [];
  const each = (key: string, list: NodeValue | undefined, visit: (at: number, item: NodeValue) => void): void => {
    checker.path.push(key);
    if (!Array.isArray(list)) checker.fault(`\`${key}\` must be an array`);
    else for (let at = 0; at < list.length; at++) visit(at, list[at]);
    checker.path.pop();
  };
  const condition = (at: number, item: NodeValue): void => checker.condition(at, item);
  const rule = (at: number, item: NodeValue): void => {
    const { scope } = checker;
    const { type, conditions = [], endpoint, error, rules } = isObject(item) ? item : ({} as Partial<NodeObject>);
    checker.path.push(at);
    each("conditions", conditions, condition);
    if (type === "tree") each("rules", rules, rule);
    else if (type === "error") checker.at("error", error, "string");
    else if (type === "endpoint" && isObject(endpoint)) {
      checker.path.push("endpoint");
      endpoints.push({ subject: endpoint, path: [...checker.path] });
      checker.at("url", endpoint.url, "string");
      checker.at("properties", endpoint.properties ?? {}, "record");
      checker.at("headers", endpoint.headers ?? {}, "record");
      checker.path.pop();
    } else checker.fault("a rule must be of the type tree, error or endpoint, with what that needs");
    checker.path.pop();
    checker.scope = scope;
  };

  if (!/^\d+\.\d+/.test(asText(value.version) ?? ""))
    checker.fault('the rules need a `version`, such as "1.0"', "version");
  const parameters = readParameters(value.parameters, checker);
  if (trait === BDD) each("conditions", value.conditions, condition);
  const key = trait === BDD ? "results" : "rules";
  each(key, value[key], rule);
  return { service, trait, value, parameters, endpoints, faults: checker.faults, novelties: checker.novelties };
}

function readParameters(value: NodeValue | undefined, checker: ExpressionChecker): Map<string, Parameter> {
  const parameters = new Map<string, Parameter>();
  if (!isObject(value)) checker.fault("`parameters` must be an object", "parameters");
  for (const [name, entry] of Object.entries(isObject(value) ? value : {})) {
    const refuse = (problem: string): unknown => checker.fault(`the parameter ${name} ${problem}`, "parameters", name);
    const spelling = `${fieldOf(entry, "type")}`.toLowerCase();
    const type = Object.hasOwn(PARAMETER_TYPES, spelling) ? PARAMETER_TYPES[spelling] : undefined;
    const parameter: Parameter = { ...(entry as object), type: type ?? "unknown" };
    if (!type) refuse("must be of the type string, boolean or stringArray");
    else if (parameter.default !== undefined && !parameter.required) refuse("has a default, so it must be required");
    else if (parameter.default !== undefined && typeOfValue(parameter.default) !== type)
      refuse("has a default of another type");
    parameters.set(name, parameter);
    checker.scope.set(name, type && !parameter.required ? `${type}?` : parameter.type);
  }
  return parameters;
}
