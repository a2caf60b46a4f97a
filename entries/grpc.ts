export { type GrpcContext, type GrpcMetadata, grpcMetadataOf, setGrpcHeader, setGrpcTrailer } from "@swage/grpc";
