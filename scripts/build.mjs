// Builds `swage` into dist/. With --no-types it skips the declarations; with --packages it builds each @swage/* too.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transform, transformSync } from "esbuild";
import { minify } from "terser";
import { build } from "tsup";
import { COMMON_ENTRIES, commonChunk } from "./common-chunk.mjs";
import { inlinedLicences } from "./inlined.mjs";
import { shorteningNames } from "./internal-names.mjs";
import { root } from "./setup.mjs";
import { shrink } from "./shrink.mjs";
import { manifestIn, workspacePackages } from "./workspace.mjs";

const BASE = {
  config: false,
  silent: true,
  splitting: true,
  target: "es2022",
  removeNodeProtocol: false,
  tsconfig: join(root, "tsconfig.base.json"),
};
const LINE_LIMIT = 200;
/** The packages that a client needs at run time. */
const RUNTIME =
  /^@swage\/(schema|codec(-json|-xml|-query|-cbor)?|transport|event-stream|bindings|client|protocols|aws)$/;

/**
 * Entry points must share chunks, so that each class exists once, and esbuild splits only ESM. tsup's own conversion
 * would turn `?.` and class fields into slow helpers, so the chunks are converted here.
 */
const toCommonJs = {
  name: "to-common-js",
  async renderChunk(source) {
    const options = { format: "cjs", platform: "node", supported: { "dynamic-import": false } };
    const { code } = await transform(source, { ...options, minifyWhitespace: true, lineLimit: LINE_LIMIT });
    // Tools that compare a module with its types look for the list of exports at the start of a line.
    return { code: code.replace(";__export(", ";\n__export(") };
  },
};

/** Only ESM is worth it, since a bundler takes CJS whole. */
const shrinkRuntime = {
  name: "shrink-runtime",
  async renderChunk(source) {
    const packages = Array.from(source.matchAll(/^\/\/ packages\/runtime\/([\w-]+)/gm), ([, name]) => `@swage/${name}`);
    return packages.some((name) => RUNTIME.test(name)) ? { code: await shrink(source) } : undefined;
  },
};

/**
 * Node parses a file sooner without its comments and spaces. Names stay, for stack traces. Apps bundle the runtime for
 * Node too, so its pure annotations must stay, which esbuild would drop.
 */
const compact = {
  name: "compact",
  async renderChunk(source) {
    const { code } = /^\/\/ packages\/runtime\//m.test(source)
      ? await minify(source, {
          compress: false,
          mangle: false,
          format: { preserve_annotations: true, max_line_len: LINE_LIMIT },
        })
      : await transform(source, { minifyWhitespace: true, lineLimit: LINE_LIMIT });
    return { code };
  },
};

const forBrowsers = () => ({
  ...shorteningNames(),
  define: { "Number.POSITIVE_INFINITY": "Infinity", "Number.NaN": "NaN", "Number.parseInt": "parseInt" },
});

const without = (entry, ...names) =>
  Object.fromEntries(Object.entries(entry).filter(([name]) => !names.includes(name)));

/** A plugin that takes the packages that match a pattern from a file of the build. */
const outside = (filter, name) => (js) => ({
  name,
  setup: (esbuild) => esbuild.onResolve({ filter }, () => ({ path: `./${name}${js}`, external: true })),
});

/** Builds ESM and CJS. Each of `plugins` makes an esbuild plugin from the output's extension. */
async function compile(entry, platform, plugins = [], options = () => ({})) {
  const outDir = join(process.cwd(), "dist", platform === "node" ? "node" : "portable");
  for (const js of [".js", ".cjs"]) {
    const wanted = js === ".js" ? entry : without(entry, "cli", "cli-validate");
    if (Object.keys(wanted).length === 0) continue;
    await build({
      ...BASE,
      entry: wanted,
      format: "esm",
      platform,
      outDir,
      outExtension: () => ({ js }),
      plugins: js === ".cjs" ? [toCommonJs] : platform === "node" ? [compact] : [shrinkRuntime],
      // `minifySyntax` carries constants such as `ON_NODE` from one file into another.
      esbuildOptions: (own) => void Object.assign(own, { minifySyntax: true }, options()),
      esbuildPlugins: plugins.map((plugin) => plugin(js)),
    });
  }
}

/** `stripInternal` leaves out what only the other packages need. */
async function declare(entry) {
  if (process.argv.includes("--no-types")) return;
  await build({
    ...BASE,
    entry,
    format: ["esm", "cjs"],
    dts: { only: true, compilerOptions: { stripInternal: true } },
    outDir: "dist/types",
  });
}

/** tsup leaves out the dependencies that the working directory's package.json lists. */
function enter(directory) {
  process.chdir(directory);
  rmSync("dist", { recursive: true, force: true });
  mkdirSync("dist");
}

const needsNode = (name) => !manifestIn(root).exports[name === "index" ? "." : `./${name}`]?.import.node;

/**
 * Node takes longer to find and link a dozen chunks than to parse their code, so there the runtime is two files: `runtime`
 * has all that the common entry points reach, and `runtime-rest` has the other formats and gives every package's exports.
 */
async function compileRuntime(entry) {
  const rest = join(root, "dist", "runtime-rest.ts");
  const names = workspacePackages().map(({ manifest }) => manifest.name);
  writeFileSync(rest, names.flatMap((name) => (RUNTIME.test(name) ? `export * from "${name}";\n` : [])).join(""));
  // The runtime loads gRPC's client side at the first call that needs it.
  const plugins = [outside(/^@swage\/grpc$/, "grpc-client"), () => commonChunk];
  const common = Object.fromEntries(COMMON_ENTRIES.map((name) => [name, entry[name]]));
  await compile({ ...common, "runtime-rest": rest }, "node", plugins);
  rmSync(rest);
  for (const js of [".js", ".cjs"]) nameChunk(js);
}

/** Names the shared chunk `runtime`, and removes the empty one that esbuild makes of the common entry points themselves. */
function nameChunk(js) {
  const file = (name) => join(root, "dist", "node", name + js);
  const chunks = readFileSync(file("index"), "utf8").match(/chunk-\w+/g);
  const [empty, shared] = chunks.sort((a, b) => statSync(file(a)).size - statSync(file(b)).size);
  rmSync(file(empty));
  renameSync(file(shared), file("runtime"));
  const loadsEmpty = new RegExp(`(import|var \\w+\\s*=\\s*require\\()\\s*"./${empty}${js}"\\s*\\)?;`);
  for (const name of [...COMMON_ENTRIES, "runtime-rest"]) {
    const code = readFileSync(file(name), "utf8").replace(loadsEmpty, "").replaceAll(shared, "runtime");
    // An entry point is short, and people read it.
    writeFileSync(file(name), js === ".js" && COMMON_ENTRIES.includes(name) ? transformSync(code).code : code);
  }
}

async function buildSwage() {
  enter(root);
  const entry = Object.fromEntries(
    readdirSync("entries").map((file) => [file.replace(/\.ts$/, ""), join(root, "entries", file)]),
  );
  await compileRuntime(entry);
  const grpcClient = join(root, "packages", "runtime", "grpc", "src", "client", "call.ts");
  await compile({ ...without(entry, ...COMMON_ENTRIES), "grpc-client": grpcClient }, "node", [
    outside(RUNTIME, "runtime-rest"),
    outside(/\/commands\/validate$/, "cli-validate"),
  ]);
  // Start-up is much of what `swage validate` takes, so it is built apart, with only the parts of the runtime that it uses.
  await compile({ "cli-validate": join(root, "packages", "tools", "cli", "src", "commands", "validate.ts") }, "node");
  await compile(without(entry, ...Object.keys(entry).filter(needsNode)), "browser", [], forBrowsers);
  await declare(without(entry, "cli"));
  writeFileSync(join(root, "dist", "licences.txt"), inlinedLicences());
}

async function buildPackage({ directory, manifest }) {
  enter(directory);
  const entry = { index: join(directory, "src", "index.ts") };
  await compile(entry, "node");
  if (manifest.publishConfig.exports.import.node) await compile(entry, "browser");
}

await buildSwage();
if (process.argv.includes("--packages")) {
  for (const each of workspacePackages()) await buildPackage(each);
  (await import("./package-types.mjs")).declarePackages(workspacePackages());
}
