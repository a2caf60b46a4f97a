import { DEFAULT, equalValues, formatJson, isObject, type NodeValue, type Shape } from "@swage/shapes";
import { ValueChecker } from "../../values/checker";
import { isBase64 } from "../../values/forms";
import { reportProblems } from "../../values/report";
import type { Rule, RuleContext } from "../rule";
import { traitValue } from "../traits";

/** A default must be a value of its shape, and a member must repeat the default of its target. */
export const defaultTrait: Rule = {
  id: "DefaultTrait",
  stage: "traits",
  check(context) {
    const { index, loading, error, warning } = context;
    const checker = new ValueChecker(index, { loading, unconstrained: loading, allowZero: true });
    const details = { id: "DefaultTrait", trait: DEFAULT, onLoad: "error" } as const;
    for (const holder of index.withTrait(DEFAULT)) {
      const value = traitValue(holder, DEFAULT) ?? null;
      const shape = "target" in holder ? index.targetOf(holder) : holder;
      if (value === null) {
        const onLoad = shape?.type === "document" ? undefined : "error";
        if (shape === holder) error(holder, "@default can be null only on a member", { trait: DEFAULT, onLoad });
        continue;
      }
      const problems = checker.check(value, holder);
      if ((Array.isArray(value) || isObject(value)) && Object.keys(value).length > 0) {
        error(holder, "@default cannot be a list or map with entries", details);
        if (loading) continue;
      }
      reportProblems(context, holder, "@default", problems, details);
      if (shape?.type === "blob" && typeof value === "string" && !isBase64(value)) {
        warning(holder, "the @default of a blob should be in base64", { trait: DEFAULT });
      }
    }
    if (loading) return;
    for (const id of index.members.keys()) {
      const shape = index.get(id);
      const value = traitValue(shape, DEFAULT);
      if (shape && value !== undefined) checkRepeats(shape, value, context);
    }
  },
};

function checkRepeats(shape: Shape, value: NodeValue, { index, error }: RuleContext): void {
  for (const member of index.targeting(shape.id)) {
    const own = traitValue(member, DEFAULT);
    if (own === null || (own !== undefined && equalValues(own, value))) continue;
    if (index.containerOf(member).type !== "structure") continue;
    error(member, `${member.name} must repeat the default of ${shape.id}, ${formatJson(value)}, or have null`, {
      trait: DEFAULT,
    });
  }
}
