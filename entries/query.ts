export { type QueryEncoder, type QueryOptions, queryCodec } from "@swage/codec-query";
