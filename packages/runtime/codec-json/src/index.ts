export { alloy as alloyDialect, jsonCodec } from "./alloy/dialect";
export { type JsonOptions, readText as readJsonText, smithyJsonCodec } from "./codec";
export type {
  Dialect as JsonDialect,
  Planner as JsonPlanner,
  Reader as JsonReader,
  Settings as JsonSettings,
} from "./planner";
export { expectObject as expectJsonObject } from "./read-aggregate";
export { simpleReader as jsonSimpleReader } from "./read-simple";
export { simpleWriter as jsonSimpleWriter } from "./write-simple";
