import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { build } from "esbuild";
import { MODEL, scratch } from "./support";

const { folder, save } = scratch();
const bin = join(folder, "swage.mjs");
const names = Array.from({ length: 10_000 }, (_, index) => `string Name${index}`);
const large = save("large.smithy", `$version: "2"\nnamespace example\n${names.join("\n")}`);

beforeAll(() =>
  build({
    entryPoints: ["entries/cli.ts"],
    tsconfig: "tsconfig.base.json",
    outfile: bin,
    bundle: true,
    platform: "node",
    format: "esm",
    // The `main` of jsonc-parser is a UMD file, which cannot be bundled.
    mainFields: ["module", "main"],
  }),
);

function start(...args: string[]) {
  const child = spawn(process.execPath, [bin, ...args], { cwd: folder });
  return { child, code: once(child, "close").then(([code]) => code), stderr: text(child.stderr) };
}

test("the version is the package's", async () => {
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  expect(await text(start("--version").child.stdout)).toBe(`${version}\n`);
});

test("a mistake sets the exit code", async () => {
  expect(await Promise.all([start("validate", "absent").code, start("nonsense").code])).toEqual([1, 2]);
});

test("large output reaches a pipe whole", async () => {
  const { child, code } = start("ast", large);
  expect(Object.keys(JSON.parse(await text(child.stdout)).shapes)).toHaveLength(names.length);
  expect(await code).toBe(0);
});

test("a pipe that is closed early is no failure", async () => {
  const { child, code, stderr } = start("ast", large);
  child.stdout.once("data", () => child.stdout.destroy());
  expect([await code, await stderr]).toEqual([0, ""]);
});

test("with no model named, the working directory's smithy-build.json is read", async () => {
  save("smithy-build.json", JSON.stringify({ version: "1.0", sources: [MODEL] }));
  expect(await start("generate", "--out", "depot").code).toBe(0);
  expect(existsSync(join(folder, "depot", "index.ts"))).toBe(true);
});
