import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { scratch, swage } from "./support";

const { folder, save } = scratch();
const model = save(
  "two.smithy",
  `$version: "2"
namespace example
@aws.protocols#restJson1 service Files { operations: [Get] }
@aws.protocols#awsJson1_0 service Calls {}
@http(method: "GET", uri: "/{path+}") @readonly
operation Get { input := { @required @httpLabel path: String } }
`,
);
const files = (...args: string[]) => swage(["openapi", model, "--service", "Files", ...args]);

test("prints the document, and its warnings apart", async () => {
  const { code, stdout, stderr } = await files();
  expect([code, JSON.parse(stdout).openapi]).toEqual([0, "3.1.0"]);
  expect(stderr).toMatch(/two\.smithy:6:\d+[\s\S]*example#Get/);
  expect(parse((await files("--format", "yaml")).stdout)).toEqual(JSON.parse(stdout));
  expect((await files("--yaml", "--openapi-version", "3.0")).stdout).toMatch(/^openapi: "?3\.0\.2/);
});

test("writes a file in the format of its name, and checks it", async () => {
  const out = join(folder, "api", "files.yml");
  expect(await files("--out", out, "--check")).toMatchObject({ code: 1, stderr: expect.stringContaining("is stale") });
  expect((await files("--out", out)).stdout).toBe(`Wrote ${out}\n`);
  expect(readFileSync(out, "utf8")).toMatch(/^openapi: /);
  expect((await files("--out", out, "--check")).code).toBe(0);
  expect((await files("--out", out, "--check", "--openapi-version", "3.0")).code).toBe(1);
  expect((await files("--out", folder)).stdout).toBe(`Wrote ${join(folder, "Files.openapi.json")}\n`);
});

test("leaves a file alone that is not an OpenAPI document", async () => {
  expect(await files("--out", model)).toMatchObject({ code: 1, stderr: expect.stringContaining("left alone") });
});

test("reads settings as people save them, and names their file in a warning", async () => {
  const settings = save(
    "settings.json",
    Buffer.from('\ufeff{ "service": "example#Files",\r\n"tag": true }', "utf16le"),
  );
  const { code, stdout, stderr } = await swage(["openapi", model, "--settings", settings]);
  expect([code, JSON.parse(stdout).openapi]).toEqual([0, "3.0.2"]);
  expect(stderr).toMatch(/settings\.json[\s\S]*"tag" is unknown/);
});

test("a refusal prints no document", async () => {
  const result = await swage(["openapi", model, "-s", "Calls"]);
  expect(result).toEqual({ code: 1, stdout: "", stderr: expect.stringContaining("awsJson1_0 cannot be converted") });
});

test.each([[[]], [["-s", "Files", "--check"]], [["-s", "Files", "--format", "xml"]]])(
  "%j is a mistake",
  async (args) => {
    expect((await swage(["openapi", model, ...args])).code).toBe(2);
  },
);
