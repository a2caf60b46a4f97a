import {
  asList,
  asText,
  definitionOf,
  fieldOf,
  type Model,
  type NodeValue,
  type Shape,
  type ValuePath,
} from "@swage/model";
import type { TraitChange } from "../differences";
import { partsOf } from "../parts";
import type { DiffRule } from "../rule";
import { describeChange, kindOfChange } from "../values";

const PAGINATED = "smithy.api#paginated";
const KINDS: Readonly<Record<string, readonly string[]>> = {
  add: ["Add"],
  remove: ["Remove"],
  update: ["Update"],
  presence: ["Add", "Remove"],
  any: ["Add", "Remove", "Update"],
};

export function breakingChangesOf(definition: Shape | undefined): NodeValue[] {
  return asList(fieldOf(definition?.traits.get("smithy.api#trait")?.value, "breakingChanges"));
}

/** Rules that a definition cannot state, since a rule with a path also holds when the whole trait is added. */
function furtherRules(trait: string, { before }: TraitChange): NodeValue[] {
  if (trait !== PAGINATED || before === undefined) return [];
  return ["/inputToken", "/outputToken"].map((path) => ({ change: "presence", path }));
}

export const traitBreakingChange: DiffRule = {
  id: "TraitBreakingChange",
  check({ changed, model, report }) {
    for (const { after: shape, traits } of changed) {
      for (const [trait, change] of traits) {
        const definition = definitionOf(model, trait);
        for (const rule of [...breakingChangesOf(definition), ...furtherRules(trait, change)]) {
          const [kinds = "", pointer = "", level, advice] = ["change", "path", "severity", "message"].map((key) =>
            asText(fieldOf(rule, key)),
          );
          // Removing a trait is judged by the rules without a path.
          if (!Object.hasOwn(KINDS, kinds) || (pointer !== "" && change.after === undefined)) continue;
          const severity = (["NOTE", "WARNING", "DANGER"] as const).find((each) => each === level) ?? "ERROR";
          for (const { path, before, after } of valuesAt(model, definition, pointer, change)) {
            const kind = kindOfChange(before ?? undefined, after ?? undefined);
            if (!kind || !KINDS[kinds].includes(kind)) continue;
            const message = `${describeChange(trait, path, before ?? undefined, after ?? undefined)}${advice ? `. ${advice}` : ""}`;
            report(severity, shape, message, { id: `TraitBreakingChange.${kind}.${trait}`, trait });
          }
        }
      }
    }
  },
};

/** The parts of a value that a JSON pointer of member names leads to. */
function valuesAt(
  model: Model,
  definition: Shape | undefined,
  pointer: string,
  change: TraitChange,
): (TraitChange & { path: ValuePath })[] {
  let found = [{ ...change, path: [] as ValuePath }];
  let shape = definition;
  for (const name of pointer.replace(/^#/, "").split("/").slice(1)) {
    if (name === "") break;
    const container = shape && "members" in shape ? shape : undefined;
    const member = container?.members.get(name);
    if (!container || !member) return [];
    found = found.flatMap((value) =>
      partsOf(container, member, value).map((part) => ({ ...part, path: [...value.path, part.key] })),
    );
    shape = definitionOf(model, member.target);
  }
  return found;
}
