import type { BuildFile, Entry, Projection } from "@swage/build-file";
import type { NodeObject } from "@swage/model";
import type { Plugin } from "./plugin";

interface KnownPlugin {
  load(): Promise<Plugin>;
  /** The names of its settings, unless it checks them itself. */
  readonly settings?: readonly string[];
  readonly takesInvalidModel?: true;
}

export const PLUGINS: ReadonlyMap<string, KnownPlugin> = new Map<string, KnownPlugin>([
  ["build-info", { load: async () => (await import("./build-info")).buildInfo, settings: [], takesInvalidModel: true }],
  ["model", { load: async () => (await import("./model")).model, settings: ["includePreludeShapes"] }],
  ["openapi", { load: async () => (await import("./openapi")).openapi }],
  ["run", { load: async () => (await import("./run")).run, settings: ["command", "env", "sendPrelude"] }],
  ["sources", { load: async () => (await import("./sources")).sources, settings: [] }],
  [
    "swage",
    {
      load: async () => (await import("./swage")).swage,
      settings: ["service", "out", "omitInternal", "split", "importExtension"],
    },
  ],
]);

const ALWAYS = ["build-info", "model", "sources"];

/** One use of a plugin, whose id is `name` or `name::artifactName`. */
export interface PluginUse extends Entry<NodeObject> {
  readonly id: string;
  readonly name: string;
  readonly artifactName: string | undefined;
  readonly folder: string;
}

/** The plugins of a projection: its own over the build file's, over those that always run. */
export function pluginsOf(build: BuildFile, projection: Projection): PluginUse[] {
  const always = ALWAYS.map((id): [string, Entry<NodeObject>] => [id, { value: {}, path: ["plugins", id] }]);
  return [...new Map([...always, ...build.plugins, ...projection.plugins])].map(([id, entry]) => {
    const [name, artifactName] = id.split("::");
    return { ...entry, id, name, artifactName, folder: artifactName ?? name };
  });
}

/** All the projections, with the one called `source` that every build has. */
export function projectionsOf({ projections }: BuildFile): Map<string, Projection> {
  return new Map([["source", { abstract: false, imports: [], transforms: [], plugins: new Map() }], ...projections]);
}
