export { type BuildOptions, type BuildResult, build, type ProjectionResult } from "@swage/build";
export type { Rule } from "@swage/model";
