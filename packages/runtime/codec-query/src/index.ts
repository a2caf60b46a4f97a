export { type QueryEncoder, type QueryOptions, queryCodec } from "./codec";
