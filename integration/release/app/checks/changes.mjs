import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "node:test";
import * as esbuild from "esbuild";
import forEsbuild from "swage/esbuild";
import unplugin from "swage/unplugin";
import forVite from "swage/vite";
import * as vite from "vite";
import { until } from "./support.mjs";

const HEAD = '$version: "2"\nnamespace a\n';

/** A project that has not been generated yet. It saves as many editors do, by renaming. */
function project() {
  const root = resolve(mkdtempSync("project-"));
  const save = (name, text) => {
    writeFileSync(join(root, ".draft"), text);
    renameSync(join(root, ".draft"), join(root, name));
  };
  const read = (name) => (existsSync(join(root, name)) ? readFileSync(join(root, name), "utf8") : "");
  mkdirSync(join(root, "model"));
  save("smithy-build.json", JSON.stringify({ sources: ["model"], plugins: { swage: { out: "api.ts" } } }));
  save("model/a.smithy", `${HEAD}@aws.protocols#awsJson1_0 service A { operations: [First] }\noperation First {}`);
  save("main.ts", 'import { service } from "./api.ts"; console.log(service);');
  return { root, save, read };
}

/** A first build, a change that breaks the model, and a new file that mends it. */
async function follow({ save, read }, output, complaints) {
  await until(async () => (await output()).includes("a#First"));
  assert.match(read("api.ts"), /export const First/);
  save("model/a.smithy", `${HEAD}@aws.protocols#awsJson1_0 service A { operations: [Second] }`);
  await until(() => /a\.smithy:3/.test(complaints.join()));
  save("model/b.smithy", `${HEAD}operation Second {}`);
  await until(async () => (await output()).includes("a#Second"));
}

test("swage generate --watch", async (t) => {
  const it = project();
  const child = spawn(process.execPath, [resolve("node_modules/swage/dist/node/cli.js"), "generate", "--watch"], {
    cwd: it.root,
  });
  t.after(() => child.kill());
  const complaints = [];
  child.stderr.on("data", (chunk) => complaints.push(chunk));
  await follow(it, () => it.read("api.ts"), complaints);
});

test("esbuild", async (t) => {
  const it = project();
  const complaints = [];
  const listen = {
    name: "listen",
    setup: (build) => build.onEnd(({ errors }) => void complaints.push(...errors.map(({ text }) => text))),
  };
  const options = {
    absWorkingDir: it.root,
    entryPoints: ["main.ts"],
    outfile: "out.js",
    bundle: true,
    packages: "external",
    logLevel: "silent",
  };
  const context = await esbuild.context({ ...options, plugins: [forEsbuild(), listen] });
  t.after(() => context.dispose());
  await context.watch();
  await follow(it, () => it.read("out.js"), complaints);
});

function viteOptions({ root }, plugin, complaints) {
  const customLogger = { ...vite.createLogger("silent"), error: (message) => complaints.push(message) };
  return { root, configFile: false, customLogger, logLevel: "silent", plugins: [plugin] };
}

test("vite dev", async (t) => {
  const it = project();
  const complaints = [];
  const settings = { server: { middlewareMode: true, ws: false }, optimizeDeps: { noDiscovery: true } };
  const server = await vite.createServer({ ...viteOptions(it, forVite(), complaints), ...settings });
  t.after(() => server.close());
  await follow(it, async () => (await server.transformRequest("/api.ts")).code, complaints);
});

test("vite build --watch", async (t) => {
  const it = project();
  const complaints = [];
  const build = { ssr: "main.ts", watch: {}, rollupOptions: { output: { entryFileNames: "out.js" } } };
  const watcher = await vite.build({
    ...viteOptions(it, unplugin.vite({ model: "model", out: "api.ts" }), complaints),
    build,
  });
  t.after(() => watcher.close());
  await follow(it, () => it.read("dist/out.js"), complaints);
});
