import { type Member, membersOf, type Schema, type SimpleSchema } from "@swage/schema";

/** A member that is a field of a message. */
export interface Numbered {
  readonly member: Member;
  readonly number: number;
}

/** A member of a message with the fields that it takes: one, or for an inlined union, one for each variant. */
export interface Placed {
  readonly member: Member;
  readonly isOneof: boolean;
  readonly fields: readonly Numbered[];
}

/** The members of a structure or union, in model order. Those without a `protoIndex` are counted from 1. */
export function placesOf(message: Schema): Placed[] {
  let count = 0;
  return membersOf(message).map((member) => {
    const { target, traits } = member;
    const isOneof = message.kind === "structure" && target.traits.protoInlinedOneOf === true;
    const first = traits.protoIndex ?? count + 1;
    const fields = (isOneof ? membersOf(target) : [member]).map((each, index) => ({
      member: each,
      number: each.traits.protoIndex ?? first + index,
    }));
    count += fields.length;
    return { member, isOneof, fields };
  });
}

/** Whether an enum is one of alloy's own, whose 0 is "unspecified" and stands for no value. */
export function isCalendarEnum({ id }: Schema): boolean {
  return id === "alloy#DayOfWeek" || id === "alloy#Month";
}

/** The number on the wire of each of a closed enum's values, in their order. */
export function enumNumbersOf(schema: SimpleSchema): readonly number[] {
  const { kind, traits, values = [] } = schema;
  if (traits.protoIndexes) return traits.protoIndexes;
  const first = isCalendarEnum(schema) ? 1 : 0;
  return values.map((value, index) => (kind === "intEnum" ? (value as number) : first + index));
}

/** The field numbers from 19,000 to 19,999 are protobuf's own. */
export function isFieldNumber(number: number): boolean {
  return Number.isInteger(number) && number >= 1 && number < 2 ** 29 && (number < 19_000 || number > 19_999);
}
