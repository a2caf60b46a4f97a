import type { HeaderBag } from "@smithy/types";
import type { Failure, ServerExchange, ServerRequest, ServerResponse } from "@swage/bindings";
import { concatBytes, type Fields } from "@swage/codec";
import { protobufCodec } from "@swage/codec-protobuf";
import type { AggregateSchema } from "@swage/schema";
import { collect } from "@swage/transport";
import { deflated, deflating, piped } from "../compression";
import { frameOf } from "../frames";
import { blobIn, planStream } from "../messages";
import { outgoingOf } from "../metadata";
import { toText, trailersFrame } from "../web";
import { trailersOf } from "./failures";
import { CONTENT_TYPES, type Dialect, dialectOf, isGzipped } from "./media";

type Chunks = AsyncIterableIterator<Uint8Array>;

const OK: HeaderBag = { "grpc-status": "0" };
const DONE: IteratorReturnResult<undefined> = { done: true, value: undefined };

function headersFor(request: ServerRequest, dialect: Dialect): HeaderBag {
  const own = Object.freeze(outgoingOf(request).headers);
  return { ...own, "content-type": CONTENT_TYPES[dialect], "grpc-accept-encoding": "identity,gzip" };
}

function trailersFor(request: ServerRequest, status: HeaderBag): HeaderBag {
  return { ...status, ...Object.freeze(outgoingOf(request).trailers) };
}

/** A failure before any message is a reply of trailers only. A caller that does not speak gRPC gets an HTTP status. */
export function writeFailure(failure: Failure, request: ServerRequest): ServerResponse {
  const dialect = dialectOf(request);
  const headers = { ...headersFor(request, dialect ?? "native"), ...trailersFor(request, trailersOf(failure)) };
  return { status: dialect ? 200 : failure.status, headers, body: undefined, headersOnly: true };
}

/** A reply is compressed if its request was, unless the caller says that it cannot read gzip. */
function compresses(request: ServerRequest): boolean {
  return isGzipped(request) && /\bgzip\b/.test(request.headers["grpc-accept-encoding"] ?? "gzip");
}

function reply(request: ServerRequest, dialect: Dialect, body: ServerResponse["body"]): ServerResponse {
  const headers = headersFor(request, dialect);
  if (compresses(request)) headers["grpc-encoding"] = "gzip";
  return { status: 200, headers, body };
}

function wholeReply(request: ServerRequest, frame: Uint8Array): ServerResponse {
  const dialect = dialectOf(request) as Dialect;
  const trailers = trailersFor(request, OK);
  if (dialect === "native") return { ...reply(request, dialect, frame), trailers: () => trailers };
  const body = concatBytes([frame, trailersFrame(trailers)]);
  return reply(request, dialect, dialect === "text" ? toText(body) : body);
}

/** Whatever ends the frames becomes the status, so the stream itself always ends well. */
function streamedReply(request: ServerRequest, frames: Chunks, failureOf: (error: unknown) => Failure): ServerResponse {
  const dialect = dialectOf(request) as Dialect;
  let trailers: HeaderBag | undefined;
  const statusFor = (error: unknown): HeaderBag => {
    try {
      return trailersOf(failureOf(error));
    } catch (unwritable) {
      return trailersOf(failureOf(unwritable));
    }
  };
  const chunk = (value: Uint8Array): IteratorResult<Uint8Array> => ({
    done: false,
    value: dialect === "text" ? toText(value) : value,
  });
  const body = piped(frames, async () => {
    if (trailers) return DONE;
    try {
      const result = await frames.next();
      if (!result.done) return chunk(result.value);
      trailers = trailersFor(request, OK);
    } catch (error) {
      trailers = trailersFor(request, statusFor(error));
    }
    return dialect === "native" ? DONE : chunk(trailersFrame(trailers));
  });
  const response = reply(request, dialect, body);
  // The trailers are unset only if the caller has left.
  return dialect === "native" ? { ...response, trailers: () => trailers ?? { "grpc-status": "1" } } : response;
}

export function outputWriter(output: AggregateSchema): ServerExchange["write"] {
  const codec = protobufCodec();
  const stream = planStream(output, codec);
  if (stream) {
    return (fields, failureOf, request) => {
      const frames = stream.write(fields, true);
      return streamedReply(request, compresses(request) ? deflating(frames) : frames, failureOf);
    };
  }
  const write = (fields: Fields, request: ServerRequest): ServerResponse | Promise<ServerResponse> => {
    const frame = frameOf(codec.encode(output, fields));
    return compresses(request)
      ? deflated(frame).then((packed) => wholeReply(request, packed))
      : wholeReply(request, frame);
  };
  const blob = blobIn(output);
  if (blob === undefined) return (fields, _, request) => write(fields, request);
  return async (fields, _, request) => write({ ...fields, [blob]: await collect(fields[blob]) }, request);
}
