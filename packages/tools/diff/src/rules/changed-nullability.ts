import { type MemberShape, type Model, rootOf, type Shape } from "@swage/model";
import { changeOf, changesOf, type ShapeChange } from "../differences";
import type { DiffContext, DiffRule } from "../rule";

const INPUT = "smithy.api#input";
const DEFAULT = "smithy.api#default";

type Cause = readonly [id: string, severity: "ERROR" | "DANGER" | "WARNING", reason: string];

const has = (shape: Shape | MemberShape | undefined, trait: string): boolean =>
  shape?.traits.has(`smithy.api#${trait}`) ?? false;
const containerOf = (model: Model, { id }: MemberShape): Shape | undefined => model.shapes.get(rootOf(id));

/** Whether a client's type for the member allows it to be absent. */
function isNullable(model: Model, member: MemberShape): boolean {
  const container = containerOf(model, member);
  if (container?.type !== "structure") return member.name !== "key" && has(container, "sparse");
  if (has(member, "clientOptional") || has(container, "input")) return true;
  return !has(member, "required") && (member.traits.get(DEFAULT)?.value ?? null) === null;
}

export const changedNullability: DiffRule = {
  id: "ChangedNullability",
  check(context) {
    for (const change of candidates(context.changed)) {
      const { before, after } = change;
      const nullable = isNullable(context.model, after);
      if (nullable === isNullable(context.oldModel, before)) continue;
      const what = `${after.name} is ${nullable ? "now" : "no longer"} optional for clients`;
      const causes = [...causesOf(context, change)];
      if (causes.length === 0) context.error(after, what);
      for (const [id, severity, reason] of causes)
        context.report(severity, after, `${what}: ${reason}`, { id: `ChangedNullability.${id}` });
    }
  },
};

/** The members that changed, and those of a structure that gained or lost @input. */
function candidates(changed: readonly ShapeChange[]): Iterable<ShapeChange<MemberShape>> {
  const found = new Map(changesOf(changed, "member").map((change) => [change.after, change]));
  for (const { before, after } of changesOf(changed, "structure").filter(({ traits }) => traits.has(INPUT))) {
    for (const [name, member] of after.members) {
      const old = before.members.get(name);
      if (old) found.set(member, changeOf(old, member));
    }
  }
  return found.values();
}

function* causesOf({ oldModel, model }: DiffContext, { before, after }: ShapeChange<MemberShape>): Generator<Cause> {
  const added = (trait: string): boolean => !has(before, trait) && has(after, trait);
  const removed = (trait: string): boolean => has(before, trait) && !has(after, trait);
  const wasInput = has(containerOf(oldModel, before), "input");
  const isInput = has(containerOf(model, after), "input");
  const type = model.shapes.get(after.target)?.type;
  const required = (id: string, reason: string): Cause =>
    type === "structure" || type === "union"
      ? [
          `${id}.StructureOrUnion`,
          "WARNING",
          `${reason}. That is safe with generators that keep every ${type} optional`,
        ]
      : [id, "ERROR", reason];

  if (wasInput && !isInput) yield ["RemovedInputTrait", "ERROR", "its structure lost @input"];
  else if (isInput && !wasInput) yield ["AddedInputTrait", "DANGER", "its structure gained @input"];
  else {
    if (has(before, "required") && has(after, "required")) {
      if (added("clientOptional")) yield ["AddedClientOptionalTrait", "ERROR", "@clientOptional was added"];
      if (removed("clientOptional")) yield ["RemovedClientOptionalTrait", "ERROR", "@clientOptional was removed"];
    }
    if (added("required") && !has(after, "clientOptional")) yield required("AddedRequiredTrait", "@required was added");
    if (added("default") && !removed("required"))
      yield ["AddedDefaultTrait", "ERROR", "@default was added, and not in place of @required"];
    if (removed("required") && !has(after, "default") && !has(before, "clientOptional")) {
      yield required("RemovedRequiredTrait", "@required was removed, with no @default in its place");
    }
  }
  const [old, now] = [before, after].map(({ traits }) => traits.get(DEFAULT)?.value);
  if (old === undefined || now === undefined || (old === null) === (now === null)) return;
  yield now === null
    ? ["AddedNullDefault", "ERROR", "its @default became null"]
    : ["RemovedNullDefault", "ERROR", "its @default is no longer null"];
}
