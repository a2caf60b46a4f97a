import type { ServerProtocol, Serving } from "@swage/bindings";
import { createProtobufCodec } from "@swage/codec-protobuf";
import { type Member, nameOf } from "@swage/schema";
import { fullNameOf } from "../status";
import { parseTimeout } from "../timeout";
import { inputReader } from "./input";
import { dialectOf } from "./media";
import { outputWriter, writeFailure } from "./output";

/**
 * The server's side of gRPC and gRPC-Web. `allows` says whether a value keeps a member's constraints: an optional member
 * that may not be zero was left out, where the wire cannot tell.
 */
export function grpcServer(serving: Serving, allows: (member: Member, value: unknown) => boolean): ServerProtocol {
  const { service, limits, refuse } = serving;
  const codec = createProtobufCodec(
    { limits, strict: true },
    (member, zero) => !!member.traits.required || allows(member, zero),
  );
  const routes = new Map(
    Object.values(service.operations).map((operation) => [`/${fullNameOf(service)}/${nameOf(operation)}`, operation]),
  );
  return {
    claim: ({ headers }) => (/^application\/grpc/i.test(headers["content-type"]) ? 4 : 0),
    route(request, path) {
      const { "grpc-encoding": encoding = "identity", "grpc-timeout": timeout } = request.headers;
      if (request.method !== "POST") throw refuse(405, "MethodNotAllowedException", "The method must be POST");
      if (!dialectOf(request)) {
        throw refuse(
          415,
          "UnsupportedMediaTypeException",
          "The Content-Type must be that of gRPC or gRPC-Web, with protobuf",
        );
      }
      const operation = routes.get(path);
      if (!operation) throw refuse(404, "UnknownOperationException", "No method has this path");
      if (encoding !== "identity" && encoding !== "gzip") {
        throw refuse(415, "UnsupportedMediaTypeException", "The grpc-encoding must be identity or gzip");
      }
      const timeoutMillis = timeout === undefined ? undefined : parseTimeout(timeout);
      if (Number.isNaN(timeoutMillis)) throw refuse(400, "SerializationException", "The grpc-timeout is malformed");
      return { operation, found: undefined, timeoutMillis };
    },
    plan: ({ input, output }) => ({ ...inputReader(input, codec, serving), write: outputWriter(output) }),
    writeError: writeFailure,
    cors: {
      allowed: ["x-grpc-web", "x-user-agent", "grpc-timeout", "grpc-encoding", "grpc-accept-encoding"],
      exposed: ["grpc-status", "grpc-message", "grpc-status-details-bin", "grpc-encoding"],
    },
  };
}
