import { readdirSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { peerDependencies } from "../../package.json";

/** Like jest's jsdom environment: the browser's build, with `process` and without TextEncoder, fetch or streams. */
function runBare(contents, platform) {
  const external = Object.keys(peerDependencies);
  const options = {
    bundle: true,
    write: false,
    format: "cjs",
    logLevel: "error",
    platform,
    external,
    mainFields: ["module", "main"],
  };
  const [{ text }] = buildSync({ ...options, stdin: { contents, resolveDir: "." } }).outputFiles;
  const module = { exports: {} };
  const globals = { process, Buffer, URL, Blob, AbortController, setTimeout, clearTimeout, performance };
  runInNewContext(text, { ...globals, module, exports: module.exports, require });
  return module.exports;
}

test("every entry point loads without TextEncoder", () => {
  // The command and the bundlers' plugins never run there.
  const files = readdirSync("entries").filter((file) => !/^(cli|vite|esbuild|unplugin)\./.test(file));
  const loaded = runBare(files.map((file, i) => `export * as e${i} from "./entries/${file}";`).join(""), "node");
  expect(Object.keys(loaded)).toHaveLength(files.length);
});

test("a call through a handler works without it", async () => {
  const { call } = runBare(
    `import { createClient } from "./entries/index.ts";
    import { shop } from "./test-support/shop.ts";
    const handle = async ({ body }) => ({ response: { statusCode: 200, headers: {}, body: Buffer.from(body).toString().replace("password", "id") } });
    const options = { endpoint: "http://127.0.0.1", requestHandler: { handle }, idempotencyToken: () => "t" };
    export const call = createClient(shop, options).putItem({ id: "a", password: "é雨" });`,
    "browser",
  );
  expect((await call).id).toBe("é雨");
});
