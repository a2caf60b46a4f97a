import type { Linter } from "./linter";
import { fieldsOf, ownShapes } from "./shapes";

export const missingClientOptionalTrait: Linter = {
  name: "MissingClientOptionalTrait",
  configure(settings) {
    const onAll = settings.flag("onRequiredOrDefault");
    const onAggregates = settings.flag("onRequiredStructureOrUnion");
    return ({ model, danger }) => {
      for (const member of ownShapes(model).flatMap(fieldsOf)) {
        const has = (trait: string): boolean => member.traits.has(`smithy.api#${trait}`);
        if (has("clientOptional")) continue;
        const type = model.shapes.get(member.target)?.type;
        if (onAll) {
          for (const trait of ["default", "required"].filter(has))
            danger(member, `a member with @${trait} needs @clientOptional too`);
        } else if (onAggregates && has("required") && (type === "structure" || type === "union")) {
          danger(
            member,
            `a required ${type} can never be given a default instead, so the member needs @clientOptional`,
          );
        }
      }
    };
  },
};
