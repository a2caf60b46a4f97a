import { dirname, isAbsolute, join } from "node:path";
import { type BuildFile, diagnosticOf, expectReadable, type JsonPath } from "@swage/build-file";
import type { GenerateOptions } from "@swage/codegen";
import { ModelError } from "@swage/model";
import { SettingError, Settings } from "@swage/validation";
import { checkBuildFile } from "../check";
import { type PluginUse, pluginsOf, projectionsOf } from "../plugins/list";
import { generatorSettings } from "../plugins/swage";

/** The Java generators whose work Swage's does. */
const JAVA_PLUGIN = /^typescript(-\w+)?-codegen$/;

/** Code that a build file asks for. */
export interface Target {
  readonly projection: string;
  readonly settings: Omit<GenerateOptions, "model" | "out">;
  /** Undefined where Swage's plugin is not named, and so the folder is Swage's choice. */
  readonly out: string | undefined;
  /** Of the plugin, in the build file. */
  readonly path: JsonPath;
}

export function faultAt(file: BuildFile, path: JsonPath, message: string): ModelError {
  return new ModelError([diagnosticOf(file, { severity: "error", message, path, ...file.rangeOf(path) })]);
}

function ownTargets(file: BuildFile, projection: string, { value, path, folder }: PluginUse): Target[] {
  const settings = new Settings(value, path);
  const out = settings.text("out");
  // A plugin at the top runs for every projection, and they cannot all have its one place.
  if (out !== undefined && path[0] === "plugins" && projection !== "source") return [];
  const place =
    out === undefined
      ? join(file.outputDirectory, projection, folder)
      : isAbsolute(out)
        ? out
        : join(dirname(file.file), out);
  return [{ projection, settings: generatorSettings(settings), out: place, path }];
}

/** A misspelt name or setting would change what is generated, or where. */
function expectSound(file: BuildFile): void {
  expectReadable(file, ["plugins", "projections", "outputDirectory"]);
  const problems = checkBuildFile(file).filter(({ path, severity }) => {
    const [id, setting] = path.slice(path.indexOf("plugins") + 1);
    return path.includes("plugins") && (setting === undefined ? severity === "error" : /^swage(::|$)/.test(`${id}`));
  });
  if (problems.length > 0)
    throw new ModelError(problems.map((problem) => diagnosticOf(file, { ...problem, severity: "error" })));
}

/** Those of Swage's plugin or, with none, of Java's TypeScript plugins. Empty if the file has neither. */
export function targetsOf(file: BuildFile): Target[] {
  expectSound(file);
  const uses = [...projectionsOf(file)].flatMap(([projection, each]) =>
    each.abstract ? [] : pluginsOf(file, each).map((use) => ({ projection, use })),
  );
  try {
    const own = uses.flatMap(({ projection, use }) => (use.name === "swage" ? ownTargets(file, projection, use) : []));
    if (own.length > 0) return own;
    return uses
      .filter(({ use }) => JAVA_PLUGIN.test(use.name))
      .map(({ projection, use: { value, path } }) => {
        return { projection, settings: { service: new Settings(value, path).text("service") }, out: undefined, path };
      });
  } catch (error) {
    throw error instanceof SettingError ? faultAt(file, error.path, error.message) : error;
  }
}
