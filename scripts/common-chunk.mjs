// An esbuild plugin that puts what the common entry points reach in one chunk, and keeps the rarer formats out of it.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "./setup.mjs";

/** All that the generated client of a plain service imports. */
export const COMMON_ENTRIES = ["index", "aws", "plain"];
/** The files that are of a rarer format, or may import one. */
const RARE =
  /xml|alloy|query|rpc-v2|simple-rest|grpc|event-(streams|output|shape)|incoming|outgoing|message-stream|fake|runtime-rest/;
const COMMON = "?common";

function setup(esbuild) {
  // esbuild gives a chunk every file that a package's index names, so other files are shown an index without those.
  esbuild.onResolve({ filter: /^@swage\/(bindings|protocols|client|codec-json)$/ }, ({ path, importer }) => {
    if (RARE.test(basename(importer))) return undefined;
    const index = join(root, "packages", "runtime", basename(path), "src", "index.ts");
    return { path: index, suffix: COMMON, sideEffects: false };
  });
  esbuild.onLoad({ filter: /(bindings|protocols|client|codec-json)[\\/]src[\\/]index\.ts$/ }, ({ path, suffix }) => {
    if (suffix !== COMMON) return undefined;
    const statements = readFileSync(path, "utf8").split(/(?<=;)/);
    return { contents: statements.filter((each) => !RARE.test(each.split(" from ")[1] ?? "")).join(""), loader: "ts" };
  });
  // Each reaches all that the others do.
  esbuild.onLoad({ filter: new RegExp(`entries.(${COMMON_ENTRIES.join("|")}).ts$`) }, ({ path }) => ({
    contents: readFileSync(path, "utf8") + COMMON_ENTRIES.map((name) => `import "./${name}";`).join(""),
    loader: "ts",
  }));
}

export const commonChunk = { name: "common-chunk", setup };
