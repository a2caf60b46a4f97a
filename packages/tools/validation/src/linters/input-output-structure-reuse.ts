import { nameOf } from "@swage/model";
import type { Linter } from "./linter";
import { isOwn, ownOperations } from "./shapes";

export const inputOutputStructureReuse: Linter = {
  name: "InputOutputStructureReuse",
  configure:
    () =>
    ({ model, warning }) => {
      for (const operation of ownOperations(model)) {
        for (const [side, label] of [
          ["input", "Input"],
          ["output", "Output"],
        ] as const) {
          const shape = model.shapes.get(operation[side]);
          if (!shape || !isOwn(model, shape) || shape.traits.has(`smithy.api#${side}`)) continue;
          warning(shape, `the ${side} of ${operation.id} lacks @${side}, which would keep it to that one use`, {
            id: `InputOutputStructureReuse.${label}.${nameOf(operation.id)}`,
          });
        }
      }
    },
};
