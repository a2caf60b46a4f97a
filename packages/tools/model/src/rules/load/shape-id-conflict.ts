import type { Holder } from "@swage/shapes";
import { formatLocation } from "../../diagnostics";
import { clashes } from "../groups";
import type { Rule } from "../rule";

/** No two shapes or members may have ids that differ only in case. */
export const shapeIdConflict: Rule = {
  id: "ShapeIdConflict",
  stage: "traits",
  check({ model, index, error }) {
    const report = (group: readonly Holder[]): void => {
      group.forEach((holder, at) => {
        const other = group[at === 0 ? 1 : 0];
        const message = `${holder.id} differs only in case from ${other.id} at ${formatLocation(other.location)}`;
        error(holder, message, { onLoad: at > 0 ? "error" : undefined });
      });
    };
    const alike = clashes(model.shapes.values(), ({ id }) => id.toLowerCase());
    alike.forEach(report);
    for (const shape of index.shapes) {
      if (!("members" in shape) || shape.members.size < 2) continue;
      clashes(shape.members.values(), ({ name }) => name.toLowerCase()).forEach(report);
    }
  },
};
