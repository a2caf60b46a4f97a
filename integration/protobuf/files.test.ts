import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { toProto } from "swage/proto";
import { scratch, swage } from "../../packages/tools/cli/test/support";
import { compile, modelOf, registryOf } from "./support";

const filesOf = (...texts: string[]) => toProto(modelOf(...texts)).files;
const pathsOf = (files) => files.map(({ path }) => path);

test("writes services, docs, deprecations, reservations and options", () => {
  const files =
    filesOf(`metadata proto_options = [{ "shop.orderBook": { java_package: "\\"a.b\\"", go_package: "x/y\\"; z" } }]
namespace shop.orderBook
    /// Sells things.
    @grpc service Shop { operations: [Watch], resources: [Order] }
    resource Order { operations: [Upload] }
    /// Two lines,
    /// like this.
    @deprecated operation Watch { input := {}, output := { events: Events }, errors: [Gone] }
    operation Upload { input := { name: String, events: Events }, output := {} }
    @streaming union Events { gone: Gone }
    /// Ends */ early
    /// if let.
    @protoReservedFields([{ number: 4 }, { range: { start: 3, end: 9 } }, { name: "old" }])
    @error("client") structure Gone { @deprecated @protoCompactUUID id: alloy#UUID }
    structure Unreached {}`);
  expect(pathsOf(files)).toEqual(["alloy/protobuf/types.proto", "shop/orderBook/order_book.proto"]);
  const { text } = files[1];
  expect(text).toContain(
    "// Sells things.\nservice Shop {\n  /**\n   * Two lines,\n   * like this.\n   */\n  rpc Watch(",
  );
  expect(text).toContain("rpc Upload(stream shop.orderBook.UploadInput) returns (shop.orderBook.UploadOutput);");
  expect(text).toContain('// Ends */ early\n// if let.\nmessage Gone {\n  reserved 3 to 9;\n  reserved "old";');
  expect(text).not.toContain("Unreached");
  const { methods, file } = registryOf(files).getService("shop.orderBook.Shop");
  expect(methods[0]).toMatchObject({ methodKind: "server_streaming", deprecated: true, output: { name: "Events" } });
  expect(file.proto.options).toMatchObject({ javaPackage: "a.b", goPackage: 'x/y"; z' });
});

test("names that Smithy allows and protobuf does not still compile, with the same numbers", () => {
  const registry = registryOf(
    filesOf(
      `namespace app.google.app
      service app { operations: [Go] }
      operation Go { input: Names, output: message#Keyword }
      structure Names { foo_bar: String, fooBar: String, tags: Tags, TagsEntry: Timestamp, either: Either, @protoWrapped a: A }
      map Tags { key: A, value: Odd }
      @protoInlinedOneOf union Either { either: String, tags: String }
      union Odd { definition: String }
      enum A { SAME, A_SAME, Names, option, X_Y, X__Y }
      @protoWrapped intEnum B { SAME = 3, ZERO = 0 }
      structure AValue {}
      @enum([{ value: "1 up" }, { value: "1-up" }]) string Legacy`,
      "namespace message\nstructure Keyword { self: Keyword }",
    ),
  );
  const fields = registry.getMessage("app.google.app.Names").fields.map(({ name, number }) => `${number} ${name}`);
  expect(fields).toEqual(["1 foo_bar", "2 fooBar_2", "3 tags", "4 TagsEntry_2", "5 either", "6 tags_2", "7 a"]);
  expect(registry.getEnum("app.google.app.B").values.map(({ name }) => name)).toEqual(["ZERO", "B_SAME"]);
  expect(registry.getEnum("app.google.app.A").values).toHaveLength(6);
});

test("namespaces that refer to each other are split into files that do not", () => {
  const a = "namespace a\nstructure Top { b: b#Middle }\nstructure Leaf {}";
  const files = filesOf(a, "namespace b\nstructure Middle { a: a#Leaf }");
  expect(pathsOf(files)).toEqual(["a/definitions.proto", "a/definitions_2.proto", "b/definitions.proto"]);
  expect(compile(files).file).toHaveLength(3);
  expect(() => filesOf(a, "namespace b\nstructure Middle { a: a#Top }")).toThrow("recursive across namespaces");
});

test("allShapes converts what nothing reaches, but no mixin and nothing that only describes a trait", () => {
  const model = modelOf(
    `@protoEnabled structure A {} structure B with [M] {} @mixin structure M { m: String }
    @trait structure t { inner: Inner } structure Inner {}`.replace(/} (?=[s@])/g, "}\n"),
  );
  const names = (options?) => toProto(model, options).files[0].text.match(/(?<=^message )\w+/gm);
  expect(names()).toEqual(["A"]);
  expect(names({ allShapes: true })).toEqual(["A", "B"]);
});

test("refuses what protobuf cannot describe, at its place", () => {
  const union = "union U { l: L }\nlist L { member: String }";
  expect(() => filesOf(`@protoEnabled structure S { u: U }\n${union}`)).toThrow(/model0.smithy:4:11: error: test#U\$l/);
  expect(toProto(modelOf(union)).warnings).toHaveLength(1);
  expect(() => filesOf('structure S { @protoNumType("X") a: Long }')).toThrow(
    /:3:15: error: test#S\$a: .*protoNumType/,
  );
  expect(() => filesOf("@protoReservedFields([null]) structure S {}")).toThrow(/:3:1: error: .*protoReservedFields/);
  expect(() => filesOf("structure S { @protoCompactUUID a: Long }")).toThrow(/:3:15: error: .*protoCompactUUID/);
  expect(() => filesOf("intEnum E { A = 1 }")).toThrow("needs a member with the value 0");
  expect(() => filesOf("metadata proto_options = [1]\nnamespace a\nstructure S {}")).toThrow("proto_options must be");
});

describe("swage proto", () => {
  const { folder, save } = scratch();
  const model = save(
    "model.smithy",
    '$version: "2"\nnamespace a.b\nstructure S { @alloy.proto#protoWrapped at: Timestamp }',
  );

  test("writes the files and their imports, and checks them", async () => {
    const args = ["proto", model, "--out", join(folder, "out")];
    expect(await swage([...args, "--check"])).toMatchObject({ code: 1, stderr: expect.stringContaining("is stale") });
    const { code, stdout } = await swage(args);
    expect([code, ...stdout.match(/\w+\.proto/g)]).toEqual([0, "b.proto", "types.proto", "wrappers.proto"]);
    expect(readFileSync(join(folder, "out/a/b/b.proto"), "utf8")).toContain("alloy.protobuf.TimestampValue at = 1;");
    expect((await swage([...args, "--check"])).code).toBe(0);
    expect((await swage(["proto", model])).code).toBe(2);
  });

  test("writes nothing beside a file that is someone else's", async () => {
    const args = ["proto", model, "--out", join(folder, "theirs")];
    await swage(args);
    writeFileSync(join(folder, "theirs/alloy/protobuf/wrappers.proto"), "// mine");
    rmSync(join(folder, "theirs/a"), { recursive: true });
    expect(await swage(args)).toMatchObject({ code: 1, stderr: expect.stringContaining("was not written by swage") });
    expect(existsSync(join(folder, "theirs/a"))).toBe(false);
  });
});
