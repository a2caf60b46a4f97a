import { basename } from "node:path";
import { type JsonPath, PROJECT_FILE } from "./build-file";

/** What may stand at one place of a build file. */
export type Layout = { readonly expected: string; readonly help?: string } & (
  | { readonly type: "string" | "boolean" | "any" }
  | { readonly type: "array"; readonly item: Layout }
  | { readonly type: "object"; readonly keys?: Keys; readonly item?: Layout; readonly required?: readonly string[] }
);

type Keys = Readonly<Record<string, Layout>>;

const text = (help: string): Layout => ({ type: "string", expected: "a string", help });
const flag = (help: string): Layout => ({ type: "boolean", expected: "true or false", help });
const list = (item: Layout, of: string, help: string): Layout => ({
  type: "array",
  expected: `a list of ${of}`,
  item,
  help,
});
const paths = (help: string): Layout => list({ type: "string", expected: "a path" }, "paths", help);
const named = (item: Layout, help: string): Layout => ({ type: "object", expected: "an object", item, help });
const object = (keys: Keys, help = "", required: string[] = []): Layout => ({
  type: "object",
  expected: "an object",
  keys,
  required,
  help,
});

const COMMON: Keys = {
  $schema: text("The JSON Schema of this file"),
  version: text('The version of this format: "1.0"'),
  sources: paths("The model's own files and folders"),
  imports: paths("Files, folders, .jar files and npm: packages that the model depends on"),
  outputDirectory: text("Where projections are written. Default: build/smithy"),
};

const PLUGINS = named({ type: "object", expected: "an object of settings" }, "Plugins to run, each with its settings");

const TRANSFORM = object(
  {
    name: text("The transform's name"),
    args: { type: "any", expected: "an object", help: "The transform's arguments" },
  },
  "",
  ["name"],
);

const PROJECTION = object({
  abstract: flag("Whether it is only applied by other projections, and not built"),
  imports: paths("Files and folders that only this projection has"),
  transforms: list(TRANSFORM, "transforms", "What is done to the model, in order"),
  plugins: PLUGINS,
});

const REPOSITORY = object({
  id: text("The repository's name"),
  url: text("The repository's address"),
  httpCredentials: text("USER:PASSWORD for the repository"),
  proxyHost: text("The proxy's address"),
  proxyCredentials: text("USER:PASSWORD for the proxy"),
});

const BUILD = object({
  ...COMMON,
  projections: named(PROJECTION, "Views of the model, by name"),
  plugins: PLUGINS,
  ignoreMissingPlugins: flag("Whether to pass over plugins that Swage does not have"),
  maven: object(
    {
      dependencies: list(text(""), "Maven coordinates", "GROUP:ARTIFACT:VERSION of each dependency"),
      repositories: list(REPOSITORY, "repositories", "Where the Java tools find dependencies"),
    },
    "Dependencies. Swage has the common ones built in, and downloads none",
  ),
  swage: object({ rules: paths("Modules that export validation rules") }, "Settings that only Swage reads"),
});

const DEPENDENCY = object({ name: text("The dependency's name"), path: text("Its .jar file or folder") }, "", ["path"]);

const PROJECT = object({
  ...COMMON,
  dependencies: list(DEPENDENCY, "dependencies", "Models that this one depends on"),
});

export const layoutOf = (file: string): Layout => (basename(file) === PROJECT_FILE ? PROJECT : BUILD);

export function childLayout(layout: Layout | undefined, step: string | number): Layout | undefined {
  if (layout?.type === "object" && layout.keys) return Object.hasOwn(layout.keys, step) ? layout.keys[step] : undefined;
  return layout && "item" in layout ? layout.item : undefined;
}

/** The keys that the object at `path` may have, each with a line of help. */
export function keysAt(file: string, path: JsonPath): { name: string; help: string; type: Layout["type"] }[] {
  const layout = path.reduce(childLayout, layoutOf(file));
  const keys = (layout?.type === "object" && layout.keys) || {};
  return Object.entries(keys).map(([name, { help = "", type }]) => ({ name, help, type }));
}
