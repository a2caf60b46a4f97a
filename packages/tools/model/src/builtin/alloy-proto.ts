import { type Definition, list, map, type Namespace, STRING, trait } from "./define";

const anything = (names: string, shape: Definition): Namespace =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, trait("Steers the mapping to protobuf.", {}, shape)]));

export const alloyProto = (): Namespace => ({
  ...anything("protoIndex", { type: "integer" }),
  ...anything("protoEnumFormat protoNumType protoOffsetDateTimeFormat protoTimestampFormat", STRING),
  ...anything("protoReservedFields", list("Document")),
  ...anything(
    `grpc grpcError grpcErrorMessage protoCompactLocalDate protoCompactLocalTime protoCompactMonthDay protoCompactUUID
    protoCompactYearMonth protoEnabled protoInlinedOneOf protoWrapped`,
    map("String", "Document"),
  ),
});
