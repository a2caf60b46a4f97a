import { type EventDetails, hasTrait, type Rule, type RuleContext, traitValue } from "@swage/model";
import { byId } from "@swage/selector";
import { bindingsOf } from "./context-params";
import { type RuleType, typeOfValue } from "./language";
import { type RuleSet, ruleSetsOf } from "./rule-sets";
import { TESTS, testCasesOf } from "./tests";

const CLIENT = "smithy.rules#clientContextParams";

const idOf = (kind: string): string => `RuleSetParameter.${kind}`;

/** The parameters of endpoint rules must be just those that the model binds, and that its tests set. */
export const ruleSetParameter: Rule = {
  id: "RuleSetParameter",
  check(context) {
    for (const rules of ruleSetsOf(context.index)) {
      checkNames(rules, checkBindings(rules, context), context);
      if (hasTrait(rules.service, TESTS)) checkTests(rules, context);
    }
  },
};

/** Gives the type of each parameter that the model binds. */
function checkBindings({ service, parameters }: RuleSet, { index, error }: RuleContext): Map<string, RuleType> {
  const options = Object.entries(traitValue<Record<string, { type: string }>>(service, CLIENT) ?? {});
  const types = new Map(options.map(([name, { type }]) => [name, type]));
  const needed = [...parameters].filter(
    ([name, each]) => each.required && each.default === undefined && !each.builtIn && !types.has(name),
  );
  for (const operation of index.operationsOf(service).toSorted(byId)) {
    const bindings = bindingsOf(operation, index);
    for (const { name, type, holder, kind, trait } of bindings) {
      const earlier = types.get(name) ?? type;
      if (!type) {
        if (kind === "ContextParam")
          error(holder, `a member that gives ${name} its value must target a string or boolean`, {
            id: idOf(`${kind}.UnsupportedType`),
            trait,
          });
      } else if (earlier === type) types.set(name, type);
      else
        error(holder, `${name} is of the type ${type} here, but ${earlier} elsewhere`, {
          id: idOf(`${kind}.InconsistentType`),
          trait,
        });
    }
    for (const [name] of needed) {
      if (bindings.some((binding) => binding.name === name)) continue;
      error(operation, `${operation.id} gives no value to the required endpoint parameter ${name}`, {
        id: idOf("Operation.RequiredMissing"),
      });
    }
  }
  return types;
}

function checkNames(
  { service, trait, parameters }: RuleSet,
  bound: ReadonlyMap<string, RuleType>,
  { error }: RuleContext,
): void {
  for (const [name, { type, builtIn }] of parameters) {
    const at = (kind: string): EventDetails => ({
      id: idOf(`RuleSet.${kind}`),
      trait,
      path: ["parameters", name],
      atKey: true,
    });
    if (builtIn !== undefined) continue;
    if (!bound.has(name))
      error(service, `nothing in the model gives the endpoint parameter ${name} a value`, at("UnmatchedName"));
    else if (bound.get(name) !== type)
      error(
        service,
        `${name} is of the type ${type} in the rules, but ${bound.get(name)} in the model`,
        at("TypeMismatch"),
      );
  }
  for (const name of bound.keys()) {
    if (!parameters.has(name))
      error(service, `the model gives ${name} a value, but the rules have no such parameter`, {
        id: idOf("RuleSet.UnmatchedName"),
        trait,
        path: ["parameters"],
        atKey: true,
      });
  }
}

function checkTests({ service, trait, parameters }: RuleSet, { error, danger }: RuleContext): void {
  const cases = testCasesOf(service);
  const uses = new Map<string, number>();
  for (const [at, { params = {} }] of cases.entries()) {
    for (const name in params) {
      const type = parameters.get(name)?.type;
      uses.set(name, (uses.get(name) ?? 0) + 1);
      if (type ? typeOfValue(params[name]) === type : uses.get(name) !== 1) continue;
      const details = {
        id: idOf(`TestCase.${type ? "TypeMismatch" : "Undefined"}`),
        trait: TESTS,
        path: ["testCases", at, "params", name],
      };
      error(
        service,
        type ? `the endpoint parameter ${name} is of the type ${type}` : `the rules have no parameter ${name}`,
        details,
      );
    }
  }
  for (const [name, parameter] of parameters) {
    const at = (kind: string): EventDetails => ({
      id: idOf(`TestCase.${kind}`),
      trait,
      path: ["parameters", name],
      atKey: true,
    });
    if (!uses.has(name)) danger(service, `no endpoint test sets the parameter ${name}`, at("Unused"));
    if (parameter.required && parameter.default === undefined && (uses.get(name) ?? -1) < cases.length) {
      error(service, `each endpoint test must set the required parameter ${name}`, at("RequiredMissing"));
    }
  }
}
