import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { generate } from "swage/codegen";
import { corpusPath, describeCorpus } from "../../test-support/corpus";

/** A browser bundle, from the built package, in one file. */
function bundle(contents) {
  const [{ text: code }] = buildSync({
    stdin: { contents, resolveDir: resolve("integration") },
    nodePaths: [resolve("integration/node_modules")],
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    logLevel: "error",
  }).outputFiles;
  return { code, kilobytes: gzipSync(code, { level: 9 }).length / 1000 };
}

const bundleOf = (client, operation) =>
  bundle(`import { createClient } from "swage";
    import { baseService, ${operation} } from ${JSON.stringify(client)};
    createClient(baseService, globalThis.options).send(${operation}, globalThis.input);`);

const FEATURES = {
  SigV4: "AWS4-HMAC-SHA256",
  "endpoint rules": "uriEncode",
  "basic auth": "Basic ",
  progress: "x-amz-decoded-content-length",
  checksums: "x-amz-trailer",
  paginators: "is not paginated",
  waiters: "maxWait",
  "event streams": ":message-type",
  XML: "CDATA",
  CBOR: "indefinite",
  "alloy's unions": "discriminator",
  validation: "must have no two equal items",
};
const featuresIn = (code) => Object.keys(FEATURES).filter((name) => code.includes(FEATURES[name]));
const weather = resolve("examples/weather/generated/index.ts");

test("each feature can be told by its marker", () => {
  const contents = ["", "/aws", "/protocols"].map((entry) => `export * from "swage${entry}";`).join("");
  const { code } = bundle(contents);
  expect(featuresIn(code)).toEqual(Object.keys(FEATURES));
});

test("a client carries only the features and shapes of its operations", () => {
  const { code, kilobytes } = bundleOf(weather, "GetCity");
  expect(featuresIn(code)).toEqual([]);
  expect(code).not.toContain("ListCitiesInput");
  expect(kilobytes).toBeLessThan(29.8);
  expect(featuresIn(bundleOf(weather, "WatchCity").code)).toEqual(["event streams"]);
});

describeCorpus("the browser bundle of one DynamoDB operation", () => {
  test("is under its ceiling", async () => {
    const out = mkdtempSync(join(tmpdir(), "swage-"));
    const { file } = await generate({ model: corpusPath("aws-models", "dynamodb.json"), out });
    const { kilobytes } = bundleOf(file, "GetItem");
    rmSync(out, { recursive: true });
    expect(kilobytes).toBeLessThanOrEqual(35.5);
  });
});
