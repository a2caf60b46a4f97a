import { spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { loadModel, servicesOf } from "swage/model";
import { formatOpenApi, toOpenApi } from "swage/openapi";
import { corpusPath, describeCorpus } from "../../test-support/corpus";
import { folders } from "../../test-support/folders";
import { ownModel, VERSIONS } from "./support";

const folder = folders();
const PROTOCOLS = ["aws.protocols#restJson1", "alloy#simpleRestJson", "smithy.protocols#rpcv2Json"];
/** Redocly's rules for what the specification demands, and for examples. */
const RULES = `extends: [spec]
rules:
  no-identical-paths: error
  no-enum-type-mismatch: error
  no-invalid-media-type-examples: { severity: error, allowAdditionalProperties: true }
  no-invalid-parameter-examples: { severity: error, allowAdditionalProperties: true }
  no-invalid-schema-examples: { severity: error, allowAdditionalProperties: true }
  no-unused-components: error
  path-parameters-defined: error
`;
const SWAGGER_PARSER = `(async () => {
  for (const file of process.argv.slice(1)) {
    await require("@apidevtools/swagger-parser").validate(file).catch((error) => console.log(file, error.message));
  }
})()`;

/** The files of the default documents, by name. Models that give the same document count once. */
function documentsOf(models, format) {
  const names = new Map();
  for (const model of models) {
    for (const { id } of servicesOf(model).filter(({ traits }) => PROTOCOLS.some((each) => traits.has(each)))) {
      for (const version of VERSIONS) {
        const text = formatOpenApi(toOpenApi(model, { service: id, version }).document, format);
        if (!names.has(text)) names.set(text, `${names.size}-${id.split("#")[1]}-${version}.${format}`);
      }
    }
  }
  return Object.fromEntries([...names].map(([text, name]) => [name, text]));
}

function problemsIn(documents) {
  const root = folder({ ...documents, "redocly.yaml": RULES });
  const files = Object.keys(documents).map((name) => join(root, name));
  const env = { ...process.env, REDOCLY_TELEMETRY: "off", REDOCLY_SUPPRESS_UPDATE_NOTICE: "true" };
  const run = (...args) => spawnSync(process.execPath, args, { cwd: resolve("integration"), env, encoding: "utf8" });
  const parser = run("-e", SWAGGER_PARSER, ...files);
  const cli = "node_modules/@redocly/cli/bin/cli.js";
  const lint = run(cli, "lint", "--format=stylish", `--config=${join(root, "redocly.yaml")}`, ...files);
  return { swaggerParser: parser.stdout + parser.stderr, redocly: lint.status === 0 ? "" : lint.stdout || lint.stderr };
}

test("our own models pass swagger-parser and Redocly, in JSON and in YAML", async () => {
  const models = await Promise.all(["market", "kennel"].map(ownModel));
  const documents = { ...documentsOf(models, "json"), ...documentsOf(models, "yaml") };
  expect(problemsIn(documents)).toEqual({ swaggerParser: "", redocly: "" });
});

test("both refuse the reference's name for a service's link", async () => {
  const settings = { externalDocs: ["Manual"], onHttpPrefixHeaders: "WARN" };
  const problems = problemsIn({ "a.json": formatOpenApi(toOpenApi(await ownModel("market"), { settings }).document) });
  expect(problems.swaggerParser).toContain("must NOT have additional properties");
  expect(problems.redocly).toContain("externalDocumentation");
});

describeCorpus("the default documents of the corpus", () => {
  const within = (...path) => readdirSync(corpusPath(...path)).map((name) => corpusPath(...path, name));
  const isModel = (file) => /model\.[\w.]+$/.test(file);

  test("pass swagger-parser and Redocly", async () => {
    const cases = within("openapi").filter((path) => statSync(path).isDirectory());
    const sources = [
      ...["protocol-tests", "alloy", "serde-benchmark"].map((name) => corpusPath(name, "model.json")),
      ...within("aws-models").filter((path) => path.endsWith(".json")),
      ...cases.map((path) =>
        readdirSync(path)
          .filter(isModel)
          .map((name) => join(path, name)),
      ),
    ];
    const documents = documentsOf(await Promise.all(sources.map((paths) => loadModel(paths))), "json");
    expect(Object.keys(documents).length).toBeGreaterThan(100);
    expect(problemsIn(documents)).toEqual({ swaggerParser: "", redocly: "" });
  }, 120_000);
});
