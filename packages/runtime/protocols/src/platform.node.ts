import type { GrpcSettings, planGrpcCall } from "@swage/grpc";

/** Node reads all that an entry point imports, so gRPC is left for the first call that needs it. */
export const loadGrpc = async (): Promise<typeof planGrpcCall> => (await import("@swage/grpc")).planGrpcCall;

/** Whether requests go through fetch, which cannot read trailers. */
export const usesFetch = ({ options }: GrpcSettings): boolean => !!options?.fetch;
