import { type BuildFile, diagnosticOf, expectPaths } from "@swage/build-file";
import { assembleServices, type Model, ModelError } from "@swage/model";
import { ProjectionError } from "@swage/projections";
import { planBuild } from "./check";
import { readInputs } from "./inputs";

/** One projection's model, loaded as leniently as `loadModel` would, for a generator. Rejects with a `ModelError`. */
export async function loadProjection(build: BuildFile, name: string): Promise<Model> {
  const { problems, project } = planBuild(build);
  const { imports = [], transforms = [] } = build.projections.get(name) ?? {};
  const errors = problems.filter(
    ({ severity, path }) =>
      severity === "error" && transforms.length > 0 && path[0] === "projections" && path[2] !== "plugins",
  );
  if (errors.length > 0) throw new ModelError(errors.map((problem) => diagnosticOf(build, problem)));
  const paths = await expectPaths(build);
  const model = assembleServices(
    await readInputs([...paths.sources, ...paths.imports, ...imports.map(({ value }) => value)], build.outputDirectory),
  );
  try {
    return { ...project(name, model, [], () => {}), warnings: model.warnings };
  } catch (error) {
    if (!(error instanceof ProjectionError)) throw error;
    const { message, path } = error;
    throw new ModelError([diagnosticOf(build, { severity: "error", message, path, ...build.rangeOf(path) })]);
  }
}
