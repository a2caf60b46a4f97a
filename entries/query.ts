export { type QueryOptions, queryCodec } from "@swage/codec-query";
