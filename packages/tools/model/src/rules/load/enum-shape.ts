import { asText, type DataShape, type MemberShape, type NodeValue, UNIT } from "@swage/shapes";
import { clashes } from "../groups";
import type { Rule, RuleContext } from "../rule";
import { traitOf, traitValue } from "../traits";

export const CONSTANT_NAME = /^[A-Z][A-Z_\d]*$/;

/** Each member of an enum or intEnum needs a value of its own, of the right type. */
export const enumShape: Rule = {
  id: "EnumShape",
  stage: "traits",
  check(context) {
    const { index, error } = context;
    for (const shape of [...index.ofType("enum"), ...index.ofType("intEnum")]) {
      for (const member of shape.members.values()) checkMember(member, shape, context);
      for (const [first, ...others] of clashes(shape.members.values(), (member) => traitValue(member, "enumValue"))) {
        for (const member of others)
          error(member, `${member.name} has the same value as ${first.name}`, { onLoad: "error" });
      }
    }
  },
};

const isInt32 = (value: NodeValue | undefined): boolean => typeof value === "number" && value === (value | 0);

function checkMember(member: MemberShape, { type }: DataShape, { error, warning, loading }: RuleContext): void {
  const { name, target } = member;
  if (target !== UNIT)
    error(member, `${member.id} targets ${target}, but must target ${UNIT}`, { reference: target, onLoad: "error" });
  const value = traitOf(member, "enumValue")?.value;
  const fits = type === "enum" ? asText(value) : isInt32(value);
  if (!fits) {
    const wanted = type === "enum" ? "a string that is not empty" : "a 32-bit integer";
    error(member, `the value of the ${type} member ${name} must be ${wanted}`, { trait: "enumValue", onLoad: "error" });
  }
  if (!loading && (fits || type === "enum") && !CONSTANT_NAME.test(name)) {
    warning(member, `the name ${name} should be in capitals, with underscores between its words`);
  }
}
