import { SerdeError } from "@swage/codec";
import { type Member, type Traits, traitOf } from "@swage/schema";

export type IntegerScalar = `${"int" | "sint" | "uint" | "fixed" | "sfixed"}${32 | 64}`;
export type Scalar = IntegerScalar | "bool" | "string" | "bytes" | "float" | "double";

/** The messages of Google's and alloy's that stand for a simple shape. Their fields are numbered from 1. */
export const STANDARD_MESSAGES = {
  Timestamp: { seconds: "int64", nanos: "int32" },
  EpochMillisTimestamp: { milliseconds: "int64" },
  CompactOffsetDateTime: { seconds: "int64", nanos: "int32", zone_offset: "string" },
  CompactUUID: { upper_bits: "int64", lower_bits: "int64" },
  CompactLocalDate: { epochDay: "int32" },
  CompactLocalTime: { seconds: "int32", nanos: "int32" },
  CompactYearMonth: { year: "uint32", month: "uint32" },
  CompactMonthDay: { month: "uint32", day: "uint32" },
  Duration: { seconds: "int64", nanos: "int32" },
} as const satisfies Record<string, Record<string, Scalar>>;

export type StandardMessage = keyof typeof STANDARD_MESSAGES;

/** What a value is in protobuf, before any wrapping. `Value` is google.protobuf.Value. */
export type Form = Scalar | StandardMessage | "Value" | "enum" | "list" | "map" | "structure" | "union";

const NUM_TYPES = { SIGNED: "sint", UNSIGNED: "uint", FIXED: "fixed", FIXED_SIGNED: "sfixed" } as const;
const TIMESTAMPS = { PROTOBUF: "Timestamp", EPOCH_MILLIS: "EpochMillisTimestamp", RFC3339_STRING: "string" } as const;
const OFFSETS = { PROTOBUF: "CompactOffsetDateTime", RFC3339_STRING: "string" } as const;
const ENUMS = { ORDINAL: "enum", STRING_VALUE: "string" } as const;
const COMPACT = ["CompactUUID", "CompactLocalDate", "CompactLocalTime", "CompactYearMonth", "CompactMonthDay"] as const;

export function isWrapped(member: Member): boolean {
  const { kind } = member.target;
  return kind !== "structure" && kind !== "union" && traitOf(member, "protoWrapped") === true;
}

/** A model loads with any text in these traits. Only validation checks it. */
function lookUp<T>(table: Readonly<Record<string, T>>, trait: string, value: string): T {
  if (Object.hasOwn(table, value)) return table[value];
  throw new SerdeError(`@${trait} must be one of ${Object.keys(table).join(", ")}, and not ${JSON.stringify(value)}`);
}

function integerForm(member: Member, bits: 32 | 64): Form {
  const numType = traitOf(member, "protoNumType");
  if (numType) return `${lookUp(NUM_TYPES, "protoNumType", numType)}${bits}`;
  // alloy.protobuf.YearValue holds a uint32, though a bare year is an int32.
  const inYearValue = traitOf(member, "yearFormat") && member.traits.protoWrapped && !member.target.traits.protoWrapped;
  return inYearValue ? "uint32" : `int${bits}`;
}

function timestampForm(member: Member): Form {
  const stated = ({ protoOffsetDateTimeFormat: offset, protoTimestampFormat: plain }: Traits): Form | undefined => {
    if (offset) return lookUp(OFFSETS, "protoOffsetDateTimeFormat", offset);
    return plain && lookUp(TIMESTAMPS, "protoTimestampFormat", plain);
  };
  const fallback = traitOf(member, "offsetDateTimeFormat") ? "CompactOffsetDateTime" : "Timestamp";
  return stated(member.traits) ?? stated(member.target.traits) ?? fallback;
}

/** The one place where shapes and traits are mapped to protobuf, for the codec and the .proto files alike. */
export function formOf(member: Member): Form {
  const { kind, traits } = member.target;
  switch (kind) {
    case "boolean":
      return "bool";
    case "blob":
      return "bytes";
    case "string":
      return COMPACT.find((name) => traitOf(member, `proto${name}`)) ?? "string";
    case "enum":
      return traits.openEnum
        ? "string"
        : lookUp(ENUMS, "protoEnumFormat", traitOf(member, "protoEnumFormat") ?? "ORDINAL");
    case "intEnum":
      return traits.openEnum ? integerForm(member, 32) : "enum";
    case "byte":
    case "short":
    case "integer":
      return integerForm(member, 32);
    case "long":
      return integerForm(member, 64);
    case "number":
      return "double";
    case "bigInteger":
      return "string";
    case "bigDecimal":
      return traitOf(member, "durationSecondsFormat") ? "Duration" : "string";
    case "timestamp":
      return timestampForm(member);
    case "document":
      return "Value";
    default:
      return kind;
  }
}

export function isStandardMessage(form: Form): form is StandardMessage {
  return Object.hasOwn(STANDARD_MESSAGES, form);
}

/** Whether the member is a `repeated` or `map` field, as against one value. */
export function isRepeated(member: Member): boolean {
  return (member.target.kind === "list" || member.target.kind === "map") && !isWrapped(member);
}
