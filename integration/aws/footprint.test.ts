// With the built package.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { buildSync } from "esbuild";
import { generate } from "swage/codegen";
import { outputFolder } from "../generated/support";
import { awsTraits, SMALL_S3 } from "./support";

const MARKERS = {
  SigV4a: "ECDSA",
  "S3 Express": "s3session",
  redirects: "x-amz-bucket-region",
  uploads: "httpUploadProgress",
  "adaptive retries": "Math.cbrt(rate",
  "discovered endpoints": "CachePeriodInMinutes",
};
const featuresIn = (code) => Object.keys(MARKERS).filter((name) => code.includes(MARKERS[name]));
const folder = outputFolder();

function browserBundle(contents) {
  const settings = { nodePaths: [resolve("integration/node_modules")], tsconfigRaw: {}, logLevel: "error" } as const;
  const stdin = { contents, resolveDir: resolve("integration") };
  return buildSync({ ...settings, stdin, bundle: true, format: "esm", write: false }).outputFiles[0].text;
}

test("what few calls need is not in the files that Node loads for all", () => {
  expect(featuresIn(browserBundle('export * from "swage/aws-services"; export * from "swage/s3";'))).toEqual(
    Object.keys(MARKERS),
  );
  const [runtime, entry] = ["runtime", "aws"].map((name) => readFileSync(`dist/node/${name}.js`, "utf8"));
  expect(featuresIn(runtime + entry)).toEqual([]);
  expect([runtime, entry].map((code) => [...new Set(code.match(/(?<=(from|^import) ")\.\/[^"]+/gm))])).toEqual([
    [],
    ["./runtime.js"],
  ]);
});

test("nor in the bundle of another service", async () => {
  const model = join(folder, "db.smithy");
  const text = `@aws.protocols#awsJson1_0 ${awsTraits("DynamoDB", "dynamodb")} service Db { operations: [Get] }\noperation Get {}`;
  writeFileSync(model, `$version: "2"\nnamespace com.amazonaws.db\n${text}`);
  const { file } = await generate({ model, out: join(folder, "db") });
  expect(readFileSync(file, "utf8")).not.toContain("aws-services");
  expect(featuresIn(browserBundle(`export * from "swage"; export * from ${JSON.stringify(file)};`))).toEqual([]);
});

test("a browser's bundle signs with SigV4a, and takes adaptive retries only as a value", async () => {
  const { file } = await generate({ model: SMALL_S3, out: join(folder, "s3") });
  const input = browserBundle(`import { createClient } from "swage";
    import { adaptiveRetries } from "swage/aws-services";
    import { service } from ${JSON.stringify(file)};
    const handle = async ({ headers }) => (console.log(headers.authorization), { response: { statusCode: 200, headers: {} } });
    const options = { region: "us-west-2", credentials: { accessKeyId: "AKID", secretAccessKey: "made-up" }, requestHandler: { handle } };
    await createClient(service, { ...options, retryMode: adaptiveRetries }).headBucket({ Bucket: "everywhere" });
    try { createClient(service, { ...options, retryMode: "adaptive" }); } catch (error) { console.log(error.message); }`);
  const printed = execFileSync(process.execPath, ["--input-type=module"], { input, encoding: "utf8", env: {} });
  expect(printed).toMatch(/^AWS4-ECDSA-P256-SHA256 .*Signature=30\w+\n.*off Node, adaptiveRetries/);
});
