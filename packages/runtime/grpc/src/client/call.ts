import type { HeaderBag } from "@smithy/types";
import { constantHeaders, type Exchange, hostWriter, type ProtocolSettings } from "@swage/bindings";
import { atRoot, type Fields, isBytes } from "@swage/codec";
import { protobufCodec } from "@swage/codec-protobuf";
import { nameOf, type OperationSchema, type ServiceSchema } from "@swage/schema";
import { collect, HttpRequest } from "@swage/transport";
import { deflated, deflating } from "../compression";
import { frameOf, sizeLimitOf } from "../frames";
import { blobIn, planStream } from "../messages";
import { fullNameOf } from "../status";
import { formatTimeout } from "../timeout";
import { responseReader } from "./response";

/** The client's settings, with those of its options that matter here. */
export interface GrpcSettings extends ProtocolSettings {
  readonly options?: {
    readonly fetch?: unknown;
    readonly requestHandler?: unknown;
    readonly disableRequestCompression?: boolean | undefined;
    readonly requestMinCompressionSizeBytes?: number | undefined;
  };
}

/** One operation in gRPC, planned once. */
export interface GrpcCall extends Pick<Exchange, "write" | "read"> {
  /** Reads an input's streaming blob, before the input is written. */
  readonly gather: ((input: Fields) => Promise<Fields>) | undefined;
  /** Fits a request to one attempt, which has this many milliseconds. */
  prepare(request: HttpRequest, millis: number): Promise<void> | undefined;
}

const NATIVE: HeaderBag = {
  "content-type": "application/grpc",
  te: "trailers",
  "grpc-accept-encoding": "identity,gzip",
};
/** Each further header would have to be allowed by the server's CORS policy. */
const WEB: HeaderBag = { "content-type": "application/grpc-web+proto", "x-grpc-web": "1" };

function blobGatherer({ input }: OperationSchema, { limits }: GrpcSettings): GrpcCall["gather"] {
  const name = blobIn(input);
  if (name === undefined) return undefined;
  const limit = sizeLimitOf(limits, false);
  return async (fields) => {
    const source = typeof fields[name] === "function" ? await fields[name]() : fields[name];
    return source
      ? { ...fields, [name]: await collect(source, limit.bytes, limit.error) }
      : { ...fields, [name]: undefined };
  };
}

/** Messages are compressed where the model asks for it, or the caller does with the header `grpc-encoding: gzip`. */
function preparer({ traits }: OperationSchema, { options = {} }: GrpcSettings): GrpcCall["prepare"] {
  const isModelled = traits.requestCompression !== undefined && !options.disableRequestCompression;
  const { requestMinCompressionSizeBytes: threshold = 10_240 } = options;
  return (request, millis) => {
    const { headers, body } = request;
    // The transport states the length where HTTP needs it. A gRPC server would take it for metadata.
    delete headers["content-length"];
    if (millis < Number.POSITIVE_INFINITY) headers["grpc-timeout"] = formatTimeout(millis);
    if (isModelled && (!isBytes(body) || body.length >= threshold)) headers["grpc-encoding"] ??= "gzip";
    if (headers["grpc-encoding"] !== "gzip") return undefined;
    if (!isBytes(body)) {
      request.body = deflating(body as AsyncIterableIterator<Uint8Array>);
      return undefined;
    }
    return deflated(body).then((frame) => {
      request.body = frame;
    });
  };
}

export function planGrpcCall(
  service: ServiceSchema,
  operation: OperationSchema,
  settings: GrpcSettings,
  isWeb: boolean,
): GrpcCall {
  const { limits, strict = false } = settings;
  const codec = protobufCodec({ limits, strict });
  const stream = planStream(operation.input, codec);
  const route = `/${fullNameOf(service)}/${nameOf(operation)}`;
  const fixed = { ...constantHeaders(service, operation), ...(isWeb ? WEB : NATIVE) };
  const writeHost = hostWriter({ ...settings, operation });
  return {
    write(input, { protocol, hostname, port, path, query, headers }) {
      const request = new HttpRequest({
        method: "POST",
        protocol,
        hostname,
        port: port as number,
        path: (path.endsWith("/") ? path.slice(0, -1) : path) + route,
        query: { ...query },
        headers: { ...fixed },
      });
      try {
        if (writeHost) request.hostname = writeHost(input, hostname);
      } catch (error) {
        throw atRoot(error, operation.input);
      }
      for (const name in headers) request.headers[name.toLowerCase()] ??= headers[name];
      request.body = stream ? stream.write(input, false) : frameOf(codec.encode(operation.input, input));
      return request;
    },
    read: responseReader(service, operation, codec, settings),
    gather: blobGatherer(operation, settings),
    prepare: preparer(operation, settings),
  };
}
