export { protobufCodec } from "@swage/codec-protobuf";
