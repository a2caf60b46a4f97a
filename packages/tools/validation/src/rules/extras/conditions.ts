import { type Rule, traitValue } from "@swage/model";
import { infer, problemId } from "../../jmespath/infer";
import { typeOfShape } from "../../jmespath/types";

const trait = "smithy.contracts#conditions";

export const conditionsTrait: Rule = {
  id: "ConditionsTrait",
  check({ index, report, danger }) {
    for (const holder of index.withTrait(trait)) {
      const input = typeOfShape("target" in holder ? index.targetOf(holder) : holder, index);
      for (const [name, { expression }] of Object.entries(
        traitValue<Record<string, { expression: string }>>(holder, trait) ?? {},
      )) {
        const { tree, type, problems } = infer(expression, input);
        const details = { trait, path: [name, "expression"] };
        for (const problem of problems) {
          const id = tree ? problemId(problem, "ConditionsTrait.", name) : "Model";
          report(problem.severity, holder, `the condition ${name} cannot work: ${problem.message}`, { ...details, id });
        }
        if (tree && type.kind !== "boolean")
          danger(holder, `the condition ${name} must give a boolean, but gives ${type.kind}`, details);
      }
    }
  },
};
