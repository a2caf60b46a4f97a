import { nameOf, type RuleContext } from "@swage/model";
import type { Linter } from "./linter";
import { fieldsOf, ownShapes } from "./shapes";

export const repeatedShapeName: Linter = {
  name: "RepeatedShapeName",
  configure: (settings) => repeats(settings.flag("exactMatch") ?? false),
};

/** The same linter by its older name, which has no settings. */
export const stutteredShapeName: Linter = { name: "StutteredShapeName", configure: () => repeats(false) };

function repeats(exactly: boolean): (context: RuleContext) => void {
  return ({ model, warning }) => {
    for (const shape of ownShapes(model)) {
      const name = nameOf(shape.id);
      for (const member of fieldsOf(shape)) {
        const part = exactly ? member.name : member.name.slice(0, name.length);
        if (part.toLowerCase() !== name.toLowerCase()) continue;
        warning(member, `the member ${member.name} repeats the name of its ${shape.type}, ${name}`);
      }
    }
  };
}
