export { type DynamicService, schemaOf, serviceOf } from "@swage/dynamic";
