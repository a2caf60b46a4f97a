import { existsSync } from "node:fs";
import { basename } from "node:path";
import { type BuildFile, type BuildProblem, PROJECT_FILE, type Projection } from "@swage/build-file";
import { closest, didYouMean } from "@swage/model";
import { type Complain, type Projector, planProjections } from "@swage/projections";
import { isBuiltIn } from "./dependencies";
import { PLUGINS, type PluginUse, pluginsOf, projectionsOf } from "./plugins/list";

const NAME = /^[A-Za-z\d][\w.-]*$/;
const NAME_RULE = "must start with a letter or digit, and have only those and - _ .";

function checkPaths({ sources, imports, rules, projections }: BuildFile, complain: Complain): void {
  const all = [...sources, ...imports, ...rules, ...[...projections.values()].flatMap((each) => each.imports)];
  for (const { value, path } of all.filter((each) => !existsSync(each.value))) {
    complain(
      "error",
      path,
      `${value} does not exist${value.includes("node_modules") ? ". Is its package installed?" : ""}`,
    );
  }
}

function checkDependencies({ dependencies }: BuildFile, complain: Complain): void {
  for (const { value, path } of dependencies.filter((each) => !isBuiltIn(each.value))) {
    const advice =
      'If it has models, save its .jar and list that under "imports". If it has a Java plugin, run that with the Smithy CLI';
    complain("warning", path, `${value} is not available: Swage downloads no Maven dependency. ${advice}`);
  }
}

function checkPlugin(
  { id, name, value, path }: PluginUse,
  { ignoreMissingPlugins }: BuildFile,
  complain: Complain,
): void {
  const plugin = PLUGINS.get(name);
  const meant = plugin ? undefined : closest(name, PLUGINS.keys());
  if (id.split("::").length > 2 || !id.split("::").every((part) => NAME.test(part))) {
    complain("error", path, `a plugin's id is NAME or NAME::FOLDER, and each ${NAME_RULE}`, "key");
  } else if (meant && !ignoreMissingPlugins) {
    complain("error", path, `unknown plugin "${name}"${didYouMean(meant)}`, "key");
  } else if (!plugin) {
    const advice = name.startsWith("typescript")
      ? 'The plugin "swage" generates a TypeScript client and server'
      : "Run it with the Smithy CLI, on this projection's model.json";
    complain("warning", path, `the plugin "${name}" is skipped: Swage runs no Java plugin. ${advice}`, "key");
  }
  const known = plugin?.settings;
  for (const key of Object.keys(value).filter((each) => known && !known.includes(each)))
    complain(
      "warning",
      [...path, key],
      `the plugin "${name}" has no setting "${key}"${didYouMean(closest(key, known ?? []))}`,
      "key",
    );
}

function checkProjection(name: string, projection: Projection, build: BuildFile, complain: Complain): void {
  const path = ["projections", name];
  if (!NAME.test(name)) complain("error", path, `a projection's name ${NAME_RULE}`, "key");
  if (name === "source" && projection.transforms.length > 0)
    complain("error", [...path, "transforms"], "the source projection cannot have transforms", "key");
  if (projection.abstract && projection.imports.length + projection.plugins.size > 0)
    complain("error", [...path, "abstract"], "an abstract projection cannot have imports or plugins");
  const folders = new Set<string>();
  for (const use of pluginsOf(build, projection)) {
    checkPlugin(use, build, complain);
    if (folders.has(use.folder)) complain("error", use.path, `two plugins write to the folder ${use.folder}`, "key");
    folders.add(use.folder);
  }
}

/** Everything that is wrong with a build file, and its projections, which can be used if none of that is an error. */
export function planBuild(build: BuildFile): { problems: BuildProblem[]; project: Projector } {
  const found = new Map<string, BuildProblem>();
  const complain: Complain = (severity, path, message, part) =>
    found.set(`${path}: ${message}`, { severity, path, message, ...build.rangeOf(path, part) });
  const project = planProjections(build.projections, complain);
  checkPaths(build, complain);
  checkDependencies(build, complain);
  if (basename(build.file) !== PROJECT_FILE)
    for (const [name, projection] of projectionsOf(build)) checkProjection(name, projection, build, complain);
  // What is read past a syntax error, or of a value that was refused, would only mislead.
  const refused = build.problems.filter(({ severity }) => severity === "error");
  const follows = ({ path }: BuildProblem): boolean =>
    refused.some((each) => each.path.slice(0, path.length).every((step, index) => step === path[index]));
  const problems = [...build.problems, ...[...found.values()].filter((problem) => !follows(problem))];
  return { problems: problems.sort((a, b) => a.start - b.start), project };
}

export function checkBuildFile(build: BuildFile): BuildProblem[] {
  return planBuild(build).problems;
}
