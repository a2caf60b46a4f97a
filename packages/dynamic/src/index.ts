export { schemaOf } from "@swage/lowering";
export { type DynamicService, serviceOf } from "./service-of";
