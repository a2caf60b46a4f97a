import { membersOf, nameOf, UNIT } from "@swage/model";
import { type AnyShape, graphOf, isMember, type ShapeGraph } from "@swage/selector";
import { changesOf } from "../differences";
import type { DiffContext, DiffRule } from "../rule";

const isSensitive = (shape: AnyShape | undefined): boolean => shape?.traits.has("smithy.api#sensitive") ?? false;

export const removedSensitive: DiffRule = {
  id: "RemovedSensitive",
  check(context) {
    const { changed, model, warning } = context;
    const graph = graphOf(model);
    const judge = (shape: AnyShape, subject: string, oldId: string, newId: string): void => {
      if (oldId !== newId && uncovers(context, oldId, newId) && isExposed(graph, shape)) {
        warning(shape, `${subject} held a @sensitive value as ${oldId}, and shows it as ${newId}`);
      }
    };
    for (const { before, after } of changed) {
      if (isSensitive(before) && holdsPlainValue(graph, after) && isExposed(graph, after)) {
        warning(after, `${nameOf(after.id)} is no longer @sensitive, so its values may show in logs and errors`);
      }
    }
    for (const { before, after } of changesOf(changed, "member")) judge(after, after.name, before.target, after.target);
    for (const { before, after } of changesOf(changed, "operation")) {
      for (const side of ["input", "output"] as const) judge(after, `the ${side}`, before[side], after[side]);
    }
  },
};

/** Whether some part of a value of the shape is not within a sensitive one. */
function holdsPlainValue(graph: ShapeGraph, start: AnyShape): boolean {
  const shapes = new Set([start]);
  for (const shape of shapes) {
    if (isSensitive(shape) || shape.id === UNIT) continue;
    if (!isMember(shape) && !["structure", "union", "list", "map"].includes(shape.type)) return true;
    graph.forEachNeighbor(shape, ["member", "target"], (inner) => shapes.add(inner));
  }
  return false;
}

/** Whether the shape is used anywhere but within a sensitive one. One that nothing holds counts as used. */
function isExposed(graph: ShapeGraph, start: AnyShape): boolean {
  const shapes = new Set([start]);
  for (const shape of shapes) {
    if (isSensitive(shape)) continue;
    const edges = graph.edgesTo(shape, ["member", "target", "input", "output", "error"]);
    if (edges.length === 0) return true;
    for (const { from } of edges) shapes.add(from);
  }
  // Shapes that only hold each other have no sensitive one above them.
  return ![...shapes].some(isSensitive);
}

/** Whether a value that was sensitive in one shape is plain at the same place in the shape that replaced it. */
function uncovers({ oldModel, model }: DiffContext, oldId: string, newId: string): boolean {
  const pending = new Map([[`${oldId} ${newId}`, [oldId, newId]]]);
  for (const [oldId, newId] of pending.values()) {
    const [old, now] = [oldModel.shapes.get(oldId), model.shapes.get(newId)];
    // A shape that both models use here is judged on its own.
    if (!now || oldId === newId || isSensitive(now)) continue;
    if (isSensitive(old) && holdsPlainValue(graphOf(model), now)) return true;
    for (const { name, target } of membersOf(old)) {
      const twin = "members" in now && now.members.get(name);
      if (twin) pending.set(`${target} ${twin.target}`, [target, twin.target]);
    }
  }
  return false;
}
