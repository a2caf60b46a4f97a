import {
  atMember,
  expectWellFormed,
  type Fields,
  getField,
  isInheritedName,
  type Limits,
  SerdeError,
  textWriter,
} from "@swage/codec";
import type { Member } from "@swage/schema";

/**
 * Plans a template with `{name}` and `{name+}` labels, for a path or a host prefix.
 * `encode` makes a label's text fit its place, or throws.
 */
export function templateWriter(
  template: string,
  members: readonly Member[],
  limits: Limits,
  encode: (text: string, greedy: boolean) => string,
): (input: Fields) => string {
  const [head, ...rest] = template.split(/\{([^}]*)\}/);
  const labels = rest.flatMap((label, index) => {
    if (index % 2 === 1) return [];
    const greedy = label.endsWith("+");
    const member = members.find(({ name }) => name === (greedy ? label.slice(0, -1) : label));
    if (!member) throw new TypeError(`No input member is bound to the label {${label}} of "${template}"`);
    const text = textWriter(member, "date-time", limits);
    return [{ member, greedy, text, inherited: isInheritedName(member.name), tail: rest[index + 1] }];
  });
  return (input) => {
    let filled = head;
    for (const { member, greedy, text, inherited, tail } of labels) {
      try {
        const value = getField(input, member.name, inherited);
        if (value === undefined || value === null) throw new SerdeError("a label is missing");
        if (value === "") throw new SerdeError("a label cannot be empty");
        filled += encode(expectWellFormed(text(value)), greedy) + tail;
      } catch (error) {
        throw atMember(error, member);
      }
    }
    return filled;
  };
}
