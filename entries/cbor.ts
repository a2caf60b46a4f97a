export { cborCodec } from "@swage/codec-cbor";
