import { builtinShapes, namespaceOf } from "@swage/model";
import { formatting } from "../src/features/formatting";
import { hover } from "../src/features/hover";
import { definitions, references } from "../src/features/navigation";
import { Refusal, rename, renameTarget } from "../src/features/rename";
import { documentSymbols, foldingRanges, inlayHints, workspaceSymbols } from "../src/features/structure";
import { builtinFile } from "../src/project/builtin-files";
import { Project } from "../src/project/project";
import { applied, idl, projectOf, show } from "./support";

const BASE = idl(`/// A place.
structure City { name: String }
@mixin structure Named {
  /// What it is called.
  name: String
}
resource Town { identifiers: { townId: String } }
operation Get { input := {} }`);
const AST = '{"smithy": "2.0", "shapes": {\n"json#Cities": {"type": "list", "member": {"target": "ex#City"}}}}';

test.each([
  ["list A { member: Ci|ty }", "file1:4 City"],
  ["list A { member: City|", "file1:4 City"],
  ["list A { member: json#Citi|es }", "file2:2 Cities"],
  ["list A { member: GetIn|put }", "file1:10 input"],
  ["apply City$na|me @required", "file1:4 name"],
  ["structure A with [Named] { |$name }", "file1:7 name"],
  ["structure A for Town { $town|Id }", "file1:9 townId"],
  ['service A { operations: ["G|et"] }', "file1:10 Get"],
  ["list A { member: Str|ing }", expect.stringMatching(/smithy\.api\.smithy:\d+ String$/)],
  ["|@length(min: 1) string A", expect.stringMatching(/ length$/)],
  ["@length(m|in: 1) string A", expect.stringMatching(/ min$/)],
])("the definition from %j", (body, expected) => {
  const { project, file, offset } = projectOf(idl(body), BASE, AST);
  expect(definitions(project, file, offset).map(show)).toEqual([expected]);
});

test("every built-in shape has a definition to go to", () => {
  const missing = [...builtinShapes().keys()].filter(
    (id) => !builtinFile(namespaceOf(id)).outline.declarations.some((each) => each.id === id),
  );
  expect(missing).toEqual([]);
});

test("hover has the shape and its docs, in a broken file too", () => {
  const at = (body: string) => {
    const { project, file, offset } = projectOf(idl(body), BASE);
    return hover(project, file, offset)?.markdown;
  };
  expect(at("list A { member: Ci|ty")).toBe(
    "```smithy\nnamespace ex\n\nstructure City {\n    name: String\n}\n```\n\nA place.",
  );
  expect(at("structure A with [Named] { $na|me }")).toContain("What it is called.");
  expect(at("/// Cut.\n@length(min: 1)\nlist |A { member:")).toMatch(/@length\(min: 1\)\nlist A.*Cut\.$/s);
  expect(at("list A { member: Miss|ing }")).toBeUndefined();
});

test("references are to that very shape", () => {
  const user = idl('use ex#City\n// City\n@tags(["City"])\nmap A {\n  key:\n  value: City\n}', "user");
  const { project } = projectOf(BASE, user, idl("string City\nlist B { member: City }", "other"), AST);
  expect(references([project], "ex#City", false).map(show)).toEqual(["file1:3 City", "file1:8 City", "file3:2 City"]);
});

describe("rename", () => {
  function renamed(name: string, ...texts: string[]) {
    const { project, file, files, offset } = projectOf(...texts);
    const edits = rename([project], renameTarget(project, file, offset)?.id ?? "", name);
    return files.map((each) => applied(each, edits));
  }

  test.each([
    ["a shape", ["structure |Old { a: String }", "use ex#Old\n@tags([Old$a])\nlist A { member: ex#Old }"]],
    [
      "an operation with its inline input",
      ["operation |Old { input := {} }\napply OldInput @sensitive", 'use ex#Old\nservice A { operations: ["Old"] }'],
    ],
    [
      "a member of a mixin",
      ["@mixin structure M { |Old: String }", "structure A with [ex#M] { $Old }\napply A$Old @required"],
    ],
    ["a member of a trait", ["@trait structure t { |Old: String }", '@ex#t(Old: "a") string A']],
    ["a quoted id under @idRef", ["string |Old\n@trait @idRef string t", '@ex#t("ex#Old") string A']],
  ])("%s", (_, [first, second]) => {
    const texts = [idl(first), idl(second, "user")];
    expect(renamed("New", ...texts)).toEqual(texts.map((text) => text.replace("|", "").replaceAll("Old", "New")));
  });

  test.each([
    ["string |A", "1x", "not an identifier"],
    ["string |A\nstring B", "b", "already a shape ex#B"],
    ["string |A\nlist B { member: Blob }", "Blob", "already means smithy.api#Blob"],
    ["list A { member: |String }", "B", "built in"],
    ["operation A { |input := {} }", "B", "named after its operation"],
    ["@mixin structure A { |a: String }\nstructure B with [A] { b: String }", "b", "ex#B already has a member b"],
  ])("%j to %s is refused", (body, name, reason) => {
    expect(() => renamed(name, idl(body))).toThrow(reason);
  });

  test("an import is never edited", () => {
    const { files, file, offset } = projectOf(idl("list A { member: |City }"), BASE);
    expect(() => renameTarget(new Project(files, { imported: new Set(["file1"]), options: {} }), file, offset)).toThrow(
      Refusal,
    );
  });
});

test("symbols, folds and hints", () => {
  const text =
    '$version: "2"\n$operationInputSuffix: "Request"\nnamespace ex\n// a\n// b\noperation Get {\n  input := {\n    id: String\n  }\n}\nenum Cut { A';
  const { project, file } = projectOf(text);
  expect(documentSymbols(file)).toMatchObject([
    { name: "Get", children: [{ name: "GetRequest", children: [{ name: "id", detail: "String" }] }] },
    { name: "Cut", children: [{ name: "A", type: "enumMember" }] },
  ]);
  expect(workspaceSymbols([project], "gtr").map(({ name }) => name)).toEqual(["GetRequest"]);
  expect(foldingRanges(file)).toEqual([
    { startLine: 3, endLine: 4, kind: "comment" },
    { startLine: 5, endLine: 8 },
    { startLine: 6, endLine: 7 },
  ]);
  expect(inlayHints(file, { start: 0, end: text.length })).toEqual([
    { offset: text.indexOf(":=") + 2, label: "GetRequest" },
  ]);
});

test("formatting edits only the lines that change, and leaves a broken file", () => {
  const { file } = projectOf("namespace ex\r\n\r\nstring   A\r\n\r\nstring B\r\n");
  expect(formatting(file).map(({ text }) => text)).toEqual(["string A\r\n"]);
  expect(formatting(projectOf(applied(file, formatting(file))).file)).toEqual([]);
  expect(formatting(projectOf("namespace   ex\nlist {").file)).toEqual([]);
});
