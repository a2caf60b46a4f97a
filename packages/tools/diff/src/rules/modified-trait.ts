import { asList, definitionOf, isObject, type MemberShape, type Model, type Shape, type ValuePath } from "@swage/model";
import type { TraitChange } from "../differences";
import { partsOf } from "../parts";
import type { DiffRule } from "../rule";
import { describeChange, kindOfChange } from "../values";
import { breakingChangesOf } from "./trait-breaking-change";

interface Policy {
  readonly severity: "ERROR" | "DANGER" | "WARNING" | "NOTE";
  /** `const` stands for all three kinds of change. */
  readonly change: string;
}

type Finding = TraitChange & { readonly path: ValuePath; readonly policies: readonly Policy[] };

const UNKNOWN: readonly Policy[] = [{ severity: "WARNING", change: "const" }];
const USUAL: readonly Policy[] = [
  { severity: "NOTE", change: "add" },
  { severity: "NOTE", change: "update" },
  { severity: "WARNING", change: "remove" },
];

const tagsOf = ({ traits }: Shape | MemberShape): unknown[] => asList(traits.get("smithy.api#tags")?.value);

function taggedPolicies(holder: Shape | MemberShape): Policy[] {
  return tagsOf(holder).flatMap((tag) => {
    const [, level, change] = /^diff\.(error|danger|warning)\.(add|remove|update|const)$/.exec(`${tag}`) ?? [];
    return level ? [{ severity: level.toUpperCase() as Policy["severity"], change }] : [];
  });
}

export const modifiedTrait: DiffRule = {
  id: "ModifiedTrait",
  check({ changed, model, report }) {
    for (const { after: shape, traits } of changed) {
      for (const [trait, change] of traits) {
        // ChangedNullability judges @required.
        if (trait === "smithy.api#required") continue;
        for (const { before, after, path, policies } of findings(model, definitionOf(model, trait), change)) {
          const kind = kindOfChange(before, after);
          if (!kind) continue;
          for (const { severity } of policies.filter(
            ({ change }) => change === "const" || change === kind.toLowerCase(),
          )) {
            report(severity, shape, describeChange(trait, path, before, after), {
              id: `ModifiedTrait.${kind}.${trait}`,
              trait,
            });
          }
        }
      }
    }
  },
};

function findings(model: Model, definition: Shape | undefined, change: TraitChange): Finding[] {
  if (!definition) return [{ ...change, path: [], policies: UNKNOWN }];
  const whole = { ...change, path: [], policies: taggedPolicies(definition) };
  if (tagsOf(definition).includes("diff.contents")) return [whole, ...contents(model, definition, change, [])];
  return [
    whole.policies.length > 0 || breakingChangesOf(definition).length > 0 ? whole : { ...whole, policies: USUAL },
  ];
}

/** Each part of a value that both sides have, with the tags of the member that it is a value of. */
function* contents(model: Model, shape: Shape | undefined, change: TraitChange, path: ValuePath): Generator<Finding> {
  const hasParts = shape?.type === "list" ? Array.isArray : isObject;
  if (!shape || !("members" in shape) || !hasParts(change.before) || !hasParts(change.after)) return;
  for (const member of shape.members.values()) {
    if (shape.type === "map" && member.name === "key") continue;
    const policies = taggedPolicies(member);
    for (const part of partsOf(shape, member, change)) {
      const inner = [...path, part.key];
      yield { ...part, path: inner, policies };
      yield* contents(model, definitionOf(model, member.target), part, inner);
    }
  }
}
