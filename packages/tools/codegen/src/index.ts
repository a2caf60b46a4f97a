export { type GenerateOptions, type GenerateResult, generate } from "./generate";
export { readExisting, updateFile } from "./output";
