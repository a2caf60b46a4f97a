import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { runCompliance } from "@swage/protocol-tests";
import { membersOf, type Schema, type ServiceSchema } from "@swage/schema";
import { build } from "esbuild";
import { createClient, ServiceError } from "swage";
import { generate } from "swage/codegen";
import { serviceOf } from "swage/dynamic";
import { loadModel, type Model } from "swage/model";
import ts from "typescript";
import { corpusPath, describeCorpus } from "../../test-support/corpus";
import { serve } from "../../test-support/server";
import { MODELS, outputFolder } from "./support";

const folder = outputFolder();
let outputs = 0;

async function generateFile(model: Model | string[], service?: string) {
  return (await generate({ model, service, out: join(folder, `${outputs++}`) })).file;
}

const load = async (model: Model | string[], service?: string) => require(await generateFile(model, service));

/** A service as plain data, with each shape once. */
function flatten(service: ServiceSchema) {
  const operations = Object.values(service.operations);
  const schemas = new Set<Schema>([
    ...service.errors,
    ...operations.flatMap((op) => [op.input, op.output, ...op.errors]),
  ]);
  const shapes: Record<string, unknown> = {};
  for (const schema of schemas) {
    const members = membersOf(schema).map(({ name, target, traits }) => {
      schemas.add(target);
      return { name, target: target.id, traits };
    });
    shapes[schema.id] = { ...schema, members };
  }
  const ids = (list: readonly Schema[]) => list.map(({ id }) => id);
  return {
    ...service,
    errors: ids(service.errors),
    // Each service makes its own, around its CreateSession.
    extensions: service.extensions.map((each) => (each.name === "s3Express" ? JSON.stringify(each) : each)),
    operations: Object.entries(service.operations).map(([name, op]) => {
      return { ...op, name, input: op.input.id, output: op.output.id, errors: ids(op.errors) };
    }),
    shapes,
  };
}

async function expectSameAsDynamic(paths: string | string[]) {
  const model = await loadModel(paths);
  expect(flatten((await load(model)).service)).toEqual(flatten(serviceOf(model)));
}

test.each(Object.entries(MODELS))("the %s service is the same generated as dynamic", (_, paths) =>
  expectSameAsDynamic(paths),
);

test.each(Object.entries(MODELS))("the %s service is the same split, with the same exports", async (_, model) => {
  const split = require(
    (await generate({ model, split: true, importExtension: "none", out: join(folder, `${outputs++}`) })).file,
  );
  const whole = await load(model);
  expect(flatten(split.service)).toEqual(flatten(whole.service));
  expect(Object.keys(split).sort()).toEqual(Object.keys(whole).sort());
});

test("the model's names are exported, and only those that must yield are changed", async () => {
  const api = await load(MODELS.awkward);
  const { operations } = api.service;
  expect(api.baseService.operations).toEqual({});
  for (const name of ["delete", "require", "JSON"]) expect(api[name]).toBe(operations[name]);
  for (const name of ["service", "baseService", "default"])
    expect(api[`example_awkward_${name}`]).toBe(operations[name]);
  expect([api.Item$.id, api.OtherItem$.id]).toEqual(["example.awkward#Item", "example.other#Item"]);
  expect([api.Tag$.id, api.example_other_Tag$.id]).toEqual(["example.awkward#Tag", "example.other#Tag"]);
  expect(Object.entries(api.s)).toEqual([
    ["__proto__", "proto"],
    ["delete", 'it\'s "quoted"\u2028</script>'],
  ]);
  expect(new api.class()).toMatchObject({ name: "class", $fault: "server" });
  expect(api).not.toHaveProperty("escaped");
});

test("a client throws errors that are instances of their generated class", async () => {
  const api = await load(MODELS.library);
  const server = await serve((_, response) => {
    response.writeHead(404, { "x-amzn-errortype": "NotFound" }).end('{"isbn":"42"}');
  });
  const client = createClient(api.baseService, { endpoint: server.endpoint });
  const error = await client.send(api.GetBook, { isbn: "42" }).catch((thrown) => thrown);
  await server.close();
  expect([api.NotFound, ServiceError, api.Withdrawn].map((type) => error instanceof type)).toEqual([true, true, false]);
  expect(error).toMatchObject({ name: "NotFound", data: { isbn: "42" } });
});

describe("a bundle", () => {
  async function bundle(file: string, name: string) {
    const { outputFiles } = await build({
      stdin: { contents: `export { ${name} } from ${JSON.stringify(file)};`, resolveDir: folder },
      tsconfig: resolve("tsconfig.base.json"),
      external: ["swage", "swage/*"],
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    });
    return outputFiles[0].text;
  }
  const shapesIn = (code: string) => Array.from(code.matchAll(/example\.\w+#(\w+)/g), ([, name]) => name).sort();

  test("has only the shapes of the operations that it uses", async () => {
    const code = await bundle(await generateFile(MODELS.library), "baseService, Scan");
    expect(shapesIn(code)).toEqual(["Library", "Pages", "Scan", "ScanInput", "ScanOutput"]);
    expect(code).not.toMatch(/class|paper|eventStreams\]/);
  });

  test("drops as much after a compiler has lowered the code for an older target", async () => {
    const file = await generateFile(MODELS.awkward);
    const compilerOptions = { target: ts.ScriptTarget.ES2020, module: ts.ModuleKind.ESNext };
    const lowered = file.replace(/ts$/, "mjs");
    ts.sys.writeFile(lowered, ts.transpileModule(ts.sys.readFile(file) ?? "", { compilerOptions }).outputText);
    expect(shapesIn(await bundle(lowered, "Item$"))).toEqual(["Item"]);
  });
});

describeCorpus("clients generated from the corpus", () => {
  test.each([
    ["protocol-tests", 1001],
    ["alloy", 43],
  ])(
    "pass the compliance cases of %s",
    async (suite, count) => {
      const model = await loadModel(corpusPath(suite, "model.json"));
      const results = await runCompliance(model, { serviceFor: async (id) => (await load(model, id)).service });
      expect(results.filter(({ failure }) => failure !== undefined)).toEqual([]);
      expect(results).toHaveLength(count);
    },
    120_000,
  );

  test.each(readdirSync(corpusPath("aws-models")))("are the same as dynamic ones for %s", (name) =>
    expectSameAsDynamic(corpusPath("aws-models", name)),
  );
});
