export {
  formatOpenApi,
  type OpenApiFormat,
  type OpenApiOptions,
  type OpenApiResult,
  type OpenApiVersion,
  toOpenApi,
} from "@swage/openapi";
