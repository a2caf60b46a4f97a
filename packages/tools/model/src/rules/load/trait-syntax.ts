import { SelectorSyntaxError } from "@swage/selector";
import {
  asList,
  asText,
  fieldOf,
  type Holder,
  isIdentifier,
  isObject,
  isShapeId,
  type NodeValue,
  type OperationShape,
  traitName,
} from "@swage/shapes";
import type { ValuePath } from "../../events";
import { patternFault } from "../../values/patterns";
import { describeProblem } from "../../values/problem";
import { hostPrefixOf, uriOf } from "../http";
import type { ModelIndex } from "../model-index";
import type { Rule } from "../rule";
import { traitId, traitValue } from "../traits";

type Fault = readonly [path: ValuePath, message: string];
type Check = (value: NodeValue, holder: Holder, index: ModelIndex) => Fault[];

const entriesOf = (value: NodeValue): [string, NodeValue][] => (isObject(value) ? Object.entries(value) : []);

const bounded: Check = (value) =>
  isObject(value) && value.min === undefined && value.max === undefined ? [[[], "must have a min or a max"]] : [];

function selectorAt(value: NodeValue, index: ModelIndex, ...path: ValuePath): Fault[] {
  const text = asText(fieldOf(value, "selector"));
  const selector = text === undefined ? undefined : index.selector(text);
  return selector instanceof SelectorSyntaxError ? [[[...path, "selector"], `is no selector: ${selector.reason}`]] : [];
}

const templateAt = (key: string, template: unknown): Fault[] =>
  typeof template === "string" ? [[[key], template]] : [];

/** No client can be made with these. */
const STOP_A_LOAD: { readonly [trait: string]: Check } = {
  length: bounded,
  range: bounded,
  http: (_, holder, index) => templateAt("uri", uriOf(holder as OperationShape, index)),
  endpoint: (_, holder) => templateAt("hostPrefix", hostPrefixOf(holder as OperationShape)),
  "smithy.rules#endpointRuleSet": (value) => (isObject(value) ? [] : [[[], "must be an object"]]),
};

const OTHERS: { readonly [trait: string]: Check } = {
  trait: (value, _, index) => selectorAt(value, index),
  idRef: (value, _, index) => selectorAt(value, index),
  traitValidators: (value, _, index) => entriesOf(value).flatMap(([id, entry]) => selectorAt(entry, index, id)),
  pattern(value) {
    const fault = typeof value === "string" && patternFault(value);
    return fault ? [[[], `is no regular expression: ${fault}`]] : [];
  },
  externalDocumentation: (value) =>
    entriesOf(value).flatMap(([title, url]): Fault[] =>
      typeof url === "string" && !/^\s*(https?|ftp|file|mailto|jar):/i.test(url) ? [[[title], "must be a URL"]] : [],
    ),
  references: (value) =>
    asList(value).flatMap((reference, at) =>
      ["resource", "service"].flatMap((key): Fault[] => {
        const id = asText(fieldOf(reference, key));
        return id === undefined || isShapeId(id) || isIdentifier(id) ? [] : [[[at, key], "must be a shape id"]];
      }),
    ),
  "aws.api#arn": (value) =>
    asText(fieldOf(value, "template"))?.startsWith("/") ? [[["template"], "must not start with `/`"]] : [],
};

/** What the shape of a built-in trait cannot say of its value: a URI, selector or the like must parse. */
export const traitSyntax: Rule = {
  id: "Model",
  stage: "syntax",
  check({ index, loading, error }) {
    for (const [trait, check] of Object.entries(loading ? STOP_A_LOAD : { ...STOP_A_LOAD, ...OTHERS })) {
      for (const holder of index.withTrait(trait)) {
        for (const [path, message] of check(traitValue(holder, trait) ?? null, holder, index)) {
          const problem = describeProblem({ path, message, atKey: undefined });
          error(holder, traitName(traitId(trait)) + problem, { trait, path, onLoad: "error" });
        }
      }
    }
  },
};
