import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { decodeSource, formatDiagnostic, loadModel } from "@swage/model";
import { assemble, ast, diagnose, idl } from "./support";

const root = mkdtempSync(join(tmpdir(), "swage models "));
afterAll(() => rmSync(root, { recursive: true }));

function folder(files: Record<string, string | Uint8Array>) {
  const path = mkdtempSync(join(root, "case "));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), content);
  }
  return path;
}

describe("loadModel", () => {
  test("searches folders in name order, reads each file once and passes over what is no model", async () => {
    const path = folder({
      "b.smithy": "metadata order = [2]",
      "a/deep/z.json": '{"metadata": {"order": [1]}, "smithy": "2.0"}',
      "smithy-build.json": '{"version": "1.0"}',
      "package.json": '{"scripts": {"smithy": "smithy build"}}',
      "notes.txt": "!",
      "._b.smithy": "!",
      "node_modules/c.smithy": "!",
    });
    symlinkSync(path, join(path, "loop"));
    symlinkSync(join(path, "gone"), join(path, "dangling"));
    expect((await loadModel([path, join(path, "b.smithy")])).metadata).toEqual({ order: [1, 2] });
  });

  test("reports a broken JSON AST in a folder", async () => {
    await expect(loadModel(folder({ "a.json": '{"shapes": {,}, "smithy": "2.0"}' }))).rejects.toThrow("a.json:1:13");
  });

  test("names every path that is missing", async () => {
    const loading = loadModel([join(root, "x"), join(root, "y")]);
    await expect(loading).rejects.toThrow(/x: error: there is no such file or folder\s+.*y: error:/);
  });

  test("refuses a folder with no model", async () => {
    await expect(loadModel(folder({ "a.txt": "" }))).rejects.toThrow("found no .smithy or JSON AST files");
  });
});

describe.each([
  ["a.smithy", idl('/// Café 🌧\n/// two\n@since("""\n  a\n  b""")\nstring A\n')],
  ["a.json", ast({ "ex#A": { type: "string", traits: { "smithy.api#since": "Café 🌧" } } })],
])("%s as people save it", (name, text) => {
  const utf16 = (text: string) => Buffer.from(text, "utf16le");

  test.each([
    ["a byte-order mark", `\ufeff${text}`],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["CR", text.replaceAll("\n", "\r")],
    ["UTF-16LE", utf16(`\ufeff${text}`)],
    ["UTF-16BE", utf16(`\ufeff${text}`).swap16()],
    ["UTF-16 with no mark", utf16(text)],
  ])("loads with %s", async (_, content) => {
    expect((await loadModel(folder({ [name]: content }))).toAst()).toEqual(assemble(text).toAst());
  });
});

test("a legacy encoding is named, with the place of its first byte", () => {
  const bytes = Buffer.concat([Buffer.from("\ufeff// \ufffd é\r\n"), Buffer.from("// café\r\n", "latin1")]);
  expect(() => decodeSource(bytes, "a.smithy")).toThrow(/^a.smithy:2:7: error: .*not valid UTF-8.*Windows-1252/);
});

test("UTF-32 is named", () => {
  expect(() => decodeSource(Uint8Array.of(0xff, 0xfe, 0, 0, 36, 0, 0, 0), "a")).toThrow(
    /utf-32.*Save the file as UTF-8/,
  );
});

describe("formatDiagnostic", () => {
  test("shows the place, the line and a caret", () => {
    expect(formatDiagnostic(diagnose(idl("list A {\n\tmember: Gone\n}"))[0]).split("\n")).toEqual([
      "file1:4:10: error: ex#A$member targets the unknown shape ex#Gone",
      "  4 | \tmember: Gone",
      "    | \t        ^",
    ]);
  });

  test("cuts a long line, and shows no control codes", () => {
    const [, line, caret] = formatDiagnostic(
      diagnose(`metadata a = [${"1 ".repeat(500)}\x1b${" 2".repeat(500)}]`)[0],
    ).split("\n");
    expect(line.length).toBeLessThan(220);
    expect(line[caret.indexOf("^")]).toBe("\ufffd");
  });
});
