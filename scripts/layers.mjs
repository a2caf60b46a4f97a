import { posix } from "node:path";

/** From the top down. A package may import only from the rows below its own. */
const TOOLS = [
  ["cli"],
  ["language-server", "unplugin"],
  ["build"],
  ["protocol-tests", "mock"],
  ["codegen", "dynamic", "openapi", "proto", "format"],
  ["projections", "diff"],
  ["lowering"],
  ["validation"],
  ["build-file"],
  ["model"],
  ["selector"],
  ["syntax", "shapes"],
];
const RUNTIME = [
  ["opentelemetry", "undici"],
  ["server", "aws-sdk", "aws-services", "aws-profile", "s3"],
  ["aws"],
  ["aws-on-demand"],
  ["client"],
  ["protocols"],
  ["grpc"],
  ["bindings"],
  ["transport", "event-stream"],
  ["codec-json", "codec-xml", "codec-query", "codec-cbor", "codec-protobuf"],
  ["codec"],
  ["schema"],
];
const LAYERS = [...TOOLS, ...RUNTIME];
const NEEDS_NODE = ["aws-profile", "undici", "cli", "language-server", "unplugin", "build", "build-file", "codegen"];

const layerOf = (name) => LAYERS.findIndex((row) => row.includes(name));

/** The folder under packages/ that a package belongs in. */
export const groupOf = (name) => (layerOf(name) < TOOLS.length ? "tools" : "runtime");

/** What is wrong with one import of `file`, a path below the package's src/. Undefined if nothing is. */
export function checkImport({ name, manifest }, file, specifier) {
  if (layerOf(name) < 0) return "is in a package that has no layer";
  if (specifier === "#platform") return undefined;
  if (specifier.startsWith(".")) {
    const target = posix.join(posix.dirname(file), specifier);
    if (target === "../package.json") return undefined;
    if (target.startsWith("..")) return "leaves the package";
    return isNodeOnly(target) && !isNodeOnly(file) ? "is for Node only, so it must come through #platform" : undefined;
  }
  if (specifier.startsWith("node:")) {
    return NEEDS_NODE.includes(name) || isNodeOnly(file)
      ? undefined
      : "needs Node outside a *.node.ts file or a node/ folder";
  }
  const dependency = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
  if (dependency.startsWith("@swage/")) {
    const target = dependency.slice("@swage/".length);
    if (groupOf(name) === "runtime" && groupOf(target) === "tools") return "is a tool, which the runtime never imports";
    if (name === "server" && target === "client") return "is the other end of the wire";
    if (layerOf(target) <= layerOf(name)) return "does not point down the layers";
  }
  const declared = { ...manifest.dependencies, ...manifest.peerDependencies };
  return dependency in declared ? undefined : "is not among the package's dependencies";
}

function isNodeOnly(path) {
  return /\.node(\.ts)?$|(^|\/)node\//.test(path);
}
