import { hide, metadataOf, type ProtocolSettings } from "@swage/bindings";
import { type Codec, type Fields, lazy, SerdeError } from "@swage/codec";
import type { OperationSchema, ServiceSchema } from "@swage/schema";
import { collect, type HttpResponse, streamingOutput } from "@swage/transport";
import { inflating } from "../compression";
import {
  FrameDecoder,
  type Frames,
  MAX_TRAILER_BYTES,
  onlyMessage,
  type SizeLimit,
  sizeLimitOf,
  TRAILERS,
} from "../frames";
import { blobIn, planStream } from "../messages";
import { METADATA } from "../metadata";
import { readStatus } from "../status";
import { parseTrailers } from "../web";
import { errorMaker, throwForeign } from "./errors";

/** The messages of a response. Their end is an error unless `check` finds that the status is OK. */
function messagesOf(response: HttpResponse, limit: SizeLimit, check: (response: HttpResponse) => void): Frames {
  const decoder = new FrameDecoder(limit);
  let trailed = false;
  return {
    push: (chunk) => decoder.push(chunk),
    next() {
      for (let frame = decoder.next(); frame; frame = decoder.next()) {
        if (trailed) throw new SerdeError("the gRPC-Web response goes on after its trailers");
        if (frame.flags !== TRAILERS) return frame;
        response.trailers = parseTrailers(frame.body);
        trailed = true;
      }
      return undefined;
    },
    end() {
      check(response);
      decoder.end();
    },
  };
}

export function responseReader(
  service: ServiceSchema,
  operation: OperationSchema,
  codec: Codec,
  { limits }: ProtocolSettings,
): (response: HttpResponse) => Promise<Fields> {
  const { output } = operation;
  const stream = planStream(output, codec);
  const limit = sizeLimitOf(limits, stream !== undefined);
  const blob = blobIn(output);
  const makeError = lazy(() =>
    errorMaker(operation, [...operation.errors, ...service.errors, ...(stream?.errors ?? [])], codec),
  );

  function checkStatus(response: HttpResponse): void {
    const { trailers = {} } = response;
    if (trailers["grpc-status"] === "0") return;
    if (trailers["grpc-status"] !== undefined) throw makeError()(readStatus(trailers), response);
    throw new SerdeError("the response ends with no grpc-status. If something on the way drops trailers, use grpcWeb");
  }

  return async (response) => {
    const { headers, statusCode } = response;
    if (headers["grpc-status"] !== undefined) {
      // A reply with no message may be all one block of trailers.
      response.trailers = headers;
      checkStatus(response);
    } else if (statusCode !== 200 || !/^application\/grpc/i.test(headers["content-type"])) {
      return throwForeign(response, limit);
    }
    if (headers["grpc-encoding"] === "gzip") response.body = inflating(response.body, limit);
    const frames = messagesOf(response, limit, checkStatus);
    let fields: Fields;
    if (stream) fields = await stream.read(response, frames, { $metadata: metadataOf(response), $response: response });
    else {
      const body = await collect(response.body, limit.bytes + MAX_TRAILER_BYTES, limit.error);
      response.body = body;
      fields = codec.decode(output, onlyMessage(body, frames)) as Fields;
      if (blob) fields[blob] = streamingOutput(fields[blob] ?? new Uint8Array());
    }
    hide(fields, METADATA, response);
    return fields;
  };
}
