// Builds `swage` into dist/. With --no-types it skips the declarations; with --packages it builds each @swage/* too.
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { transform } from "esbuild";
import { build } from "tsup";
import { root } from "./setup.mjs";
import { workspacePackages } from "./workspace.mjs";

const NODE_ONLY = ["cli", "codegen"];
const withTypes = !process.argv.includes("--no-types");

/**
 * Entry points must share chunks, so that each class exists once, and esbuild splits only ESM. tsup's own conversion
 * would turn `?.` and class fields into slow helpers, so the chunks are converted here.
 */
const toCommonJs = {
  name: "to-common-js",
  async renderChunk(source) {
    const { code } = await transform(source, {
      format: "cjs",
      platform: "node",
      supported: { "dynamic-import": false },
    });
    return { code };
  },
};

async function bundle(directory, entry, { commonJs = () => true, portable }) {
  const only = (keep) => Object.fromEntries(Object.entries(entry).filter(([name]) => keep(name)));
  const base = { config: false, silent: true, splitting: true, target: "es2022", removeNodeProtocol: false };
  const tsconfig = join(root, "tsconfig.base.json");
  // tsup leaves out the dependencies that the working directory's package.json lists.
  process.chdir(directory);
  rmSync("dist", { recursive: true, force: true });
  for (const [folder, platform, keep] of [
    ["node", "node", () => true],
    ["portable", "browser", portable],
  ]) {
    if (Object.keys(only(keep)).length === 0) continue;
    const options = { ...base, tsconfig, format: "esm", platform, outDir: join(directory, "dist", folder) };
    await build({ ...options, entry: only(keep) });
    const both = only((name) => keep(name) && commonJs(name));
    await build({ ...options, entry: both, outExtension: () => ({ js: ".cjs" }), plugins: [toCommonJs] });
  }
  if (withTypes) {
    await build({
      ...base,
      tsconfig,
      entry: only(commonJs),
      format: ["esm", "cjs"],
      dts: { only: true },
      outDir: "dist/types",
    });
  }
}

const entries = readdirSync(join(root, "entries")).map((file) => [
  file.replace(/\.ts$/, ""),
  join(root, "entries", file),
]);
await bundle(root, Object.fromEntries(entries), {
  commonJs: (name) => name !== "cli",
  portable: (name) => !NODE_ONLY.includes(name),
});

if (process.argv.includes("--packages")) {
  for (const { directory, manifest } of workspacePackages()) {
    await bundle(
      directory,
      { index: join(directory, "src", "index.ts") },
      { portable: () => manifest.imports !== undefined },
    );
  }
}
