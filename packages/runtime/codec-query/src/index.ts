export { type QueryEncoder, type QueryOptions, queryCodec } from "./codec";
export { wireName as queryName } from "./planner";
