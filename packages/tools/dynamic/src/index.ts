export { schemaOf } from "@swage/lowering";
export { fromNode } from "./json-values";
export { type DynamicService, serviceOf } from "./service-of";
