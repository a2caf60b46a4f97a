export { type BuildOptions, type BuildResult, build, UnknownNameError } from "./build";
export { checkBuildFile } from "./check";
export { generateAll } from "./generation/generate-all";
export { type GenerateAllOptions, ServiceChoiceError } from "./generation/jobs";
export { inputsOf, modelChanges } from "./generation/watch";
export { type InitResult, init } from "./init/init";
export { PLUGINS, type PluginUse, pluginsOf, projectionsOf } from "./plugins/list";
export { loadProjection } from "./projected";
export type { ProjectionResult } from "./projection";
