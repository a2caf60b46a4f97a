import { type GrpcSettings, planGrpcCall } from "@swage/grpc";

export const loadGrpc = async (): Promise<typeof planGrpcCall> => planGrpcCall;

/** Whether requests go through fetch, which cannot read trailers. */
export const usesFetch = ({ options }: GrpcSettings): boolean => !options?.requestHandler;
