import {
  groupBy,
  type Holder,
  isString,
  type MemberShape,
  type ModelIndex,
  type NodeValue,
  type OperationShape,
  type Rule,
  rootOf,
  traitValue,
} from "@swage/model";
import { infer, type PathNode } from "../../jmespath/infer";
import { typeOfShape } from "../../jmespath/types";
import { type RuleType, typeOfValue } from "./language";

const STATIC = "smithy.rules#staticContextParams";
const PATHS = "smithy.rules#operationContextParams";
const MEMBER = "smithy.rules#contextParam";

/** A place where an operation gives an endpoint parameter its value. */
export interface Binding {
  readonly name: string;
  /** Undefined where no parameter can have such a value. */
  readonly type: RuleType | undefined;
  readonly holder: Holder;
  /** As event ids name the trait. */
  readonly kind: "StaticContextParams" | "OperationContextParams" | "ContextParam";
  readonly trait: string;
}

export function bindingsOf(operation: OperationShape, index: ModelIndex): Binding[] {
  const bindings: Binding[] = [];
  const input = index.get(operation.input);
  const typeOf = (kind: string): RuleType | undefined => (/^(string|boolean|array)$/.test(kind) ? kind : undefined);
  for (const [name, { value }] of Object.entries(
    traitValue<Record<string, { value: NodeValue }>>(operation, STATIC) ?? {},
  )) {
    bindings.push({ name, type: typeOfValue(value), holder: operation, kind: "StaticContextParams", trait: STATIC });
  }
  for (const [name, { path }] of Object.entries(traitValue<Record<string, { path: string }>>(operation, PATHS) ?? {})) {
    const type = typeOf(infer(path, typeOfShape(input, index)).type.kind);
    bindings.push({ name, type, holder: operation, kind: "OperationContextParams", trait: PATHS });
  }
  for (const member of index.once(contextMembers, undefined).get(operation.input) ?? []) {
    const { name } = traitValue<{ name: string }>(member, MEMBER) as { name: string };
    const target = index.targetOf(member);
    const type = isString(target) ? "string" : target?.type === "boolean" ? "boolean" : undefined;
    bindings.push({ name, type, holder: member, kind: "ContextParam", trait: MEMBER });
  }
  return bindings;
}

function contextMembers(index: ModelIndex): Map<string, MemberShape[]> {
  return groupBy(index.membersWith(MEMBER), ({ id }) => rootOf(id));
}

export const staticContextParamsTrait: Rule = {
  id: "StaticContextParamsTrait",
  check({ index, error }) {
    for (const [operation, parameters] of index.uses<"operation", Record<string, { value: NodeValue }>>(
      "operation",
      STATIC,
    )) {
      for (const [name, { value }] of Object.entries(parameters)) {
        if (!typeOfValue(value))
          error(operation, `${name} must be a string, a boolean or an array of strings`, {
            trait: STATIC,
            path: [name, "value"],
          });
      }
    }
  },
};

const ALLOWED = /^(Field|Subexpression|Pipe|Projection|ValueProjection|Flatten|MultiSelectList|Identity|Current)$/;

function isInSubset({ type, name, children = [] }: PathNode): boolean {
  return (ALLOWED.test(type) || (type === "Function" && name === "keys")) && children.every(isInSubset);
}

export const operationContextParamsTrait: Rule = {
  id: "OperationContextParamsTrait",
  check({ index, error }) {
    for (const [operation, parameters] of index.uses<"operation", Record<string, { path: string }>>(
      "operation",
      PATHS,
    )) {
      for (const [name, { path }] of Object.entries(parameters)) {
        const refuse = (problem: string): void =>
          error(operation, `the path \`${path}\` of ${name} ${problem}`, { trait: PATHS, path: [name, "path"] });
        const { tree, problems } = infer(path, typeOfShape(index.get(operation.input), index));
        if (problems.length > 0) refuse(`cannot work: ${problems.map(({ message }) => message).join(", and ")}`);
        if (tree && !isInSubset(tree)) refuse("may have only names, `*`, `[*]`, `[]`, lists in brackets and `keys`");
      }
    }
  },
};
