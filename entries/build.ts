export { type BuildOptions, type BuildResult, build, type ProjectionResult } from "@swage/build";
