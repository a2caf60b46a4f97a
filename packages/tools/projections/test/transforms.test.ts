import { parseBuildFile } from "@swage/build-file";
import { assembleModel } from "@swage/model";
import { planProjections } from "../src";

const load = (idl, head = "") =>
  assembleModel([{ file: "a.smithy", text: `$version: "2"\n${head}\nnamespace a\n${idl}` }]);

function plan(projections) {
  const problems = [];
  const file = parseBuildFile("smithy-build.json", JSON.stringify({ projections }));
  return {
    problems,
    run: planProjections(file.projections, (severity, path, message) =>
      problems.push([severity, path.join("."), message]),
    ),
  };
}

/** The projected AST, which must load again, and the warnings. */
function project(model, ...transforms) {
  const { run, problems } = plan({ out: { transforms: transforms.map(([name, args]) => ({ name, args })) } });
  expect(problems).toEqual([]);
  const warnings = [];
  const text = run("out", model, [], (_, message) => warnings.push(message)).toJson();
  return { ...JSON.parse(assembleModel([{ file: "out.json", text }]).toJson()), warnings };
}
const HIDE = ["excludeShapesByTrait", { traits: ["internal"] }];

test("a removed shape leaves no reference behind", () => {
  const { shapes } = project(
    load(`
      service S { operations: [Get, Hidden], resources: [R], errors: [Oops], rename: { "a#Oops": "Bad" } }
      resource R { identifiers: { id: Secret }, read: Read }
      @internal @readonly operation Read {}
      operation Get { input: In, output: Out, errors: [Oops] }
      @internal operation Hidden {}
      @internal @error("server") structure Oops {}
      @internal structure In {}
      @references([{ resource: Gone }]) structure Out with [Base] { @marked kept: String, nested: Nested, secret: Secret }
      @internal resource Gone {}
      @internal @mixin(localTraits: [internal]) structure Base { borrowed: String }
      @internal @trait structure marked {}
      map Nested { key: String, value: Secrets }
      list Secrets { member: Secret }
      @internal string Secret`),
    HIDE,
  );
  expect(shapes).toEqual({
    "a#S": { type: "service", operations: [{ target: "a#Get" }], resources: [{ target: "a#R" }] },
    "a#R": { type: "resource" },
    "a#Get": { type: "operation", input: { target: "smithy.api#Unit" }, output: { target: "a#Out" } },
    "a#Out": {
      type: "structure",
      members: { kept: { target: "smithy.api#String" } },
      traits: { "smithy.api#references": [] },
    },
  });
});

test("a mixin's changes reach its users, and a member that it gives cannot go silently", () => {
  const model = load(`
    @mixin structure Base { @internal a: String, b: String }
    @mixin structure Middle with [Base] {}
    structure Leaf with [Middle] { @internal $b }`);
  expect(project(model, HIDE).warnings).toEqual([expect.stringContaining("a#Leaf$b stays, since a mixin gives it")]);
  expect(Object.keys(project(model, HIDE, ["flattenAndRemoveMixins"]).shapes["a#Leaf"].members)).toEqual(["b"]);
  expect(project(model, ["flattenAndRemoveMixins"], HIDE).shapes["a#Leaf"].members).toEqual({});
});

test("built-in traits can be removed, but an enum keeps its values", () => {
  const model = load('@aws.protocols#restJson1 @title("T") service S {}\nenum E { A = "x"\n}');
  const { shapes } = project(model, ["includeTraits", ["title"]]);
  expect(shapes["a#S"].traits).toEqual({ "smithy.api#title": "T" });
  expect(shapes["a#E"].members.A.traits).toEqual({ "smithy.api#enumValue": "x" });
});

test("a rename reaches members, traits, their values and metadata", () => {
  const model = load(
    '@trait @idRef string see\n@see("a#A$x") structure A { x: A }',
    'metadata note = { "a#A": "a#A is here" }',
  );
  const { shapes, metadata } = project(model, ["renameShapes", { renamed: { "a#A": "b#B", "a#see": "b#look" } }]);
  expect(shapes["b#B"]).toEqual({
    type: "structure",
    members: { x: { target: "b#B" } },
    traits: { "b#look": "b#B$x" },
  });
  expect(metadata).toEqual({ note: { "b#B": "a#A is here" } });
});

test.each([
  ["1.2.0", "1.10.0", false],
  ["1.10.0", "1.2.0", true],
  ["1.2.0", "1.2.0", true],
  ["1.2.0-rc.2", "1.2.0-rc.10", false],
  ["1.2.0-rc", "1.2.0", false],
  ["1.2.0", "1.2.0-rc", true],
  ["2020-01-01", "9.0.0", true],
])("deprecated since %s, at version %s, kept: %s", (since, relativeVersion, kept) => {
  const { shapes } = project(load(`@deprecated(since: "${since}") string A`), [
    "removeDeprecatedShapes",
    { relativeVersion },
  ]);
  expect("a#A" in shapes).toBe(kept);
});

test("an enum goes to a string and back", () => {
  const model = load('enum E {\n/// Doc\n@deprecated A = "a"\n}');
  const back = project(model, ["changeTypes", { shapeTypes: { "a#E": "string" } }], ["changeStringEnumsToEnumShapes"]);
  expect(back.shapes).toEqual(JSON.parse(model.toJson()).shapes);
});

test.each([
  ["string A\ninteger B", ["renameShapes", { renamed: { "a#A": "a#B" } }], "a#A and a#B would both be a#B"],
  ["string A", ["changeTypes", { shapeTypes: { "a#A": "union" } }], "the string a#A cannot become of type union"],
  ["enum E { @internal A }", HIDE, "it would leave the enum a#E with no members"],
  ["string A", ["includeClosures", ["a#C"]], "has no closure a#C"],
])("%j refuses %j", (idl, transform, message) => {
  expect(() => project(load(idl), transform)).toThrow(message);
});

test.each([
  [{ name: "excludeTag" }, "name", "Did you mean excludeTags?"],
  [{ name: "excludeTags", args: { tag: [] } }, "args.tag", "Did you mean tags?"],
  [{ name: "excludeTags", args: { tags: "a" } }, "args.tags", "must be an array of strings"],
  [{ name: "excludeShapesBySelector", args: { selector: "[" } }, "args.selector", "is not valid"],
  [{ name: "apply", args: ["out"] }, "args.0", "out → out"],
  [{ name: "apply", args: { projections: ["other"] } }, "args.projections.0", 'unknown projection "other"'],
])("%j is an error at %s", (transform, path, message) => {
  expect(plan({ out: { transforms: [transform] } }).problems).toEqual([
    ["error", `projections.out.transforms.0.${path}`, expect.stringContaining(message)],
  ]);
});
