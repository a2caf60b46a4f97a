import { problemsOf } from "../src/features/problems";
import { idl, projectOf } from "./support";

function marked(text: string) {
  const { project, file } = projectOf(text);
  return problemsOf(project, file)
    .filter(({ severity }) => severity !== "NOTE")
    .map((problem) => file.slice(problem));
}

test.each([
  ['@documentation("😀") list A { member: Missing }', ["Missing"]],
  ["@unknown(a: 1)\nstring A", ["unknown"]],
  ['@length(min: "one")\nstring A', ['"one"']],
  ["@length(min: 1, mux: 2)\nstring A", ["mux"]],
  ["list A {}", ["A"]],
  ["structure A {\n  a: String\n  a: String\n}", ["a"]],
  ["set A { member: String }", ["set"]],
  ["operation A { errors: [Missing] }", ["Missing"]],
  ["strcture A {}", ["strcture"]],
  ["structure A {\n  a String\n}", ["String"]],
  ["string A /// stray", ["/// stray"]],
  ["use smithy.api#Blob\nstring A", ["smithy.api#Blob"]],
])("in %j the mark is on %j, with any line ends", (body, expected) => {
  for (const lineEnd of ["\n", "\r\n", "\r"]) expect(marked(idl(body).replaceAll("\n", lineEnd))).toEqual(expected);
});

test("the version has advice, or an error", () => {
  const idsOf = (text: string) => {
    const { project, file } = projectOf(text);
    return problemsOf(project, file).map(({ id, link }) => [id, link].join(" ").trim());
  };
  expect(idsOf("")).toEqual(["MissingVersion"]);
  expect(idsOf('$version: "1.0"')).toEqual([expect.stringMatching(/^UpgradeVersion https:.*migrating/)]);
  expect(marked('\ufeff$version: "3"')).toEqual(['"3"']);
});

test("in a JSON AST the mark is on a string", () => {
  expect(marked('{"smithy": "2.0", "shapes": {"a#A": {"type": "list", "member": {"target": "a#Missing"}}}}')).toEqual([
    '"a#Missing"',
  ]);
});
