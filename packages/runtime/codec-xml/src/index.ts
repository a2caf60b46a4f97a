export { rootNameOf, type XmlCodec, type XmlOptions, xmlCodec } from "./codec";
export { parseUnmodelledXml } from "./parse-unmodelled";
export type { Planner as XmlPlanner, Reader as XmlReader } from "./planner";
export type { TextProbe } from "./probe";
export { aggregateReader as xmlAggregateReader } from "./read-aggregate";
export { XmlScanner } from "./scanner";
export { decodeSource as decodeXmlSource } from "./source";
