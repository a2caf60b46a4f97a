export { type OpenApiOptions, type OpenApiResult, toOpenApi } from "./convert";
export { formatOpenApi, type OpenApiFormat } from "./format";
export type { OpenApiVersion } from "./settings";
