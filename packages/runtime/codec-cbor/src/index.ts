export { cborCodec } from "./codec";
export type { Reader as CborReader } from "./planner";
export { simpleReader as cborSimpleReader } from "./read-simple";
export { CborScanner } from "./scanner";
