export { jsonCodec } from "./alloy/dialect";
export { type JsonOptions, smithyJsonCodec } from "./codec";
