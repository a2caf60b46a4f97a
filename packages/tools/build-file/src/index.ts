export {
  BUILD_FILE,
  type BuildFile,
  type BuildProblem,
  type Entry,
  type JsonPath,
  PROJECT_FILE,
  type Projection,
  type TextRange,
  type TransformCall,
} from "./build-file";
export { keysAt } from "./layout";
export { expectPaths, isInside, type ModelPaths, modelPaths, pathsOf, rulePaths } from "./model-paths";
export { parseBuildFile } from "./parse";
export { diagnosticOf, expectReadable, readBuildFile } from "./read";
