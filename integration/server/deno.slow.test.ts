import { execFile } from "node:child_process";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { build } from "esbuild";
import { outputFolder } from "../generated/support";

const folder = outputFolder();

test("the portable server runs on Deno, under Hono", async () => {
  const outfile = join(folder, "script.mjs");
  const entryPoints = [join(__dirname, "on-deno.mjs")];
  await build({
    entryPoints,
    outfile,
    bundle: true,
    format: "esm",
    platform: "browser",
    tsconfig: "tsconfig.base.json",
    logLevel: "error",
  });
  const args = ["run", "--no-config", "--allow-net=127.0.0.1", "--allow-env", outfile];
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1", DENO_DIR: folder };
  const { stdout } = await promisify(execFile)(resolve("integration/node_modules/.bin/deno"), args, {
    cwd: folder,
    env,
  });
  expect(JSON.parse(stdout)).toEqual([
    "é 😀 1152921504606846976",
    "ValidationException",
    "a file",
    "hello",
    [false],
    [],
  ]);
}, 60_000);
