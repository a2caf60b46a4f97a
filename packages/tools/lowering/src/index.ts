export { entryPointOf, PROTOCOLS } from "./behaviours";
export { findService, lowerService } from "./service";
export { schemaOf } from "./shapes";
