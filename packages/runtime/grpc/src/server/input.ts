import type { ServerExchange, ServerRequest, Serving } from "@swage/bindings";
import type { Codec, Fields } from "@swage/codec";
import type { AggregateSchema } from "@swage/schema";
import { collect, streamingOutput } from "@swage/transport";
import { inflating } from "../compression";
import { FrameDecoder, onlyMessage, PREFIX_BYTES, sizeLimitOf } from "../frames";
import { blobIn, planStream } from "../messages";
import { fromText } from "../web";
import { dialectOf, isGzipped } from "./media";

export function inputReader(
  input: AggregateSchema,
  codec: Codec,
  { limits, refuse }: Serving,
): Pick<ServerExchange, "streamsInput" | "read"> {
  const stream = planStream(input, codec);
  const limit = sizeLimitOf(limits, stream !== undefined);
  if (stream) {
    const read = (request: ServerRequest, sent: unknown): Fields | Promise<Fields> => {
      if (dialectOf(request) === "text")
        throw refuse(501, "UNIMPLEMENTED", "gRPC-Web's text form cannot stream a request");
      const body = isGzipped(request) ? inflating(sent, limit) : sent;
      return stream.read({ statusCode: 200, headers: {}, body }, new FrameDecoder(limit), {});
    };
    return { streamsInput: true, read };
  }
  const blob = blobIn(input);
  const decode = (body: Uint8Array): Fields => {
    const fields = codec.decode(input, onlyMessage(body, new FrameDecoder(limit))) as Fields;
    if (blob) fields[blob] = streamingOutput(fields[blob] ?? new Uint8Array());
    return fields;
  };
  const inflate = async (body: Uint8Array): Promise<Uint8Array> =>
    collect(inflating(body, limit), limit.bytes + PREFIX_BYTES, limit.error);
  return {
    streamsInput: false,
    read(request, sent) {
      const body = dialectOf(request) === "text" ? fromText(sent as Uint8Array) : (sent as Uint8Array);
      return isGzipped(request) ? inflate(body).then(decode) : decode(body);
    },
  };
}
