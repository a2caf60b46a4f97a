import { asText, type DataShape, type MemberShape, MIXIN, type NodeValue } from "@swage/shapes";
import { formatLocation } from "../diagnostics";
import type { Report } from "../report";
import { type CheckContext, forEachClash, type Holder, membersOf, traitOf } from "./context";

/** Checks that a shape has the members it needs, and that they can be told apart. */
export function checkMembers(shape: DataShape, { report }: CheckContext): void {
  const { id, type, location } = shape;
  const members = membersOf(shape);
  const isEnum = type === "enum" || type === "intEnum";
  if (members.length === 0 && (isEnum || (type === "union" && !shape.traits.has(MIXIN)))) {
    report.error(location, `the ${type} ${id} must have a member`);
  }
  checkCaseClashes(members, report);
  if (isEnum) for (const member of members) checkEnumValue(member, type, report);
  const wireName = (member: MemberShape): NodeValue | undefined =>
    isEnum ? traitOf(member, "enumValue")?.value : (asText(traitOf(member, "jsonName")?.value) ?? member.name);
  forEachClash(members, wireName, (member, earlier) => {
    report.error(member.location, `${member.name} has the same ${isEnum ? "value" : "JSON name"} as ${earlier.name}`);
  });
}

export function checkCaseClashes(holders: Iterable<Holder>, report: Report): void {
  forEachClash(
    holders,
    ({ id }) => id.toLowerCase(),
    ({ id, location }, earlier) => {
      report.error(location, `${id} differs only in case from ${earlier.id} at ${formatLocation(earlier.location)}`);
    },
  );
}

function checkEnumValue(member: MemberShape, type: "enum" | "intEnum", report: Report): void {
  const { value, location } = traitOf(member, "enumValue") ?? { location: member.location };
  if (type === "enum" ? asText(value) : typeof value === "number" && value === (value | 0)) return;
  const wanted = type === "enum" ? "a string that is not empty" : "a 32-bit integer";
  report.error(location, `the value of the ${type} member ${member.name} must be ${wanted}`);
}
