import { servicesOf } from "@swage/model";
import { assemble, ast, idl, membersOf, problems, traitsOf } from "./support";

describe("many files", () => {
  test("lists join and equal values agree, across the IDL and the JSON AST", () => {
    const model = assemble([
      'metadata a = [1]\nmetadata b = {x: 1, y: 2}\nnamespace ex\n@tags(["a"]) @since("1")\nstring A',
      "metadata a = [2]\nmetadata b = {y: 2.0, x: 1}",
      ast({ "ex#A": { type: "string", traits: { "smithy.api#tags": ["b"], "smithy.api#since": "1" } } }),
      idl("apply A @sensitive"),
    ]);
    expect(model.metadata).toEqual({ a: [1, 2], b: { x: 1, y: 2 } });
    expect(traitsOf(model, "ex#A")).toEqual({ tags: ["a", "b"], since: "1", sensitive: {} });
  });

  test.each([
    ["metadata a = 1", "metadata a = 2", '1 error: the metadata "a" conflicts with its value at file1:1:1'],
    [idl("string A"), idl("blob A"), "3 error: ex#A conflicts with its definition at file1:3:1"],
    [
      idl("list A { member: Blob }"),
      idl("list A { member: String }"),
      "3 error: ex#A conflicts with its definition at file1:3:1",
    ],
    [
      idl('@since("1") string A'),
      idl('apply A @since("2")'),
      "3 error: @since on ex#A conflicts with its value at file1:3:1",
    ],
    [
      idl("structure A { name: Blob }"),
      idl("apply A$nam @required"),
      "3 error: ex#A has no member nam. Did you mean name?",
    ],
    [
      idl("string Name"),
      idl("apply Nome @sensitive"),
      "3 error: traits are applied to the unknown shape ex#Nome. Did you mean ex#Name?",
    ],
    ["", idl("apply String @sensitive"), "3 error: traits cannot be applied to the built-in shape smithy.api#String"],
  ])("conflict %#", (first, second, expected) => {
    expect(problems([first, second])).toEqual([expected]);
  });
});

describe("mixins", () => {
  const model = () =>
    assemble(
      idl(`@mixin(localTraits: [internal]) @internal @since("1") @title("A")
structure A { @since("1") a: String }
@mixin @since("2") structure B { b: String }
@title("C") structure C with [A, B] { c: String }
apply C$a @required`),
    );

  test("give their members first, and their traits but for local ones", () => {
    expect([...membersOf(model(), "ex#C").keys()]).toEqual(["a", "b", "c"]);
    expect(traitsOf(model(), "ex#C")).toEqual({ since: "2", title: "C" });
    expect(traitsOf(model(), "ex#C$a")).toEqual({ since: "1", required: {} });
  });

  test("stay apart in the AST unless it is flattened", () => {
    const shapes = model().toAst().shapes as Record<string, object>;
    expect(shapes["ex#C"]).toEqual({
      type: "structure",
      mixins: [{ target: "ex#A" }, { target: "ex#B" }],
      members: { c: { target: "smithy.api#String" } },
      traits: { "smithy.api#title": "C" },
    });
    expect(shapes["ex#C$a"]).toEqual({ type: "apply", traits: { "smithy.api#required": {} } });
    expect(Object.keys(model().toAst({ flatten: true }).shapes as object)).toEqual(["ex#C"]);
  });

  test("merge the properties of services", () => {
    const text = idl(`@mixin service Base { version: "1", operations: [A], rename: { "ex#In": "Old" } }
service Main with [Base] { operations: [B], rename: { "ex#In": "New" } }
operation A { input: In }
operation B {}
structure In {}`);
    expect(servicesOf(assemble(text))).toMatchObject([
      { id: "ex#Main", version: "1", operations: ["ex#A", "ex#B"], rename: new Map([["ex#In", "New"]]) },
    ]);
  });

  test.each([
    ["string A\nstring B with [A]", "4 error: ex#A cannot be mixed in: it has no @mixin trait"],
    ["@mixin blob A\nstring B with [A]", "4 error: the blob ex#A cannot be mixed into a string"],
    ["@mixin string A with [A]", "3 error: the mixins of ex#A lead round in a cycle, through ex#A"],
    ["structure A { $a }", "3 error: $a has no target: no mixin or bound resource has that name"],
    [
      "@mixin structure A { a: Blob }\nstructure B with [A] { a: String }",
      "4 error: the member a targets smithy.api#String, but ex#A$a in a mixin targets smithy.api#Blob",
    ],
  ])("%j", (body, expected) => {
    expect(problems(idl(body))).toEqual([expected]);
  });
});

test("a 1.0 file gets the defaults that it implied", () => {
  const model = assemble(`namespace ex
integer Count
@box integer Boxed
@streaming blob Stream
set Names { member: String }
structure A { count: Count, @box nullable: Count, boxed: Boxed, flag: PrimitiveBoolean, plain: Integer, body: Stream }`);
  const names = [...membersOf(model, "ex#A").keys()];
  expect(names.map((name) => traitsOf(model, `ex#A$${name}`))).toEqual([
    { default: 0 },
    { default: null },
    {},
    { default: false },
    {},
    { default: "" },
  ]);
  expect([traitsOf(model, "ex#Count"), traitsOf(model, "ex#Boxed")]).toEqual([{ default: 0 }, {}]);
  expect([model.shapes.get("ex#Names")?.type, traitsOf(model, "ex#Names")]).toEqual(["list", { uniqueItems: {} }]);
});

describe("built-in shapes", () => {
  test("join the model only where it targets them", () => {
    const { shapes } = assemble(idl("operation A { errors: [smithy.framework#ValidationException] }"));
    expect(shapes.has("smithy.framework#ValidationExceptionField")).toBe(true);
    expect(shapes.has("alloy#UUID")).toBe(false);
  });

  test("give way to the model's own definition of a trait", () => {
    const texts = ["namespace alloy\n@trait @box integer untagged", idl("@alloy#untagged(1) union A { a: Blob }")];
    expect(traitsOf(assemble(texts), "ex#A")).toEqual({ untagged: 1 });
  });
});
