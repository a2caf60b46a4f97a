export { rootNameOf, type XmlCodec, type XmlOptions, xmlCodec } from "./codec";
export { parseUnmodelledXml } from "./parse-unmodelled";
export type { TextProbe } from "./scanner";
