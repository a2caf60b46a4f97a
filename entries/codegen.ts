export { type GenerateAllOptions, generateAll, type InitResult, init, modelChanges } from "@swage/build";
export { type GenerateOptions, type GenerateResult, generate, type ImportExtension, type Status } from "@swage/codegen";
