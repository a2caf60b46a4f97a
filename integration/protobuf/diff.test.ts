import { diffModels } from "swage/diff";
import { modelOf } from "./support";

const message = (members: string, others = "") => `@protoEnabled structure S { ${members} }\n${others}`;
const inlined = (members: string) => `@protoInlinedOneOf union U { ${members} }`;
const stream = "@streaming union Events { a: Unit }";
const service = (members: string) =>
  `@grpc service Api { operations: [Go] }\noperation Go { input := {}, output := { ${members} } }\n${stream}`;

test.each([
  ["a member added at the end", message("a: String"), message("a: String, b: String"), []],
  ["a member added in front", message("a: String"), message("b: String, a: String"), ["ERROR S$a ChangedProtoIndex"]],
  ["the same, where protobuf does not reach", "structure S { a: String }", "structure S { b: String, a: String }", []],
  ["a member removed", message("a: String, b: String"), message("b: String"), ["ERROR S$b ChangedProtoIndex"]],
  [
    "numbers pinned, then moved",
    message("a: String, b: Long"),
    message("@protoIndex(2) b: Long, @protoIndex(1) a: String"),
    [],
  ],
  [
    "an index changed",
    message("@protoIndex(1) a: String"),
    message("@protoIndex(2) a: String"),
    ["ERROR S$a ChangedProtoIndex"],
  ],
  ["a number used again", message("a: String"), message("b: String"), ["WARNING S$b ReusedProtoIndex"]],
  ["a number used for another type", message("a: String"), message("b: Long"), ["ERROR S$b ChangedProtoWireType"]],
  ["a number type", message("a: Long"), message('@protoNumType("SIGNED") a: Long'), ["ERROR S$a ChangedProtoWireType"]],
  [
    "a list's element wrapped",
    message("a: L", "list L { member: T }\nstring T"),
    message("a: L", "list L { member: T }\n@protoWrapped string T"),
    ["ERROR S$a ChangedProtoWireType"],
  ],
  [
    "an enum opened",
    message("a: E", "enum E { A }"),
    message("a: E", "@openEnum enum E { A }"),
    ["ERROR S$a ChangedProtoWireType"],
  ],
  ["an intEnum opened", message("a: E", "intEnum E { A = 0 }"), message("a: E", "@openEnum intEnum E { A = 0 }"), []],
  [
    "an enum's value in front",
    message("a: E", "enum E { A }"),
    message("a: E", "enum E { B, A }"),
    ["ERROR E$A ChangedProtoIndex"],
  ],
  [
    "the same in an open enum",
    message("a: E", "@openEnum enum E { A }"),
    message("a: E", "@openEnum enum E { B, A }"),
    [],
  ],
  [
    "an inlined union grown",
    message("u: U, z: String", inlined("a: String")),
    message("u: U, z: String", inlined("a: String, b: String")),
    ["ERROR S$z ChangedProtoIndex"],
  ],
  [
    "a union inlined",
    message("u: U", "union U { a: String }"),
    message("u: U", inlined("a: String")),
    ["ERROR S$u ChangedProtoWireType", "ERROR U$a ChangedProtoWireType"],
  ],
  [
    "a member beside a stream",
    service("events: Events"),
    service("events: Events, id: String"),
    ["ERROR GoOutput ChangedProtoWireType"],
  ],
])("%s", (_, before, after, expected) => {
  const events = diffModels(modelOf(before), modelOf(after)).filter(({ id }) => /^\w+Proto(Index|WireType)$/.test(id));
  expect(events.map(({ severity, shapeId, id }) => `${severity} ${shapeId?.slice(5)} ${id}`)).toEqual(expected);
});
