export type { ImportExtension } from "./destination";
export { type GenerateOptions, type GenerateResult, generate } from "./generate";
export { readExisting, type Status, updateFile } from "./output";
