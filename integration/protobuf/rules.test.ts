import { validateModel } from "@swage/validation";
import { modelOf } from "./support";

const LIST = "list L { member: String }";
const root = (target: string) => `@protoEnabled structure Root { it: ${target} }`;
const error = (code: string) =>
  `@error("client") @grpcError(code: ${code}) structure E { @grpcErrorMessage why: String }`;

test.each([
  [[root("U"), "union U { l: L }", LIST], "ERROR U$l ProtoUnionShapeHasUnwrappedCollection"],
  [[root("U"), "union U { @protoWrapped l: L }", LIST], ""],
  [["union U { l: L }", LIST], ""],
  [[root("M"), "map M { key: String, value: L }", LIST], "ERROR M$value ProtoUnwrappedNestedCollection"],
  [[root("N"), "list N { member: L }", `@protoWrapped ${LIST}`], ""],
  [[root("M"), "map M { key: K, value: String }", "@protoWrapped string K"], "ERROR M$key PROTO_INVALID_MAP_KEY"],
  [[root("S"), "structure S { @protoIndex(1) a: String, b: String }"], "ERROR S InconsistentProtoIndexes"],
  [["structure S { @protoIndex(1) a: String, b: String }"], "WARNING S InconsistentProtoIndexes"],
  [[root("U"), "union U { @protoIndex(1) a: String, @protoIndex(1) b: String }"], "ERROR U DuplicatedProtoIndex"],
  [[root("S"), "structure S { @protoIndex(0) a: String }"], "ERROR S InvalidProtoIndex"],
  [
    [
      root("S"),
      "structure S { @protoIndex(1) a: String, u: U }",
      "@protoInlinedOneOf union U { @protoIndex(1) b: String }",
    ],
    "ERROR S DuplicatedProtoIndex",
  ],
  [
    [root("S"), "structure S { @protoIndex(1) a: String, u: U }", "@protoInlinedOneOf union U { b: String }"],
    "ERROR S InconsistentProtoIndexes",
  ],
  [[root("S"), "structure S { a: U, b: U }", "@protoInlinedOneOf union U { b: String }"], "ERROR U UsageCountExceeded"],
  [[root("N"), "list N { member: U }", "@protoInlinedOneOf union U { b: String }"], "ERROR U UnusedUnion"],
  [[root("S"), '@protoReservedFields([{ name: "a" }]) structure S { a: String }'], "ERROR S ReservedNameInStructure"],
  [[root("S"), "@protoReservedFields([{ number: 1 }]) structure S { a: String }"], "ERROR S ReservedNumberInStructure"],
  [
    [
      root("S"),
      "@protoReservedFields([{ range: { start: 2, end: 5 } }]) structure S { @protoIndex(5) a: String, @protoIndex(6) b: String }",
    ],
    "ERROR S ReservedNumberInStructure",
  ],
  [[root("E"), "enum E { @protoIndex(1) A }"], "ERROR E EnumMustHaveZeroIndex"],
  [[root("E"), "intEnum E { A = 1 }"], "ERROR E ProtoIntEnumHasNoZero"],
  [[root("E"), "intEnum E { @protoIndex(0) A = 1 }"], ""],
  [[root("E"), "@openEnum intEnum E { A = 1 }"], ""],
  [[root("E"), "@openEnum enum E { @protoIndex(1) A }"], "WARNING E OpenEnumMustNotHaveIndexes"],
  [["@grpc service S {}"], "ERROR S NoOperationSpecified"],
  [["@grpc service S { operations: [O] }", "operation O { output := {} }"], "ERROR O NoInputShapeSpecified"],
  [["@grpc service S { operations: [O] }", "operation O { input := {} }"], "ERROR O NoOutputShapeSpecified"],
  [[error("5")], ""],
  [[error('"NOT_FOUND"')], ""],
  [[error('"LOST"')], "ERROR E TraitValue"],
  [[error("42")], "WARNING E GrpcErrorNonStandard"],
  [[error('"OK"')], "WARNING E GrpcErrorIsOk"],
])("%j gives %j", (shapes, expected) => {
  const events = validateModel(modelOf(shapes.join("\n")));
  const found = events.map(({ severity, shapeId, id }) => `${severity} ${shapeId?.replace("test#", "")} ${id}`);
  expect(found.join()).toBe(expected);
});
