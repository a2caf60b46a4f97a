import {
  definitionOf,
  isObject,
  type Model,
  membersOf,
  type NodeValue,
  namespaceOf,
  type Shape,
  traitName,
  type ValuePath,
} from "@swage/model";
import type { Linter } from "./linter";
import { ownName, ownShapes } from "./shapes";
import { readAlternatives, usesDefaults } from "./words";

const TERMS = {
  master: ["primary", "parent", "main"],
  slave: ["secondary", "replica", "clone", "child"],
  blacklist: ["denyList"],
  whitelist: ["allowList"],
};

export const noninclusiveTerms: Linter = {
  name: "NoninclusiveTerms",
  configure(settings) {
    const given = readAlternatives(settings, "terms");
    const entries = [...(usesDefaults(settings, given.size) ? Object.entries(TERMS) : []), ...given];
    const terms = [...new Map(entries.map(([term, others]) => [term.toLowerCase(), others]))];
    const found = (text: string): [term: string, advice: string][] =>
      terms
        .filter(([term]) => text.toLowerCase().includes(term))
        .map(([term, others]) => [
          term,
          `has the term "${term}"${others.length > 0 ? `. Try ${others.join(", ")}` : ""}`,
        ]);

    return ({ model, warning }) => {
      const shapes = ownShapes(model);
      for (const namespace of new Set(shapes.map(({ id }) => namespaceOf(id)))) {
        for (const [term, advice] of found(namespace)) {
          warning(undefined, `the namespace ${namespace} ${advice}`, {
            id: `NoninclusiveTerms.Namespace.${namespace}.${term}`,
          });
        }
      }
      for (const shape of shapes.flatMap((shape) => [shape, ...membersOf(shape)])) {
        for (const [term, advice] of found(ownName(shape))) {
          warning(shape, `the name ${ownName(shape)} ${advice}`, { id: `NoninclusiveTerms.Shape.${term}` });
        }
        for (const [trait, { value }] of shape.traits) {
          // @references only repeats names, which are judged where they are defined.
          if (trait === "smithy.api#references") continue;
          for (const { text, path, atKey } of textsOf(model, value, definitionOf(model, trait), [])) {
            for (const [term, advice] of found(text)) {
              const place = path.length > 0 ? `.${path.join("/")}${atKey ? "/key" : ""}` : "";
              const id = `NoninclusiveTerms.Trait.${term}.${traitName(trait).slice(1)}${place}`;
              warning(shape, `the value of ${traitName(trait)} ${advice}`, { id, trait, path, atKey });
            }
          }
        }
      }
    };
  },
};

/** The strings of a value, and the keys that are not the names of its shape's members. */
function* textsOf(
  model: Model,
  value: NodeValue,
  shape: Shape | undefined,
  path: ValuePath,
): Generator<{ text: string; path: ValuePath; atKey?: true }> {
  if (typeof value === "string") yield { text: value, path };
  else if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) yield* textsOf(model, item, undefined, [...path, index]);
  } else if (isObject(value)) {
    for (const [key, item] of Object.entries(value)) {
      const member = membersOf(shape).find(({ name }) => name === key);
      if (!member) yield { text: key, path: [...path, key], atKey: true };
      yield* textsOf(model, item, member && definitionOf(model, member.target), [...path, key]);
    }
  }
}
