export { modelPaths } from "./build-config";
export { type GenerateOptions, type GenerateResult, generate } from "./generate";
