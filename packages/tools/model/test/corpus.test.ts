import { existsSync, readdirSync, readFileSync } from "node:fs";
import {
  assembleModel,
  loadModel,
  ModelError,
  type NodeObject,
  operationsOf,
  parseJson,
  servicesOf,
} from "@swage/model";
import { corpusPath, describeCorpus } from "../../../../test-support/corpus";

const filesIn = (folder: string) =>
  readdirSync(corpusPath(folder), { recursive: true, encoding: "utf8" })
    .filter((name) => /\.(smithy|json)$/.test(name))
    .sort();

const readAst = (path: string) => parseJson(readFileSync(path, "utf8"), path) as NodeObject;

describeCorpus("the reference's valid files", () => {
  const path = (name: string) => corpusPath("idl-loader/valid", name);
  const load = (name: string) => loadModel([path(name), path("__shared.json")]);
  const files = filesIn("idl-loader/valid").filter((name) => name.endsWith(".smithy"));
  const beside = (suffix: string) =>
    files.map((name) => [name, name.replace(/\.smithy$/, suffix)]).filter(([, other]) => existsSync(path(other)));

  test.each(files)("%s gives an AST that loads as the same model", async (name) => {
    const model = await load(name);
    const again = assembleModel([{ file: "again.json", text: model.toJson() }]);
    expect(again.toAst({ flatten: true })).toEqual(model.toAst({ flatten: true }));
  });

  // The expected files leave out what is implied, and some are version 1.0, so they are compared once loaded.
  test.each(beside(".json"))("%s gives the model of %s", async (name, expected) => {
    expect((await load(name)).toAst()).toEqual((await load(expected)).toAst());
  });

  test.each(beside(".flattened.smithy"))("%s flattens to %s", async (name, expected) => {
    expect((await load(name)).toAst({ flatten: true })).toEqual((await load(expected)).toAst());
  });
});

describeCorpus("the reference's invalid files", () => {
  test.each(filesIn("idl-loader/invalid"))("%s is refused, on the reference's line", async (name) => {
    const path = corpusPath("idl-loader/invalid", name);
    const line = /^\/\/.* at line (\d+)/.exec(readFileSync(path, "utf8"))?.[1];
    const error = await loadModel(path).catch((error) => error);
    expect(error).toBeInstanceOf(ModelError);
    const first = (error as ModelError).diagnostics.find(({ severity }) => severity === "error");
    expect(first?.location.line).toEqual(line ? Number(line) : expect.any(Number));
  });
});

describeCorpus("real models", () => {
  test.each(["protocol-tests", "alloy"])("the IDL of %s gives the shapes of its model.json", async (folder) => {
    const actual = (await loadModel(corpusPath(folder, "idl"))).toAst({ flatten: true }).shapes as NodeObject;
    const expected = readAst(corpusPath(folder, "model.json")).shapes as NodeObject;
    expect(actual).toEqual(expected);
    const order = (shapes: NodeObject) =>
      Object.keys(expected).map((id) => Object.keys((shapes[id] as NodeObject).members ?? {}));
    expect(order(actual)).toEqual(order(expected));
  });

  test.each(filesIn("aws-models"))("%s loads unchanged, with no warnings", async (name) => {
    const path = corpusPath("aws-models", name);
    const model = await loadModel(path);
    expect(model.warnings).toEqual([]);
    expect(model.toAst()).toEqual(readAst(path));
    const operations = [...model.shapes.values()].filter(({ type }) => type === "operation");
    expect(operationsOf(model, servicesOf(model)[0])).toHaveLength(operations.length);
  });
});
