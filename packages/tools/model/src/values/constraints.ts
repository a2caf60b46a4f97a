import { encodeUtf8 } from "@swage/codec";
import { compareNumbers } from "@swage/schema";
import { graphOf, SelectorSyntaxError } from "@swage/selector";
import {
  asList,
  asText,
  type DataShape,
  fieldOf,
  formatJson,
  type Holder,
  isNumber,
  isObject,
  isShapeId,
  type NodeValue,
} from "@swage/shapes";
import { isBuiltin } from "../builtin/shapes";
import { listed } from "../rules/groups";
import type { ModelIndex } from "../rules/model-index";
import { isString, membersOf, traitValue } from "../rules/traits";
import type { Test } from "./forms";
import { patternTest } from "./patterns";
import type { Fault, ValueOptions } from "./problem";

/** The tests that the constraint traits of a member, or of `shape` itself, put on a value of the right form. */
export function constraintTests(holder: Holder, shape: DataShape, index: ModelIndex, options: ValueOptions): Test[] {
  const { loading, unconstrained, allowConstraintErrors } = options;
  const tests: Test[] = [];
  if (holder === shape && (shape.type === "enum" || shape.type === "intEnum")) {
    tests.push(choiceTest(membersOf(shape).map((member) => traitValue(member, "enumValue") ?? null)));
  }
  if (unconstrained) return tests;
  const severity = allowConstraintErrors ? "WARNING" : undefined;
  for (const [id, { value }] of holder.traits) {
    if (id === "smithy.api#length") tests.push(lengthTest(value, shape, options));
    else if (id === "smithy.api#range") tests.push(rangeTest(value, holder === shape ? "Target" : "Member", options));
    else if (id === "smithy.api#pattern" && isString(shape) && typeof value === "string") {
      if (loading && !isBuiltin(holder)) continue;
      const matches = index.once(testOf, value);
      tests.push((text) =>
        matches(text as string) === false ? { message: `must match ${value}`, severity } : undefined,
      );
    } else if (loading) continue;
    else if (id === "smithy.api#enum")
      tests.push(choiceTest(asList(value).map((entry) => fieldOf(entry, "value") ?? null)));
    else if (id === "smithy.api#uniqueItems") tests.push(uniqueTest);
    else if (id === "smithy.api#idRef" && isString(shape)) tests.push(referenceTest(value, index));
  }
  return tests;
}

const testOf = (_: ModelIndex, pattern: string): ReturnType<typeof patternTest> => patternTest(pattern);

function choiceTest(choices: readonly NodeValue[]): Test {
  const allowed = new Set(choices);
  return (value) => {
    if (allowed.has(value)) return undefined;
    return { kind: "choice", message: `must be one of ${listed(choices.map((choice) => formatJson(choice)))}` };
  };
}

/** A bound of @length or @range, as text. A range's may be given as a string. */
export function boundOf(trait: NodeValue | undefined, name: "min" | "max"): string | undefined {
  const bound = fieldOf(trait, name);
  return isNumber(bound) || /^-?\d+(\.\d+)?([eE][+-]?\d+)?$/.test(asText(bound) ?? "") ? `${bound}` : undefined;
}

function lengthTest(trait: NodeValue, { type }: DataShape, { base64, allowConstraintErrors }: ValueOptions): Test {
  const [min, max] = [Number(boundOf(trait, "min")), Number(boundOf(trait, "max"))];
  const severity = allowConstraintErrors && type !== "list" ? "WARNING" : undefined;
  const lengthOf = (value: NodeValue): number => {
    if (typeof value !== "string")
      return Array.isArray(value) || isObject(value) ? Object.keys(value).length : Number.NaN;
    if (type !== "blob") return [...value].length;
    return base64 ? Math.floor((value.replace(/=/g, "").length * 3) / 4) : encodeUtf8(value).length;
  };
  return (value) => {
    const length = lengthOf(value);
    if (length > max) return { kind: "length", severity, message: `must have a length of at most ${max}` };
    if (!(length < min)) return undefined;
    return {
      kind: "length",
      severity,
      message: min === 1 ? "must not be empty" : `must have a length of at least ${min}`,
    };
  };
}

function rangeTest(trait: NodeValue, owner: string, { allowConstraintErrors, allowZero }: ValueOptions): Test {
  const [min, max] = [boundOf(trait, "min"), boundOf(trait, "max")];
  return (value) => {
    const severity = allowConstraintErrors || (allowZero && value === 0) ? "WARNING" : undefined;
    if (value === "NaN") return { severity, message: "cannot be NaN, since it has a @range" };
    if (!isNumber(value) && !/^-?(\d|Infinity)/.test(asText(value) ?? "")) return undefined;
    const compare = (bound: string): number =>
      `${value}`.endsWith("Infinity") ? Number(value) : compareNumbers(`${value}`, bound);
    const broken = (rule: string): Fault => ({ severity, subId: `${owner}.InvalidRange`, message: `must be ${rule}` });
    if (min !== undefined && compare(min) < 0) return broken(`at least ${min}`);
    return max !== undefined && compare(max) > 0 ? broken(`at most ${max}`) : undefined;
  };
}

/** The same text for values that are equal, whatever the order of their keys. */
function canonical(value: NodeValue): string {
  if (Array.isArray(value)) return `[${value.map(canonical)}]`;
  if (!isObject(value)) return formatJson(value);
  const keys = Object.keys(value).sort();
  return `{${keys.map((key) => `${JSON.stringify(key)}:${canonical(value[key])}`)}}`;
}

const uniqueTest: Test = (value) => {
  const seen = new Set<string>();
  const twice = asList(value)
    .map(canonical)
    .find((item) => seen.size === seen.add(item).size);
  return twice === undefined ? undefined : { message: `must have unique items, but has ${twice} twice` };
};

function referenceTest(trait: NodeValue, index: ModelIndex): Test {
  const selector = index.selector(asText(fieldOf(trait, "selector")) ?? "*");
  const own = asText(fieldOf(trait, "errorMessage"));
  const broken = (problem: string): Fault => ({ message: own === undefined ? problem : `${problem}: ${own}` });
  return (value) => {
    const id = value as string;
    if (!isShapeId(id)) return { kind: "form", message: `must be an absolute shape id, not ${JSON.stringify(id)}` };
    const shape = graphOf(index.model).get(id);
    if (!shape) return fieldOf(trait, "failWhenMissing") === true ? broken(`names the unknown shape ${id}`) : undefined;
    if (selector instanceof SelectorSyntaxError || selector.matcher(index.model)(shape)) return undefined;
    return broken(`names ${id}, which does not match \`${selector.text}\``);
  };
}
