export { type BuildOptions, type BuildResult, build, UnknownNameError } from "./build";
export { checkBuildFile } from "./check";
export { PLUGINS, type PluginUse, pluginsOf, projectionsOf } from "./plugins/list";
export { loadProjection } from "./projected";
export type { ProjectionResult } from "./projection";
