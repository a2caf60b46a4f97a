import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { loadModel, parseJson } from "@swage/model";
import { toOpenApi } from "swage/openapi";
import { corpusPath, describeCorpus } from "../../test-support/corpus";

describeCorpus("the reference's OpenAPI documents", () => {
  const root = corpusPath("openapi");
  const cases = readdirSync(root).filter((name) => existsSync(join(root, name, "config.json")));

  test.each(cases)("%s", async (name) => {
    const read = (file) => parseJson(readFileSync(join(root, name, file), "utf8"), file);
    const files = readdirSync(join(root, name));
    const model = await loadModel(
      files.filter((file) => file.startsWith("model.")).map((file) => join(root, name, file)),
    );
    const { document, events } = toOpenApi(model, { settings: read("config.json") });
    const refused = events.some(({ severity }) => severity === "ERROR");
    expect({ document, refused }).toEqual(
      files.includes("error.txt") ? { refused: true } : { document: read("expected.json"), refused: false },
    );
  });
});
