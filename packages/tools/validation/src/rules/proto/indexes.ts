import { isFieldNumber } from "@swage/codec-protobuf";
import { asList, type DataShape, fieldOf, type MemberShape, nameOf } from "@swage/model";
import { INLINED, indexOf, OPEN_ENUM, type ProtoContext } from "./context";

const RESERVED = "alloy.proto#protoReservedFields";

interface Field {
  readonly member: MemberShape;
  readonly number: number;
}

/** The members that share one set of numbers. Those of an inlined union stand in the place of the union. */
function fieldsOf(shape: DataShape, { targetOf }: ProtoContext): Field[] {
  const fields: Field[] = [];
  for (const own of shape.members.values()) {
    const target = targetOf(own);
    const members = shape.type === "structure" && target.traits.has(INLINED) ? [...target.members.values()] : [own];
    const first = indexOf(own) ?? fields.length + 1;
    for (const [offset, member] of members.entries())
      fields.push({ member, number: indexOf(member) ?? first + offset });
  }
  return fields;
}

const namesOf = (fields: readonly Field[]): string => fields.map(({ member }) => member.name).join(", ");

/** Returns whether every member has a number that can be relied on. */
function checkComplete(shape: DataShape, fields: readonly Field[], { misuse }: ProtoContext): boolean {
  const lacking = fields.filter(({ member }) => indexOf(member) === undefined);
  if (lacking.length > 0 && lacking.length < fields.length) {
    const message = `@protoIndex must be on all members of ${nameOf(shape.id)} or on none. It is missing from ${namesOf(lacking)}`;
    misuse(shape, "InconsistentProtoIndexes", message);
    return false;
  }
  const byNumber = new Map<number, Field[]>();
  for (const field of fields) if (!byNumber.get(field.number)?.push(field)) byNumber.set(field.number, [field]);
  for (const [number, sharing] of byNumber) {
    if (sharing.length > 1) misuse(shape, "DuplicatedProtoIndex", `${namesOf(sharing)} all have the index ${number}`);
  }
  return true;
}

function checkReserved(shape: DataShape, fields: readonly Field[], { misuse }: ProtoContext): void {
  const entries = asList(shape.traits.get(RESERVED)?.value);
  for (const { member, number } of entries.length > 0 ? fields : []) {
    if (entries.some((entry) => fieldOf(entry, "name") === member.name)) {
      misuse(shape, "ReservedNameInStructure", `The name ${member.name} is reserved by @protoReservedFields`);
    }
    const isReserved = entries.some((entry) => {
      const range = fieldOf(entry, "range");
      const [start, end] = ["start", "end"].map((bound) => Number(fieldOf(range, bound) ?? fieldOf(entry, "number")));
      return start <= number && number <= end;
    });
    if (isReserved) {
      const message = `${member.name} has the index ${number}, which is reserved by @protoReservedFields`;
      misuse(shape, "ReservedNumberInStructure", message);
    }
  }
}

export function checkMessageIndexes(shape: DataShape, context: ProtoContext): void {
  const fields = fieldsOf(shape, context);
  if (!checkComplete(shape, fields, context)) return;
  checkReserved(shape, fields, context);
  for (const { member, number } of fields) {
    if (isFieldNumber(number)) continue;
    const message = `${member.name} has the index ${number}. A field's is from 1 to 536,870,911, and not from 19,000 to 19,999`;
    context.misuse(shape, "InvalidProtoIndex", message);
  }
}

export function checkEnumIndexes(shape: DataShape, context: ProtoContext): void {
  const name = nameOf(shape.id);
  const members = [...shape.members.values()];
  const indexes = members.flatMap((member) => indexOf(member) ?? []);
  const isOpen = shape.traits.has(OPEN_ENUM);
  if (indexes.length === 0) {
    const hasZero = members.some(({ traits }) => traits.get("smithy.api#enumValue")?.value === 0);
    if (shape.type === "intEnum" && !isOpen && !hasZero && context.reaches(shape)) {
      const message = `${name} needs a member with the value 0, or @protoIndex on its members, as protobuf demands a 0`;
      context.error(shape, message, { id: "ProtoIntEnumHasNoZero" });
    }
    return;
  }
  const isComplete = checkComplete(shape, fieldsOf(shape, context), context);
  if (isOpen) {
    const message = `${name} is open, so protobuf carries its values as they are and @protoIndex has no effect`;
    context.warning(shape, message, { id: "OpenEnumMustNotHaveIndexes" });
  } else if (isComplete && !indexes.includes(0)) {
    context.misuse(
      shape,
      "EnumMustHaveZeroIndex",
      `${name} needs a member with @protoIndex(0), as protobuf demands a 0`,
    );
  }
}
