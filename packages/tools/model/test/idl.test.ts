import { ExactDecimal, operationsOf, servicesOf } from "@swage/model";
import { assemble, diagnose, idl, membersOf, problems, traitsOf } from "./support";

const metadata = (value: string) => assemble(`metadata x = ${value}`).metadata.x;

describe("values", () => {
  test.each([
    ["0.1", 0.1],
    ["1.50e2", 150],
    ["007", 7],
    ["9007199254740993", 9007199254740993n],
    ["0.10000000000000000001", new ExactDecimal("0.10000000000000000001")],
    ["1E400", new ExactDecimal("1e400")],
    ["1e-400", new ExactDecimal("1e-400")],
    ['"a\\u00e9\\n\\"\\/\\\nb"', 'aé\n"/b'],
    ['"""\n    a  \n      "b"\\t\n\n    """', 'a\n  "b"\t\n\n'],
    ['"""\n    a\n  """', "  a\n"],
    ['"""\n  a \\\n  b"""', "a b"],
    ['[true, false null,, String {a: [], "b c": {}}]', [true, false, null, "smithy.api#String", { a: [], "b c": {} }]],
  ])("%j", (text, expected) => {
    expect(metadata(text)).toStrictEqual(expected);
  });

  test("__proto__ is a key and a member name like any other", () => {
    expect(Object.keys(metadata("{__proto__: String}") as object)).toEqual(["__proto__"]);
    expect(assemble(idl("structure A { __proto__: String }")).toJson()).toContain('"__proto__": {');
  });
});

test("a name is an import, else in the namespace in any file, else in the prelude", () => {
  const model = assemble([
    idl("use other#Blob\n@tags([A$a, Blob])\nstructure A { a: Blob, b: String, c: Integer }"),
    idl("string String"),
    "namespace other\nblob Blob",
  ]);
  const targets = [...membersOf(model, "ex#A").values()].map(({ target }) => target);
  expect(targets).toEqual(["other#Blob", "ex#String", "smithy.api#Integer"]);
  expect(traitsOf(model, "ex#A")).toEqual({ tags: ["ex#A$a", "other#Blob"] });
});

test("a trait with no value is an empty object or list", () => {
  expect(traitsOf(assemble(idl("@tags @sensitive()\nstring A")), "ex#A")).toEqual({ tags: [], sensitive: {} });
});

test("documentation comments attach to what follows, and a stray one is a warning", () => {
  const model = assemble(idl("/// One\n///  two\nstructure A {\n/// Member\na: String\n} /// Stray\nstring B"));
  expect(traitsOf(model, "ex#A")).toEqual({ documentation: "One\n two" });
  expect(traitsOf(model, "ex#A$a")).toEqual({ documentation: "Member" });
  expect(traitsOf(model, "ex#B")).toEqual({});
  expect(model.warnings.map(({ location }) => location.line)).toEqual([8]);
});

test("inline structures take elided members from a resource and a mixin", () => {
  const model = assemble(`$version: "2"
$operationInputSuffix: "Request"
namespace ex
service Shop { resources: [Cart], operations: [Get] }
resource Cart { identifiers: { id: String }, read: Get, resources: ["Item"] }
resource Item { collectionOperations: [Add] }
@mixin structure Counted { count: Integer }
operation Get {
  input := for Cart with [Counted] {
    @required $id
    $count = 3
  }
}
operation Add {}`);
  expect(model.toAst({ flatten: true }).shapes).toMatchObject({
    "ex#Get": { input: { target: "ex#GetRequest" }, output: { target: "smithy.api#Unit" } },
    "ex#GetRequest": {
      traits: { "smithy.api#input": {} },
      members: {
        count: { target: "smithy.api#Integer", traits: { "smithy.api#default": 3 } },
        id: { target: "smithy.api#String", traits: { "smithy.api#required": {} } },
      },
    },
  });
  expect(operationsOf(model, servicesOf(model)[0]).map(({ id }) => id)).toEqual(["ex#Get", "ex#Add"]);
});

test("shapes, members and traits know where they are", () => {
  const model = assemble(idl("structure A {\n  @required a: String\n}"));
  const member = membersOf(model, "ex#A").get("a");
  expect(model.shapes.get("ex#A")?.location).toEqual({ file: "file1", line: 3, column: 1 });
  expect(member?.location).toEqual({ file: "file1", line: 4, column: 13 });
  expect(member?.traits.get("smithy.api#required")?.location).toEqual({ file: "file1", line: 4, column: 3 });
});

describe("syntax errors", () => {
  test.each([
    ["strcture A {}", "3 error: unknown shape type `strcture`. Did you mean structure?"],
    ["string A string B", "3 error: expected a line break, found `string`"],
    ["string\u00a0A", "3 error: expected a space, found a special space (U+00A0)"],
    ["@since(“1”)\nstring A", "3 error: expected a value, found `“` (U+201C)"],
    ['@pattern("\\d")\nstring A', "3 error: the string has the invalid escape `\\d`: write a backslash as `\\\\`"],
    ['@since("1)\nstring A', "4 error: the string that starts at line 3, column 8 is never closed"],
    ["@range(min: 1.)\ninteger A", "3 error: invalid number: a digit must follow `-`, `.` and `e`"],
    ["@length(min: 1, min: 2)\nstring A", '3 error: the key "min" is given twice'],
    ["string A\nuse a#B", "4 error: `use` must come before the first shape"],
  ])("%j", (body, expected) => {
    expect(problems(idl(body))).toEqual([expected]);
  });

  test("2.0 syntax in a file with no version says what to add", () => {
    expect(problems("namespace ex\noperation A { input := {} }")).toEqual([expect.stringContaining('$version: "2"')]);
  });

  test("each is reported once, beside the other problems and with no false ones", () => {
    const text = idl(`structure Open {
  a: String

@error("client")
structure Fault {}
@error("client"
structure Other {}
strcture Typo {}
operation Call { input: Open, output: Typo, errors: [Fault, Other] }
list Names { member: Missing }`);
    expect(diagnose(text).map(({ location }) => location.line)).toEqual([7, 9, 10, 12]);
  });

  test("a file that cannot be read raises no errors in those that use it", () => {
    expect(problems(["namespace ex.\nstring A", idl("list B { member: A }")])).toHaveLength(1);
  });
});
