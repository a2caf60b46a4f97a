export { type GenerateOptions, type GenerateResult, generate } from "@swage/codegen";
