export { schemaOf } from "@swage/lowering";
export { fromNode, type NodeOptions } from "./json-values";
export { type DynamicService, serviceOf } from "./service-of";
