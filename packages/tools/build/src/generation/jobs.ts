import { join, resolve } from "node:path";
import { BUILD_FILE, type BuildFile, expectPaths, modelPaths, readBuildFile } from "@swage/build-file";
import type { GenerateOptions } from "@swage/codegen";
import { findService } from "@swage/lowering";
import { assembleServices, type Model, nameOf, readSources, servicesOf } from "@swage/model";
import { UnknownNameError } from "../build";
import { projectionsOf } from "../plugins/list";
import { loadProjection } from "../projected";
import { faultAt, type Target, targetsOf } from "./targets";

export interface GenerateAllOptions extends Omit<GenerateOptions, "model" | "out"> {
  /** The build file. Default: ./smithy-build.json, unless there is a `model`. */
  readonly config?: string | undefined;
  /** Files or folders of a model. They need `out`. */
  readonly model?: string | readonly string[] | undefined;
  /** Writes one service here, whatever the build file's plugins say. */
  readonly out?: string | undefined;
  /** Generates only from this projection of the build file. */
  readonly projection?: string | undefined;
  /** Hears what was assumed, where the build file does not say. */
  readonly onNote?: ((note: string) => unknown) | undefined;
}

/** The options do not name one of a model's services. */
export class ServiceChoiceError extends Error {}

export type Job = Omit<GenerateOptions, "model"> & { readonly model: Model; readonly service: string };

function choose(model: Model, name: string | undefined): string {
  try {
    return findService(model, name).id;
  } catch (error) {
    throw servicesOf(model).length > 0 ? new ServiceChoiceError((error as Error).message) : error;
  }
}

async function openBuildFile({ config = BUILD_FILE, projection, onNote }: GenerateAllOptions): Promise<BuildFile> {
  const file = await readBuildFile(config);
  const { note } = await expectPaths(file);
  if (note) await onNote?.(note);
  const names = [...projectionsOf(file)].flatMap(([name, { abstract }]) => (abstract ? [] : name));
  if (projection === undefined || names.includes(projection)) return file;
  throw new UnknownNameError(`${config} has no projection "${projection}". It has ${names.join(", ")}`);
}

/** A target that names no service and no place stands for all the services of its projection. */
function servicesFor(
  file: BuildFile,
  { settings, out, path }: Target,
  model: Model,
  wanted: string | undefined,
): string[] {
  const named = settings.service ?? wanted;
  const all = servicesOf(model).map(({ id }) => id);
  if (named === undefined && out === undefined && all.length > 0) return all.sort();
  try {
    return [choose(model, named)];
  } catch (error) {
    if (path.length === 0) throw error;
    if (settings.service === undefined && wanted !== undefined) return [];
    const advice = error instanceof ServiceChoiceError ? ' in the setting "service"' : "";
    throw faultAt(file, path, `${(error as Error).message}${advice}`);
  }
}

async function jobsOfBuildFile(options: GenerateAllOptions): Promise<Job[]> {
  const file = await openBuildFile(options);
  const { projection: only, service: wanted } = options;
  const stated = targetsOf(file).filter(({ projection }) => projection === (only ?? projection));
  if (stated.length === 0) await options.onNote?.(`${file.file} has no plugin "swage" to say where the code goes`);
  const targets =
    stated.length > 0 ? stated : [{ projection: only ?? "source", settings: {}, out: undefined, path: [] }];
  const models = new Map<string, Model>();
  const jobs = new Map<string, Job>();
  for (const target of targets) {
    const model = models.get(target.projection) ?? (await loadProjection(file, target.projection));
    models.set(target.projection, model);
    for (const service of servicesFor(file, target, model, wanted)) {
      if (wanted !== undefined && wanted !== service && wanted !== nameOf(service)) continue;
      const namesakes = servicesOf(model).filter(({ id }) => nameOf(id) === nameOf(service));
      const folder =
        servicesOf(model).length === 1 ? "" : namesakes.length > 1 ? service.replace("#", ".") : nameOf(service);
      const out = target.out ?? join(file.outputDirectory, target.projection, "swage", folder);
      if (target.out && jobs.has(resolve(out))) throw faultAt(file, target.path, `two plugins write to ${out}`);
      jobs.set(resolve(out), { ...target.settings, model, service, out });
    }
  }
  if (jobs.size === 0) throw new UnknownNameError(`${file.file} generates no service ${wanted}`);
  return [...jobs.values()];
}

/** What to generate, with the models loaded. */
export async function jobsOf(options: GenerateAllOptions): Promise<Job[]> {
  const { config, out, projection, service, onNote } = options;
  const named = [options.model ?? []].flat();
  if (named.length > 0 && out === undefined) throw new TypeError("The option model needs the option out");
  if (named.length > 0 && projection !== undefined)
    throw new UnknownNameError("A projection comes from a build file, so name no model with it");
  if (out === undefined) return jobsOfBuildFile(options);
  const model =
    projection === undefined
      ? assembleServices(await readSources(await modelPaths(named, config, onNote)))
      : await loadProjection(await openBuildFile(options), projection);
  return [{ model, service: choose(model, service), out }];
}
