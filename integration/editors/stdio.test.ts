import { once } from "node:events";
import { existsSync, readFileSync, renameSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { at, idl, range, startEditor } from "./support";

const PROJECT = {
  "smithy-build.json": '{"version": "1.0", "sources": ["./my model!"]}',
  "my model!/a.smithy": idl("list Names { member: Name }"),
  "my model!/b.smithy": idl("/// What it is called.\nstring Name"),
};
const [A, B] = ["my model!/a.smithy", "my model!/b.smithy"];

test("typing gives diagnostics in unopened files, once for a burst, and they clear", async () => {
  const editor = await startEditor(PROJECT);
  editor.open(B);
  await editor.reports(B);
  editor.published.length = 0;
  for (const [index, letter] of [..."less"].entries()) editor.change(B, letter, range(3, 11 + index, 11 + index));
  expect(await editor.reports(A, /Name/)).toMatchObject([{ severity: 1, range: range(2, 21, 25) }]);
  expect(editor.published.filter(({ uri }) => uri === editor.uri(B)).map(({ version }) => version)).toEqual([5]);
  editor.close(B);
  await editor.reports(A);
});

test("each feature answers, and the server exits when it is told to", async () => {
  const editor = await startEditor(PROJECT);
  editor.open(A, idl("list Names { member: Name }\noperation Get {\n  input := {}\n}\nlist Cut { member: Str"));
  const name = { uri: editor.uri(B), range: range(3, 7, 11) };
  expect(await editor.ask("definition", A, at(2, 22))).toEqual([name]);
  expect(await editor.ask("hover", A, at(2, 22))).toMatchObject({
    contents: { value: expect.stringContaining("is called") },
  });
  expect(await editor.ask("references", A, { ...at(2, 22), context: { includeDeclaration: true } })).toHaveLength(2);
  expect((await editor.ask("rename", A, { ...at(2, 22), newName: "Title" })).changes[name.uri]).toEqual([
    { range: name.range, newText: "Title" },
  ]);
  await expect(editor.ask("rename", A, { ...at(2, 22), newName: "Get" })).rejects.toThrow("already a shape");
  expect((await editor.ask("completion", A, at(6, 21))).items).toContainEqual(
    expect.objectContaining({ textEdit: { range: range(6, 19, 22), newText: "String" } }),
  );
  expect(await editor.ask("documentSymbol", A)).toMatchObject([{ name: "Names" }, { name: "Get" }, { name: "Cut" }]);
  expect(await editor.connection.sendRequest("workspace/symbol", { query: "name" })).toMatchObject([
    { location: name },
    { name: "Names" },
  ]);
  expect(await editor.ask("foldingRange", A)).toContainEqual({ startLine: 3, endLine: 4 });
  expect(await editor.ask("inlayHint", A, { range: range(4, 0, 13) })).toMatchObject([{ label: "GetInput" }]);
  expect(await editor.ask("formatting", B, { options: {} })).toHaveLength(1);

  editor.change(A, idl("list Names { member: String }"));
  const [prelude] = await editor.ask("definition", A, at(2, 22));
  expect(readFileSync(fileURLToPath(prelude.uri), "utf8").split("\n")[prelude.range.start.line]).toBe("string String");
  await editor.connection.sendRequest("shutdown");
  editor.connection.sendNotification("exit");
  expect(await once(editor.child, "exit")).toEqual([0, null]);
  expect(existsSync(fileURLToPath(prelude.uri))).toBe(false);
});

test("projects at any depth and lone files are apart, and an output folder is left out", async () => {
  const editor = await startEditor({
    "a/smithy-build.json": '{"sources": ["."]}',
    "a/main.smithy": idl("list Names { member: Name }"),
    "a/build/smithy/source/old.smithy": idl("string Name"),
    "b/c/.smithy-project.json": '{"sources": ["main.smithy"]}',
    "b/c/main.smithy": idl("string Name\nlist Others { member: Names }"),
    "lone.smithy": "",
  });
  editor.open("lone.smithy");
  await Promise.all([editor.reports("a/main.smithy", /ex#Name\b/), editor.reports("b/c/main.smithy", /ex#Names/)]);
  const diagnostics = await editor.reports("lone.smithy", /no \$version/);
  const actions = await editor.ask("codeAction", "lone.smithy", {
    range: diagnostics[0].range,
    context: { diagnostics },
  });
  expect(actions).toMatchObject([
    { diagnostics, edit: { changes: { [editor.uri("lone.smithy")]: [{ newText: '$version: "1"\n' }] } } },
  ]);
  editor.close("lone.smithy");
  await editor.reports("lone.smithy");
});

test.each([false, true])(
  "files are made, moved and deleted outside the editor (which watches: %s)",
  async (dynamicRegistration) => {
    const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration } } };
    const editor = await startEditor({ ...PROJECT, [B]: idl("") }, { initialize: { capabilities } });
    const tell = (...names: string[]) =>
      dynamicRegistration &&
      editor.connection.sendNotification("workspace/didChangeWatchedFiles", {
        changes: names.map((name) => ({ uri: editor.uri(name), type: 2 })),
      });
    await editor.reports(A, /Name/);
    editor.save("my model!/new/c.smithy", idl("string Name\nlist Bad { member: Gone }"));
    tell("my model!/new/c.smithy");
    await Promise.all([editor.reports(A), editor.reports("my model!/new/c.smithy", /Gone/)]);
    renameSync(editor.path("my model!/new"), editor.path("my model!/moved"));
    tell("my model!/new", "my model!/moved");
    await Promise.all([editor.reports("my model!/new/c.smithy"), editor.reports("my model!/moved/c.smithy", /Gone/)]);
    rmSync(editor.path("my model!/moved"), { recursive: true });
    tell("my model!/moved");
    await Promise.all([editor.reports(A, /Name/), editor.reports("my model!/moved/c.smithy")]);
  },
);

test("a build file is checked as it is typed, and the last good project stays in use", async () => {
  const editor = await startEditor(PROJECT);
  const BUILD = "smithy-build.json";
  editor.open(A);
  editor.open(BUILD);
  await editor.reports(BUILD);
  async function marks(text: string) {
    editor.change(BUILD, text);
    const found = await editor.diagnostics(BUILD);
    expect(await editor.ask("definition", A, at(2, 22))).toHaveLength(1);
    return found.map(({ range: { start, end } }) => text.slice(start.character, end.character));
  }
  expect(await marks('{"sources": [ }')).toEqual(["}"]);
  const variable = '"$' + '{SWAGE_UNSET}"';
  expect(
    await marks(
      `{"sources": ["gone", ${variable}], "imports": 7, "plugin": {}, "projections": {"a": {"transforms": [{"name": "x"}]}}, "maven": {"dependencies": ["a:b:1"]}}`,
    ),
  ).toEqual(['"gone"', variable, "7", '"plugin"', '"x"', '"a:b:1"']);
  editor.change(BUILD, `{"sources": ["${A}"], ""}`);
  expect((await editor.ask("completion", BUILD, at(0, 37))).items).toContainEqual(
    expect.objectContaining({ label: "imports" }),
  );
  editor.change(BUILD, `{"sources": ["${A}"]}`);
  await Promise.all([editor.reports(BUILD), editor.reports(A, /Name/)]);
});

test.each([[[]], [["--allow-rules"]]])("a team's rules run only if the user allows it: %j", async (args) => {
  const rule = `import { writeFileSync } from "node:fs";
    writeFileSync(new URL("ran", import.meta.url), "");
    console.log("This must not get among the messages");
    export default { id: "Team", check: ({ model, warning }) => warning(model.shapes.get("ex#Names"), "not ours") };`;
  const build = '{"sources": ["my model!"], "swage": {"rules": ["rule.mjs"]}}';
  const editor = await startEditor({ ...PROJECT, "smithy-build.json": build, "rule.mjs": rule }, { args });
  await (args.length > 0 ? editor.reports(A, /not ours/) : editor.reports("smithy-build.json", /only if you allow it/));
  expect(existsSync(editor.path("ran"))).toBe(args.length > 0);
});
