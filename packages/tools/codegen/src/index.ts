export { type GenerateOptions, type GenerateResult, generate } from "./generate";
export { updateFile } from "./output";
