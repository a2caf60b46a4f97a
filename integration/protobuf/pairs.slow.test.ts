import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { toJson } from "@bufbuild/protobuf";
import { FileDescriptorProtoSchema } from "@bufbuild/protobuf/wkt";
import { loadModel } from "swage/model";
import { toProto } from "swage/proto";
import { corpusPath, describeCorpus } from "../../test-support/corpus";
import { compile } from "./support";

const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".proto"))
    .map((path) => ({ path, text: readFileSync(join(folder, path), "utf8") }));

/** As buf compiles them, without what only differs in order or layout. */
function described(files) {
  const byName = (items = []) => items.toSorted((a, b) => a.name.localeCompare(b.name));
  return byName(compile(files).file).map((file) => {
    const { sourceCodeInfo: _, dependency = [], messageType, ...rest } = toJson(FileDescriptorProtoSchema, file);
    return { ...rest, dependency: dependency.toSorted(), messageType: byName(messageType) };
  });
}

describeCorpus("smithy-translate's pairs", () => {
  const pairs = corpusPath("protobuf", "pairs");
  const include = filesIn(corpusPath("protobuf", "include"));

  test.each(readdirSync(pairs))("%s compiles to the same descriptors", async (name) => {
    const folder = join(pairs, name);
    const models = readdirSync(folder).filter((file) => file.endsWith(".smithy"));
    const model = await loadModel(models.map((file) => join(folder, file)));
    const { allShapes } = JSON.parse(readFileSync(join(folder, "config.json"), "utf8"));
    const { files, warnings } = toProto(model, { allShapes });
    const imported = include.filter(({ path }) => files.some((file) => file.path === path));
    expect(described(files)).toEqual(described([...filesIn(join(folder, "expected")), ...imported]));
    // The default finds the same shapes without being told.
    expect(toProto(model).files).toEqual(files);
    // This pair breaks alloy's rule that a union's collections have @protoWrapped.
    expect(warnings).toHaveLength(name === "top-level-union" ? 2 : 0);
  });
});
