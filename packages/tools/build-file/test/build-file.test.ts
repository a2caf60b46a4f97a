// biome-ignore-all lint/suspicious/noTemplateCurlyInString: build files have such variables
import { join, relative } from "node:path";
import { loadModel } from "@swage/model";
import { folders } from "../../../../test-support/folders";
import { zip } from "../../../../test-support/zip";
import { keysAt, modelPaths, parseBuildFile } from "../src";

const project = folders();
const idl = (body) => `$version: "2"\nnamespace example\n${body}\n`;
const marks = (text, file = "smithy-build.json") =>
  parseBuildFile(file, text, { A: "a$1" }).problems.map((each) => [text.slice(each.start, each.end), each.message]);

async function listed(files, notes = []) {
  const folder = project(files);
  const paths = await modelPaths([], join(folder, "smithy-build.json"), (note) => notes.push(note));
  return paths.map((path) => relative(folder, path));
}

test.each([
  ['{"sources": [1]}', "1", 'each item of "sources" must be a path'],
  ['{"source": []}', '"source"', 'unknown key "source". Did you mean sources?'],
  ['{"plugins": {"a": {"b": "${B}"}}}', '"${B}"', "the environment variable B is not set"],
  ['{"projections": {"a": {"abstract": "yes"}}}', '"yes"', '"abstract" must be true or false'],
  ['{"projections": {"a": {"transforms": [{}]}}}', "{}", 'each item of "transforms" needs "name"'],
  ['{"version": "1.0", "version": "1.0"}', '"version"', 'the key "version" is given twice'],
  ['{"sources": [] "imports": []}', '"imports"', "expected a comma"],
  ["[]", "[]", "a build file must be an object"],
])("%s is marked at %s", (text, mark, message) => {
  expect(marks(text)).toEqual([[mark, message]]);
});

test("variables are filled into keys and values, and numbers keep their digits", () => {
  const text = '{"plugins": {"${A}": {"x": "${A}${A} \\\\${A}", "n": 9007199254740993, "__proto__": 1}}}';
  const { value } = parseBuildFile("smithy-build.json", text, { A: "a$1" }).plugins.get("a$1");
  expect(Object.entries(value)).toEqual([
    ["x", "a$1a$1 ${A}"],
    ["n", 9007199254740993n],
    ["__proto__", 1],
  ]);
});

test("a project file has keys of its own", () => {
  const build = parseBuildFile("a/.smithy-project.json", '{"dependencies": [{"name": "x", "path": "x.jar"}]}');
  expect(build.imports).toEqual([{ value: join("a", "x.jar"), path: ["dependencies", 0, "path"] }]);
  expect(marks('{"plugins": {}}', ".smithy-project.json")).toEqual([['"plugins"', 'unknown key "plugins"']]);
  expect(keysAt("smithy-build.json", ["projections", "a", "transforms", 0]).map(({ name }) => name)).toEqual([
    "name",
    "args",
  ]);
});

test("faults that do not touch the model's paths do not stop a client's generation", async () => {
  const config = '{"sources": ["a"], "plugins": {"x": {"y": "${SWAGE_UNSET}"}}, "maven": 1, "other": 2}';
  expect(await listed({ "smithy-build.json": config })).toEqual(["a"]);
});

test("with no sources, the usual folders are read, unless the imports have a service", async () => {
  const notes = [];
  const files = { "src/main/smithy/a.smithy": "", "lib.smithy": idl("string A"), "api.smithy": idl("service S {}") };
  const config = (name) => ({ ...files, "smithy-build.json": JSON.stringify({ imports: [name] }) });
  expect(await listed(config("lib.smithy"), notes)).toEqual(["src/main/smithy", "lib.smithy"]);
  expect(await listed(config("api.smithy"), notes)).toEqual(["api.smithy"]);
  expect(notes).toEqual([expect.stringMatching(/lists no "sources", so the model is read from .*src.main.smithy$/)]);
});

test("what a build wrote is no source", async () => {
  const files = { "smithy-build.json": '{"sources": ["./"]}', "a b/a.smithy": "", "build/smithy/source/a.smithy": "" };
  expect(await listed(files)).toEqual(["a b/a.smithy"]);
});

test("models come from npm packages and .jar files", async () => {
  const jar = (name) =>
    zip({ "META-INF/smithy/manifest": "# x\r\nm/a.smithy\r\n", "META-INF/smithy/m/a.smithy": idl(`string ${name}`) });
  const folder = project({
    "app/smithy-build.json": '{"imports": ["npm:@acme/models/v1", "one.jar", "lib"]}',
    "node_modules/@acme/models/v1/a.smithy": idl("string FromNpm"),
    "app/one.jar": jar("FromJar"),
    "app/lib/two.jar": jar("FromFolder"),
    "app/lib/code.jar": zip({ "A.class": "" }),
    "app/lib/deeper/three.jar": jar("TooDeep"),
    "bad.jar": "text",
  });
  const { shapes } = await loadModel(await modelPaths([join(folder, "app/smithy-build.json")]));
  expect([...shapes.keys()].filter((id) => id.startsWith("example"))).toEqual([
    "example#FromNpm",
    "example#FromJar",
    "example#FromFolder",
  ]);
  await expect(loadModel(join(folder, "bad.jar"))).rejects.toThrow("bad.jar: error: cannot be read (it is not a zip");
  await expect(loadModel(join(folder, "app/lib/code.jar"))).rejects.toThrow("lacks META-INF/smithy/manifest");
});
