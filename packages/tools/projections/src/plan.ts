import type { JsonPath, Projection, TransformCall } from "@swage/build-file";
import { asList, closest, didYouMean, fieldOf, type Model, type ValidationEvent } from "@swage/model";
import { SettingError, Settings } from "@swage/validation";
import { TRANSFORMS } from "./list";
import { type Step, type TransformContext, TransformError } from "./transform";

type Projections = ReadonlyMap<string, Projection>;

/** Told of a fault in the build file, at a value or at its key. */
export type Complain = (severity: "error" | "warning", path: JsonPath, message: string, part?: "key") => void;

/** A transform that failed, with its place in the build file. */
export class ProjectionError extends Error {
  constructor(
    message: string,
    readonly path: JsonPath,
  ) {
    super(message);
  }
}

function planCall({ name, args, path }: TransformCall, complain: Complain): Step | undefined {
  const transform = TRANSFORMS.get(name);
  if (!transform) {
    complain("error", [...path, "name"], `unknown transform "${name}"${didYouMean(closest(name, TRANSFORMS.keys()))}`);
    return undefined;
  }
  try {
    const settings = new Settings(Array.isArray(args) ? { [transform.args[0] ?? "args"]: args } : args, [
      ...path,
      "args",
    ]);
    for (const key of Object.keys(settings.value ?? {}).filter((each) => !transform.args.includes(each))) {
      const suggestion = didYouMean(closest(key, transform.args));
      // A misspelt argument may leave in a public model what was meant to go.
      complain(
        suggestion ? "error" : "warning",
        [...path, "args", key],
        `${name} has no argument "${key}"${suggestion}`,
        "key",
      );
    }
    return transform.plan(settings);
  } catch (error) {
    if (!(error instanceof SettingError)) throw error;
    complain("error", error.path, `${name}: ${error.message}`);
    return undefined;
  }
}

function appliedBy({ name, args, path }: TransformCall): { name: string; path: JsonPath }[] {
  if (name !== "apply") return [];
  const [list, place] = Array.isArray(args) ? [args, []] : [fieldOf(args, "projections"), ["projections"]];
  return asList(list).map((each, index) => ({ name: `${each}`, path: [...path, "args", ...place, index] }));
}

function checkApplies(projections: Projections, complain: Complain): void {
  const done = new Set<string>();
  const visit = (chain: readonly string[], { transforms }: Projection): void => {
    for (const { name, path } of transforms.flatMap(appliedBy)) {
      const applied = projections.get(name);
      if (chain.includes(name))
        complain("error", path, `projections apply each other: ${[...chain, name].join(" → ")}`);
      else if (!applied && name !== "source")
        complain("error", path, `unknown projection "${name}"${didYouMean(closest(name, projections.keys()))}`);
      else if (applied && !done.has(name)) visit([...chain, name], applied);
    }
    done.add(chain[chain.length - 1]);
  };
  for (const [name, projection] of projections) if (!done.has(name)) visit([name], projection);
}

/** Gives a projection of a model that has these events. Throws a `ProjectionError`. */
export type Projector = (
  name: string,
  model: Model,
  events: readonly ValidationEvent[],
  warn: TransformContext["warn"],
) => Model;

/** Checks the transforms of every projection. The result may be used only if `complain` heard of no error. */
export function planProjections(projections: Projections, complain: Complain): Projector {
  const calls = [...projections.values()].flatMap(({ transforms }) => transforms);
  const steps = new Map(calls.map((call) => [call, planCall(call, complain)]));
  checkApplies(projections, complain);
  return (first, original, events, warn) => {
    function run(model: Model, call: TransformCall): Model {
      try {
        return (steps.get(call) as Step)(model, { original, events, project, warn });
      } catch (error) {
        throw error instanceof TransformError
          ? new ProjectionError(`${call.name} failed: ${error.message}`, call.path)
          : error;
      }
    }
    const project = (name: string, model: Model): Model => (projections.get(name)?.transforms ?? []).reduce(run, model);
    return project(first, original);
  };
}
