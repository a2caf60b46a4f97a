export { type GrpcCall, type GrpcSettings, planGrpcCall } from "./client/call";
export { type GrpcContext, type GrpcMetadata, grpcMetadataOf, setGrpcHeader, setGrpcTrailer } from "./metadata";
export { grpcServer } from "./server/protocol";
