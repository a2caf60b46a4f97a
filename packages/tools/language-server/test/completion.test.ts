import { completeBuildFile } from "../src/features/completion/build-file";
import { complete } from "../src/features/completion/complete";
import type { Completions } from "../src/features/completion/suggestion";
import { SourceFile } from "../src/project/source-file";
import { applied, idl, projectOf } from "./support";

const OTHERS = [
  idl(`operation Get {}\nresource City { identifiers: { cityId: String } }\nstructure Data {}\n@error("client") structure Fault {}
@mixin structure Base { id: String }\nenum Color { RED = "red", \n GREEN }
@trait(selector: "union") structure paint { color: Color, coats: Coats }\nlist Coats { member: Coat }\nstructure Coat { dry: Boolean }`),
  idl("string Far\nstring Data\n@private string Hidden", "other"),
];

const labelsOf = ({ suggestions }: Completions) => suggestions.map(({ label }) => label);

function labels(text: string) {
  const { project, file, offset } = projectOf(text, ...OTHERS);
  return labelsOf(complete(project, file, offset));
}

function accept(file: SourceFile, { span, suggestions }: Completions, wanted: string) {
  const [{ label, text = label, edits = [] }] = suggestions.filter(
    (each) => each.label === wanted || each.text === wanted,
  );
  return applied(file, [...edits, file.replace(span, text)]);
}

test.each([
  ["stru|", "structure use apply", "namespace set"],
  ["string A\n@sensitive\n|", "string", "use apply"],
  ["structure A |", "for with", "string"],
  ["structure A {\n  a: |\n  b: String\n}", "String Data Far Color A", "Get City Base Hidden required paint Unit"],
  ["map A { key: |", "String Color", "Integer Fault"],
  ["operation A { errors: [|] }", "Fault", "Data String"],
  ["operation A { input: D|", "Data", "Fault Get String"],
  ["operation A {\n  input: Data\n  |\n}", "output errors", "input"],
  ["service A { operations: [|] }", "Get", "Data City"],
  ["resource A { |", "identifiers read", "version"],
  ["structure A for |", "City", "Data"],
  ["structure A with [|] {}", "Base", "Data"],
  ["structure A for City with [Base] {\n  $|\n}", "cityId id", ""],
  ["list A { | }", "member", "key"],
  ["apply Base$|", "Base$id", ""],
  ["use |", "other#Far", "ex#Data other#Hidden"],
  ["@|\nstring A", "length pattern documentation", "http required paint String box"],
  ["@|\nunion A { a: String }", "paint", "length"],
  ["@readonly @|\noperation A {}", "http", "readonly idempotent range"],
  ["structure A {\n  @|\n  a: Integer\n}", "required range httpLabel", "pattern http"],
  ["structure A {\n  @|\n}", "required range pattern", "http"],
  ["operation A {\n  input := {\n    @|\n    a: String\n  }\n}", "httpLabel httpHeader", "http"],
  ["@htt|", "http httpError", "Data"],
  ["@http(|)\noperation A {}", "method uri code", "String"],
  ['@http(method: "GET", |', "uri", "method"],
  ["@paint(coats: [{ dry: | }])", "true false", "dry"],
  ["@paint(coats: [{ | }])", "dry", "color"],
  ['@paint(color: "|', "red GREEN", "RED"],
  ["@error(|)", "client server", ""],
  ["structure A {\n  a: Color = |\n}", "red", "String"],
  ["@auth([|])\nservice A {}", "httpBasicAuth", "Data required"],
])("in %j", (body, present, absent) => {
  const found = labels(idl(body));
  expect(found).toEqual(expect.arrayContaining(present.split(" ")));
  expect(found.filter((label) => absent.split(" ").includes(label))).toEqual([]);
});

test.each([
  "// a: |",
  '@documentation("a |")\nstring A',
  '@documentation("""\n  list A |\n  """)\nstring A',
  "string |",
])("nothing in %j", (body) => {
  expect(labels(idl(body))).toEqual([]);
});

test("an empty file offers what can start one", () => {
  expect(labels("|")).toEqual(["$version", "metadata", "namespace"]);
  expect(labels("$|")).toContain("version");
});

test.each([
  ["list A { member: St|rung }", "String", "list A { member: String }"],
  ["list A { member: | }", "Far", "\nuse other#Far\nlist A { member: Far }"],
  ["use z#Z // z\nlist A { member: | }", "Far", "use other#Far\nuse z#Z // z\nlist A { member: Far }"],
  ["use a#Z // z\nlist A { member: | }", "Far", "use a#Z // z\nuse other#Far\nlist A { member: Far }"],
  ["list A { member: | }", "other#Data", "list A { member: other#Data }"],
  ["list A { member: other#F|x }", "other#Far", "list A { member: other#Far }"],
  ['@error("c|x")', "client", '@error("client")'],
  ['@error("c|', "client", '@error("client"'],
  ["@error(c|)", "client", '@error("client")'],
  ["@length(m|)", "min", "@length(min: )"],
  ["@length(m|ix: 1)", "min", "@length(min: 1)"],
])("%j with %s", (body, label, expected) => {
  for (const lineEnd of ["\n", "\r\n"]) {
    const { project, file, offset } = projectOf(idl(body).replaceAll("\n", lineEnd), ...OTHERS);
    expect(accept(file, complete(project, file, offset), label)).toBe(idl(expected).replaceAll("\n", lineEnd));
  }
});

test("a trait that was written since the last validation has its members", () => {
  const { project, file } = projectOf(idl(""));
  const edited = file.edited(idl("@trait structure fresh { size: Integer }\n@fresh("));
  expect(labelsOf(complete(project.with(edited), edited, edited.text.length))).toEqual(["size"]);
});

test("a long list is cut to what has the letters typed, and marked as incomplete", () => {
  const many = idl(Array.from({ length: 1000 }, (_, index) => `string Name${index}`).join("\n"));
  const { project, file, offset } = projectOf(idl("list A { member: N999| }"), many);
  expect(complete(project, file, offset)).toMatchObject({ incomplete: true, suggestions: [{ label: "Name999" }] });
});

test.each([
  ['{"version": "1.0", "sou|"}', "sources", '{"version": "1.0", "sources"}'],
  ["{ | }", "imports", '{ "imports":  }'],
  ['{"projections": {"a": {"tr|', "transforms", '{"projections": {"a": {"transforms"'],
  [
    '{"projections": {"a": {"transforms": [{"name": "ex|x"}]}}}',
    "excludeTags",
    '{"projections": {"a": {"transforms": [{"name": "excludeTags"}]}}}',
  ],
  [
    '{"projections": {"a": {"transforms": [{"args": {"|": 1}, "name": "excludeTags"}]}}}',
    "tags",
    '{"projections": {"a": {"transforms": [{"args": {"tags": 1}, "name": "excludeTags"}]}}}',
  ],
])("in the build file %s", (text, label, expected) => {
  const file = new SourceFile("smithy-build.json", text.replace("|", ""));
  const completions = completeBuildFile(file, text.indexOf("|"));
  expect(accept(file, completions, label)).toBe(expected);
  if (text.includes("version")) expect(labelsOf(completions)).not.toContain("version");
});
