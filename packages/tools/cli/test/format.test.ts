import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { scratch, swage } from "./support";

const { folder, save } = scratch();
const UNTIDY = "namespace ex\nlist A {member:String} // é\n";
const TIDY = "namespace ex\n\nlist A {\n    member: String\n} // é\n";

test("a folder is rewritten, but for a file with a syntax error and what is not IDL", async () => {
  mkdirSync(join(folder, "all"));
  const files = [save("all/a.smithy", "namespace ex\nlist {"), save("all/b.smithy", UNTIDY), save("all/c.json", "{")];
  const { code, stdout, stderr } = await swage(["format", join(folder, "all")]);
  expect([code, stdout]).toEqual([1, `Formatted ${files[1]}\n`]);
  expect(stderr).toMatch(/^[^\n]*a\.smithy:2:6: error: expected a shape name/);
  expect(files.map((file) => readFileSync(file, "utf8"))).toEqual(["namespace ex\nlist {", TIDY, "{"]);
});

test("--check shows the change and writes nothing", async () => {
  const file = save("check.smithy", UNTIDY);
  const { code, stdout } = await swage(["format", "--check", file]);
  expect([code, readFileSync(file, "utf8")]).toEqual([1, UNTIDY]);
  expect(stdout).toContain(`+++ ${file}\n`);
  expect(stdout).toContain("\n-list A {member:String} // é\n+\n+list A {\n");
  expect((await swage(["format", "--check", save("tidy.smithy", TIDY)])).code).toBe(0);
});

test("- reads stdin", async () => {
  const stdin = Buffer.from(UNTIDY);
  expect(await swage(["format", "-"], { stdin })).toEqual({ code: 0, stdout: TIDY, stderr: "" });
  expect((await swage(["format", "-", "--check"], { stdin })).code).toBe(1);
  expect(await swage(["format", "-"], { stdin: Buffer.from("list") })).toMatchObject({ code: 1, stdout: "" });
});

test.each([
  ["UTF-8 with a mark", (text: string) => Buffer.from(`\ufeff${text}`)],
  ["UTF-16LE and CRLF", (text: string) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le")],
  ["UTF-16BE", (text: string) => Buffer.from(text, "utf16le").swap16()],
])("a file stays in %s", async (_, encode) => {
  const file = save("encoded.smithy", encode(UNTIDY));
  await swage(["format", file]);
  expect(readFileSync(file)).toEqual(encode(TIDY));
});

test("a build file gives its sources, not its imports", async () => {
  const files = [save("own.smithy", UNTIDY), save("theirs.smithy", UNTIDY)];
  const config = save("smithy-build.json", '{"sources": ["own.smithy"], "imports": ["theirs.smithy"]}');
  expect((await swage(["format", "--config", config])).code).toBe(0);
  expect(files.map((file) => readFileSync(file, "utf8"))).toEqual([TIDY, UNTIDY]);
});

test("a path that is missing or not IDL is an error", async () => {
  const { code, stderr } = await swage(["format", join(folder, "none"), save("model.json", '{"smithy": "2.0"}')]);
  expect(code).toBe(1);
  expect(stderr).toMatch(/no such file.*only \.smithy files/s);
});
