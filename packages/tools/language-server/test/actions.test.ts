import { assembleModel } from "@swage/model";
import { actionsAt } from "../src/features/actions/actions";
import { problemsOf } from "../src/features/problems";
import { Project } from "../src/project/project";
import type { SourceFile } from "../src/project/source-file";
import { applied, idl, projectOf } from "./support";

/** The text after the action whose title matches, of those at `offset`. */
function act(project: Project, file: SourceFile, offset: number, title: RegExp) {
  const faults = problemsOf(project, file).filter(
    (each) => each.file === file && each.start <= offset && offset <= each.end,
  );
  const found = actionsAt(project, file, { start: offset, end: offset }, faults).filter((action) =>
    title.test(action.title),
  );
  expect(found).toHaveLength(1);
  return applied(file, found[0].edits);
}

function after(title: RegExp, ...texts: string[]) {
  const { project, file, offset } = projectOf(...texts);
  return act(project, file, offset, title);
}

const astOf = (...texts: string[]) => assembleModel(texts.map((text, index) => ({ file: `${index}`, text }))).toAst();

test.each([
  ["list A { member: |Far }", /Add `use other#Far`/, "\nuse other#Far\nlist A { member: Far }"],
  ["list A { member: |Strnig }", /String/, "list A { member: String }"],
  ["list A { member: |Fat }", /Far/, "\nuse other#Far\nlist A { member: Far }"],
  ["@|sensitiv\nstring A", /sensitive/, "@sensitive\nstring A"],
  ["|strcture A {}", /structure/, "structure A {}"],
  ["use |other#Far\nstring A", /Remove/, "string A"],
  ["|use other#Far\nuse b#B // why\nstring A", /every/, "// why\nstring A"],
  ["/// Docs\n|set A { member: String }", /to a list/, "/// Docs\n@uniqueItems\nlist A { member: String }"],
  ["|@box\ninteger A", /Remove @box/, "integer A"],
  ["structure A {\n  |@box\n  a: PrimitiveLong,\n}", /null/, "structure A {\n  a: PrimitiveLong = null,\n}"],
  ["structure A { |a: PrimitiveLong }", /default 0/, "structure A { @default(0) a: PrimitiveLong }"],
  ["|boolean A", /default\(false\)/, "@default(false)\nboolean A"],
  [
    '|@enum([\n// first\n{value: "t2.micro", documentation: "Small.", deprecated: true}, {value: "B", name: "B", tags: ["x"]}])\nstring A',
    /enum shape/,
    'enum A {\n    // first\n    /// Small.\n    @deprecated\n    T2_MICRO = "t2.micro"\n    @tags(["x"])\n    B\n}',
  ],
])("%j: %s", (body, title, expected) => {
  expect(after(title, idl(body), idl("string Far", "other"))).toBe(idl(expected));
});

test("a file with no version gets version 1, and then version 2", () => {
  expect(after(/./, "|")).toBe('$version: "1"\n');
  expect(after(/./, "|// a\r\nnamespace ex\r\n")).toBe('$version: "1"\r\n\r\n// a\r\nnamespace ex\r\n');
  expect(after(/^Change/, '$version: |"1.0"\nnamespace ex\nset A { member: B }')).toBe(
    '$version: "2"\nnamespace ex\nset A { member: B }',
  );
});

describe("migrating a whole file", () => {
  const old = `$version: "1.0"
namespace ex
set Names { member: String }
integer Count
@box integer Maybe
long Applied
apply Applied @box
@streaming blob Stream
structure A {
  count: Count, /// Of maybe.
  maybe: Maybe
  flag: PrimitiveBoolean // on
  @box
  boxed: Count
  applied: Applied
  late: Count
  far: other#Far
}
apply A$late @box
structure B { stream: Stream }
structure C { @required stream: Stream }
list D { @box member: Count }
`;
  const other = "namespace other\ndouble Far";

  test("keeps the model", () => {
    const migrated = after(/whole file/, `|${old}`, other);
    expect(migrated).toMatch(/^\$version: "2"/);
    expect(astOf(migrated, other)).toEqual(astOf(old, other));
  });

  test("keeps the model after some small steps", () => {
    let { project, file } = projectOf(old, other);
    for (const [place, title] of [
      ["$version", /^Change to/],
      ["@box integer", /Remove/],
      ["@box\n@streaming", /Remove/],
      ["$version", /whole file/],
    ] as const) {
      file = file.edited(act(project, file, file.text.indexOf(place), title));
      project = new Project([file, project.files[1]]);
    }
    expect(astOf(file.text, other)).toEqual(astOf(old, other));
  });

  test("is not offered for a file that was written for version 2", () => {
    const { project, file } = projectOf(idl("integer A"));
    expect(actionsAt(project, file, { start: 0, end: 0 }, [])).toEqual([]);
  });
});
