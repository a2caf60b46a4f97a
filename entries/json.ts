export { type JsonOptions, jsonCodec } from "@swage/codec-json";
