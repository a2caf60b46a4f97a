import { type DataShape, type MemberShape, nameOf, type Severity } from "@swage/model";
import { applySuppressions, isAtLeast } from "@swage/validation";
import { changeOf, changesOf, type ShapeChange } from "../differences";
import type { DiffRule } from "../rule";
import { type DiffContext, runDiffRules } from "../rule";

/** Generated code has a type of their name. */
const NAMED = ["structure", "union", "enum", "intEnum"];

/** `rules` judge the new target as if it were a new version of the old one. */
export function changedMemberTarget(rules: readonly DiffRule[]): DiffRule {
  return {
    id: "ChangedMemberTarget",
    check(context) {
      for (const { before, after } of changesOf(context.changed, "member")) {
        if (before.target === after.target) continue;
        const what = `the target of ${nameOf(after.id)} changed from ${before.target} to ${after.target}`;
        const changed = compareTargets(context, before, after);
        if (typeof changed === "string") {
          context.error(after, `${what}: ${changed}`);
          continue;
        }
        const { oldModel, model } = context;
        const events = applySuppressions(
          model,
          runDiffRules(rules, oldModel, model, { added: [], removed: [], changed }),
        );
        const reaches = (least: Severity): boolean => events.some(({ severity }) => isAtLeast(severity, least));
        const severity = (["ERROR", "DANGER"] as const).find(reaches) ?? "WARNING";
        const effects = events.map(({ severity, message }) => `\n- ${severity.toLowerCase()}: ${message}`).join("");
        context.report(
          severity,
          after,
          `${what}${severity === "WARNING" ? ", which is compatible" : ""}${effects && ". In effect:"}${effects}`,
        );
      }
    },
  };
}

/** The pairs of shapes and members that stand in each other's place, through lists and maps. Or why they cannot. */
function compareTargets(
  { oldModel, model }: DiffContext,
  before: MemberShape,
  after: MemberShape,
): ShapeChange[] | string {
  const changes: ShapeChange[] = [];
  const pending = new Map([[`${before.target} ${after.target}`, [before.target, after.target]]]);
  for (const [oldId, newId] of pending.values()) {
    const [old, now] = [oldModel.shapes.get(oldId), model.shapes.get(newId)] as (DataShape | undefined)[];
    if (!old || !now || oldId === newId) continue;
    if (old.type !== now.type) return `the ${now.type} ${newId} cannot stand for the ${old.type} ${oldId}`;
    if (NAMED.includes(old.type) || old.traits.has("smithy.api#enum"))
      return `generated code names a type after ${oldId}`;
    changes.push(changeOf(old, now));
    for (const [name, member] of old.members) {
      const twin = now.members.get(name);
      if (!twin) continue;
      changes.push(changeOf(member, twin));
      pending.set(`${member.target} ${twin.target}`, [member.target, twin.target]);
    }
  }
  return changes;
}
