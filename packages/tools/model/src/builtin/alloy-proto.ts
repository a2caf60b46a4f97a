import {
  type Definition,
  ERROR,
  enumeration,
  exported,
  FLAG,
  list,
  type Member,
  type Namespace,
  optional,
  required,
  SERVICE,
  STRUCTURE,
  structure,
  trait,
  union,
} from "./define";

/** In the order of their numbers, from 0. */
const STATUS_NAMES = `OK CANCELLED UNKNOWN INVALID_ARGUMENT DEADLINE_EXCEEDED NOT_FOUND ALREADY_EXISTS
  PERMISSION_DENIED RESOURCE_EXHAUSTED FAILED_PRECONDITION ABORTED OUT_OF_RANGE UNIMPLEMENTED INTERNAL UNAVAILABLE
  DATA_LOSS UNAUTHENTICATED`;

const UNDERSTOOD = [
  ..."ReservedFields Index NumType TimestampFormat EnumFormat Enabled"
    .split(" ")
    .map((name) => `alloy.proto#proto${name}`),
  "alloy#uncheckedExamples",
];

const choice = (values: string): Definition => enumeration(values.split(" "));
const indexed = (protoIndex: number, target: string): Member => optional(target, undefined, { protoIndex });

function compact(format: string, fields: string): Definition {
  const has = `[trait|alloy#${format}]`;
  const selector = `:test(string ${has}, member > string ${has}, member ${has} > string)`;
  const where = `a string with @${format}, or a member that targets one`;
  return trait(`In protobuf, the value is a message of ${fields} in place of a string.`, { on: { selector, where } });
}

function statusCodes(): Definition {
  const members = STATUS_NAMES.split(/\s+/).map((name, enumValue) => [
    name,
    optional("Unit", undefined, { enumValue }),
  ]);
  return { type: "intEnum", members: Object.fromEntries(members), traits: { "alloy#openEnum": {} } };
}

export const alloyProto = (): Namespace => ({
  grpc: trait("gRPC: protobuf messages over HTTP/2.", { on: SERVICE }, FLAG, {
    protocolDefinition: { traits: UNDERSTOOD },
  }),
  grpcError: trait(
    "The gRPC status of the error.",
    { on: ERROR },
    structure({
      code: required("Document", 'A number, or a name such as "NOT_FOUND".'),
      message: optional("String", "The status message of an error that has none of its own."),
    }),
  ),
  grpcErrorMessage: trait("The member is the message of the error's gRPC status.", {
    on: {
      selector: "structure[trait|alloy.proto#grpcError] > member :test(> string)",
      where: "a string member of a structure with @grpcError",
    },
    structurallyExclusive: "member",
  }),
  GrpcStatusCode: exported(statusCodes()),
  GoogleRpcStatus: exported(
    structure({ code: indexed(1, "Integer"), message: indexed(2, "String"), details: indexed(3, "ProtobufAnyList") }),
  ),
  ProtobufAny: exported(structure({ typeUrl: indexed(1, "String"), value: indexed(2, "Blob") })),
  ProtobufAnyList: exported(list("ProtobufAny")),

  protoEnabled: trait("The shape, and all that it reaches, has a form in protobuf.", {
    on: { selector: ":test(structure, service)", where: "a structure or service" },
  }),
  protoIndex: trait(
    "The member's number in protobuf. All members of a shape have one, or none does.",
    {
      on: {
        selector: ":is(structure > member, union > member, enum > member, intEnum > member)",
        where: "a member of a structure, union or enum",
      },
    },
    { type: "integer" },
  ),
  protoReservedFields: trait(
    "Field names and numbers that the message may not use.",
    { on: STRUCTURE },
    list("ReservedFieldsDefinition"),
  ),
  ReservedFieldsDefinition: exported(union({ name: "String", number: "Integer", range: "Range" })),
  Range: exported(structure({ start: required("Integer"), end: required("Integer", "The last reserved number.") })),
  protoWrapped: trait("In protobuf, the value is the one field of a message, so that absence differs from zero.", {
    on: {
      selector: ":test(simpleType, list, map, member > simpleType, member > list, member > map)",
      where: "a simple shape, list or map, or a member that targets one",
    },
  }),
  protoInlinedOneOf: trait("The union is a oneof in the one structure that uses it, and no message of its own.", {
    on: { selector: "union", where: "a union" },
  }),
  protoNumType: trait(
    "Which of protobuf's integer types carries the number.",
    {
      on: {
        selector: ":test(integer, long, member > :test(integer, long))",
        where: "an integer or long, or a member that targets one",
      },
    },
    choice("SIGNED UNSIGNED FIXED FIXED_SIGNED"),
  ),
  protoEnumFormat: trait(
    "Whether protobuf carries the enum as a number or as its string.",
    {
      on: {
        selector: ":test(enum :not([trait|alloy#openEnum]), member > enum :not([trait|alloy#openEnum]))",
        where: "an enum that is not open, or a member that targets one",
      },
    },
    choice("ORDINAL STRING_VALUE"),
  ),
  protoTimestampFormat: trait(
    "How protobuf carries the timestamp.",
    { on: { selector: ":test(timestamp, member > timestamp)", where: "a timestamp, or a member that targets one" } },
    choice("PROTOBUF EPOCH_MILLIS RFC3339_STRING"),
  ),
  protoOffsetDateTimeFormat: trait(
    "How protobuf carries the date and time with its offset.",
    {
      on: {
        selector: ":test(* [trait|alloy#offsetDateTimeFormat], member > * [trait|alloy#offsetDateTimeFormat])",
        where: "a timestamp with @offsetDateTimeFormat, or a member that targets one",
      },
    },
    choice("PROTOBUF RFC3339_STRING"),
  ),
  protoCompactUUID: compact("uuidFormat", "two 64-bit halves"),
  protoCompactLocalDate: compact("dateFormat", "the days since 1970"),
  protoCompactLocalTime: compact("localTimeFormat", "seconds and nanoseconds"),
  protoCompactYearMonth: compact("yearMonthFormat", "a year and a month"),
  protoCompactMonthDay: compact("monthDayFormat", "a month and a day"),
});
