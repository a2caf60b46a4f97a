import { formatJson, mergeSources, type NodeObject, rootOf } from "@swage/model";
import type { Plugin, PluginContext } from "./plugin";

/** The projected model, without the shapes and metadata that came from imports. */
function ownAst({ model, original, sources }: PluginContext): NodeObject {
  const files = new Set(sources.map(({ file }) => file));
  const ownMetadata = Object.keys(model.metadata).length > 0 ? mergeSources(sources).model.metadata : {};
  const { metadata = {}, shapes, ...header } = model.toAst();
  const keep = (entries: unknown, test: (key: string) => boolean): NodeObject =>
    Object.fromEntries(Object.entries(entries as NodeObject).filter(([key]) => test(key)));
  const kept = keep(metadata, (key) => Object.hasOwn(ownMetadata, key) || !Object.hasOwn(original.metadata, key));
  const isOwn = (id: string): boolean => {
    const shape = original.shapes.get(rootOf(id));
    return !shape || files.has(shape.location.file);
  };
  return { ...header, ...(Object.keys(kept).length > 0 && { metadata: kept }), shapes: keep(shapes, isOwn) };
}

/** The model's own files with a manifest, as a .jar has them in META-INF/smithy. */
export const sources: Plugin = async (context) => {
  const { projectionName, output } = context;
  const files =
    projectionName === "source"
      ? context.sources
      : [{ file: "", name: "model.json", text: `${formatJson(ownAst(context))}\n` }];
  const written = new Map<string, string>();
  for (const { file, name, text } of files) {
    if (written.has(name))
      throw new Error(`${written.get(name)} and ${file} would both be copied to ${name}. Rename one`);
    written.set(name, file);
    await output.write(name, text);
  }
  await output.write("manifest", `${[...written.keys()].join("\n")}\n`);
};
