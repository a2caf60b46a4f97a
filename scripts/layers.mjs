import { posix } from "node:path";

/** From the top down. A package may import only from the rows below its own. */
const LAYERS = [
  ["cli"],
  ["protocol-tests"],
  ["codegen", "dynamic", "aws-sdk"],
  ["lowering"],
  ["model"],
  ["aws"],
  ["protocols"],
  ["client"],
  ["transport", "event-stream"],
  ["codec-json", "codec-xml", "codec-query", "codec-cbor"],
  ["codec"],
  ["schema"],
];
const NEEDS_NODE = ["cli", "codegen"];

const layerOf = (name) => LAYERS.findIndex((row) => row.includes(name));

/** What is wrong with one import of `file`, a path below the package's src/. Undefined if nothing is. */
export function checkImport({ name, manifest }, file, specifier) {
  if (layerOf(name) < 0) return "is in a package that has no layer";
  if (specifier === "#platform") return undefined;
  if (specifier.startsWith(".")) {
    const target = posix.join(posix.dirname(file), specifier);
    if (target.startsWith("..")) return "leaves the package";
    return isNodeOnly(target) && !isNodeOnly(file) ? "is for Node only, so it must come through #platform" : undefined;
  }
  if (specifier.startsWith("node:")) {
    return NEEDS_NODE.includes(name) || isNodeOnly(file)
      ? undefined
      : "needs Node outside a *.node.ts file or a node/ folder";
  }
  const dependency = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
  if (dependency.startsWith("@swage/") && layerOf(dependency.slice("@swage/".length)) <= layerOf(name)) {
    return "does not point down the layers";
  }
  return dependency in (manifest.dependencies ?? {}) ? undefined : "is not among the package's dependencies";
}

function isNodeOnly(path) {
  return /\.node(\.ts)?$|(^|\/)node\//.test(path);
}
