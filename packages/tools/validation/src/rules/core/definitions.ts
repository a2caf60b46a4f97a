import {
  type Holder,
  isIdentifier,
  type ModelIndex,
  memberOf,
  type Rule,
  type Severity,
  type Shape,
  traitName,
  traitValue,
} from "@swage/model";
import type { Selector } from "@swage/selector";

/** The path of each of a trait's breaking changes must lead through the trait's members. */
export const traitBreakingChanges: Rule = {
  id: "TraitBreakingChanges",
  check({ index, error }) {
    for (const definition of index.withTrait("trait")) {
      const { breakingChanges = [] } = traitValue<{ breakingChanges?: { path?: string }[] }>(definition, "trait") ?? {};
      for (const [at, { path }] of breakingChanges.entries()) {
        const problem = path && problemWith(path, definition as Shape, index);
        if (problem)
          error(definition, `the path ${path} ${problem}`, { trait: "trait", path: ["breakingChanges", at, "path"] });
      }
    }
  },
};

function problemWith(pointer: string, definition: Shape, index: ModelIndex): string | undefined {
  const [start, ...steps] = pointer.replace(/^#/, "").split("/");
  if (start) return "must start with `/`";
  let shape = definition;
  for (const step of steps) {
    const next = index.targetOf(memberOf(shape, step));
    if (!next) return `leads nowhere: ${shape.id} has no member ${step}`;
    shape = next;
  }
  return undefined;
}

interface TraitValidator {
  readonly selector: string;
  readonly message?: string;
  readonly severity?: Exclude<Severity, "SUPPRESSED">;
}

/** Runs the selectors of each trait's @traitValidators from the shapes that have the trait. */
export const traitValidators: Rule = {
  id: "TraitValidators",
  check({ model, index, report, error }) {
    const trait = "traitValidators";
    const validatorsOf = (definition: Holder | undefined): [string, TraitValidator][] =>
      Object.entries(traitValue<Record<string, TraitValidator>>(definition, trait) ?? {});
    const isEventId = (id: string): boolean => id.split(".").every(isIdentifier);
    for (const definition of index.withTrait(trait)) {
      for (const [id] of validatorsOf(definition)) {
        if (!isEventId(id))
          error(definition, `${JSON.stringify(id)} is not an event id`, { trait, path: [id], atKey: true });
      }
    }
    for (const [applied, holders] of index.holders) {
      const validators = validatorsOf(index.get(applied));
      if (!validators.every(([id]) => isEventId(id))) continue;
      for (const [id, { selector, message, severity = "ERROR" }] of validators) {
        for (const holder of holders) {
          for (const shape of (index.selector(selector) as Selector).selectFrom(model, [holder])) {
            report(
              severity,
              shape,
              `${shape.id} does not suit ${traitName(applied)} on ${holder.id}${message ? `: ${message}` : ""}`,
              { id },
            );
          }
        }
      }
    }
  },
};
