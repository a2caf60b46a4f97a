import { existsSync } from "node:fs";
import {
  BUILD_FILE,
  type BuildFile,
  expectPaths,
  type ModelPaths,
  type Projection,
  parseBuildFile,
  readBuildFile,
} from "@swage/build-file";
import { closest, didYouMean, type ModelSource, type Rule, type ValidationEvent } from "@swage/model";
import { hasFailures, loadRules, validateSources } from "@swage/validation";
import { planBuild } from "./check";
import { isBuiltIn } from "./dependencies";
import { addedEvents, problemEvent } from "./events";
import { ownSources, readInputs } from "./inputs";
import { type PluginUse, pluginsOf, projectionsOf } from "./plugins/list";
import { buildProjection, type ProjectionResult, type Run } from "./projection";

export interface BuildOptions {
  /** The build file. Default: ./smithy-build.json. */
  readonly config?: string | undefined;
  /** Files and folders that are sources too. With these, there need be no build file. */
  readonly models?: readonly string[] | undefined;
  /** Default: the build file's `outputDirectory`, or build/smithy beside it. */
  readonly output?: string | undefined;
  /** Builds only these projections. */
  readonly projections?: readonly string[] | undefined;
  /** Runs only these plugins, each given by its id, its name or its folder. */
  readonly plugins?: readonly string[] | undefined;
  /** Validation rules, beside those that the build file names. */
  readonly rules?: readonly Rule[] | undefined;
  /** Makes every trait with no definition a warning. */
  readonly allowUnknownTraits?: boolean | undefined;
}

export interface BuildResult {
  /** Of the build file and the model, and then what each projection adds. An `ERROR` or `DANGER` is a failed build. */
  readonly events: readonly ValidationEvent[];
  /** Empty where the build file or the model is at fault. */
  readonly projections: readonly ProjectionResult[];
  /** The texts that the events point into. */
  readonly sources: readonly ModelSource[];
}

/** An option that names what the build file does not have. */
export class UnknownNameError extends Error {}

function expectKnown(what: string, wanted: readonly string[] = [], known: readonly string[]): void {
  const name = wanted.find((each) => !known.includes(each));
  if (name === undefined) return;
  throw new UnknownNameError(
    `There is no ${what} "${name}" to run${didYouMean(closest(name, known)) || `. There are ${[...new Set(known)].join(", ")}`}`,
  );
}

function selectWork(file: BuildFile, { projections, plugins }: BuildOptions): [string, Projection, PluginUse[]][] {
  const concrete = [...projectionsOf(file)].filter(([, each]) => !each.abstract);
  expectKnown(
    "projection",
    projections,
    concrete.map(([name]) => name),
  );
  const chosen = concrete.filter(([name]) => projections?.includes(name) ?? true);
  const namesOf = ({ id, name, folder }: PluginUse): string[] => [id, name, folder];
  expectKnown(
    "plugin",
    plugins,
    chosen.flatMap(([, each]) => pluginsOf(file, each).flatMap(namesOf)),
  );
  const isWanted = (use: PluginUse): boolean => !plugins || namesOf(use).some((name) => plugins.includes(name));
  return chosen.map(([name, each]) => [name, each, pluginsOf(file, each).filter(isWanted)]);
}

async function buildFileFor({ config, models = [] }: BuildOptions): Promise<BuildFile> {
  const isAbsent = config === undefined && models.length > 0 && !existsSync(BUILD_FILE);
  return isAbsent ? parseBuildFile(BUILD_FILE, "{}") : readBuildFile(config ?? BUILD_FILE);
}

const noteEvents = ({ note }: ModelPaths): ValidationEvent[] =>
  note ? [{ severity: "WARNING", id: "Build.Sources", message: note }] : [];

/** Does what a smithy-build.json says. It rejects only where a file cannot be read, or an option is wrong. */
export async function build(options: BuildOptions = {}): Promise<BuildResult> {
  const read = await buildFileFor(options);
  const file = {
    ...read,
    sources: [...read.sources, ...(options.models ?? []).map((value) => ({ value, path: ["sources"] }))],
  };
  const { problems, project } = planBuild(file);
  const events = problems.map((problem) => problemEvent(file, problem));
  const texts = new Map<string, ModelSource>([[file.file, { file: file.file, text: file.text }]]);
  if (hasFailures(events)) return { events, projections: [], sources: [...texts.values()] };

  const work = selectWork(file, options);
  const output = options.output ?? file.outputDirectory;
  const paths = await expectPaths(file);
  const validation = {
    rules: [...(await loadRules(file.rules.map(({ value }) => value))), ...(options.rules ?? [])],
    // A dependency that is not available may be what defines them.
    allowUnknownTraits: options.allowUnknownTraits || !file.dependencies.every(({ value }) => isBuiltIn(value)),
  };
  async function load(imports: Projection["imports"]): Promise<ReturnType<typeof validateSources>> {
    const inputs = await readInputs([...paths.sources, ...paths.imports, ...imports.map(({ value }) => value)], output);
    for (const input of inputs) texts.set(input.file, input);
    return validateSources(inputs, validation);
  }
  const base = await load([]);
  events.push(...noteEvents(paths), ...base.events);
  const roots = file.sources.length > 0 ? file.sources.map(({ value }) => value) : paths.sources;
  const run: Run = { file, output, project, validation, sources: ownSources(base.sources, roots) };
  const projections: ProjectionResult[] = [];
  for (const [name, projection, plugins] of hasFailures(base.events) ? [] : work) {
    const own = projection.imports.length > 0 ? await load(projection.imports) : base;
    const result = await buildProjection(name, projection, plugins, own, run);
    projections.push(result);
    events.push(...addedEvents(name, base.events, result.events));
  }
  return { events, projections, sources: [...texts.values()] };
}
