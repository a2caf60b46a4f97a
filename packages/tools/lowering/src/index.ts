export { entryPointOf, PROTOCOLS, plainTwinOf } from "./behaviours";
export { findService, lowerOperation, lowerService } from "./service";
export { schemaOf } from "./shapes";
