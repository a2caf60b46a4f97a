export { type ProtoFile, type ProtoOptions, type ProtoResult, toProto } from "./to-proto";
