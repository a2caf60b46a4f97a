export { entryPointOf, PROTOCOLS } from "./behaviours";
export { findService, lowerOperation, lowerService } from "./service";
export { schemaOf } from "./shapes";
