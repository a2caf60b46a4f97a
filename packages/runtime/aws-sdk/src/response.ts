import type { Exchange } from "@swage/bindings";
import { bindingsOf, type MessageStream } from "@swage/bindings";
import type { Fields } from "@swage/codec";
import { type AggregateSchema, isEventStream, type Member, membersOf, viewOf } from "@swage/schema";
import { asDownload, type HttpResponse, lowerCaseNames, streamingOutput } from "@swage/transport";
import type { Dialect, ProtocolSettings, SdkContext } from "./dialect";
import { eventsReader } from "./events";
import { sdkMetadata } from "./metadata";
import { blobPayload, outputWalker } from "./values/output";

export type ResponseReader = (response: HttpResponse, context: SdkContext) => Fields | Promise<Fields>;

const NO_BODY = /* @__PURE__ */ new Uint8Array();

const isStreamingBlob = ({ target }: Member): boolean => target.kind === "blob" && target.traits.streaming === true;

/** The part of an output that Swage's protocol reads. A streaming blob stays the handler's own stream. */
export function readPart(output: AggregateSchema): AggregateSchema {
  const others = membersOf(output).filter((member) => !isStreamingBlob(member));
  return others.length < membersOf(output).length ? viewOf(output, others) : output;
}

function finisher(output: AggregateSchema, dialect: Dialect): (fields: Fields, response: HttpResponse) => Fields {
  const convert = outputWalker(output);
  const payload = dialect.rest && bindingsOf(output, "response").payload.find(({ target }) => !target.traits.streaming);
  return (read, response) => {
    const fields = convert ? (convert(read, 0) as Fields) : read;
    if (payload) {
      const value = fields[payload.name];
      if (value !== undefined && payload.target.kind === "blob")
        fields[payload.name] = blobPayload(value as Uint8Array);
      if (value === undefined && dialect.rest?.nullPayload) fields[payload.name] = null;
    }
    fields.$metadata = sdkMetadata(response);
    return fields;
  };
}

function bodyReader(exchange: Exchange, output: AggregateSchema, settings: ProtocolSettings): ResponseReader {
  const blob = membersOf(output).find(isStreamingBlob);
  if (blob) {
    return (response, { sdkStreamMixin = streamingOutput }) => {
      const { statusCode, headers, body } = response;
      if (statusCode < 200 || statusCode > 299) return exchange.read(response);
      const fields = exchange.read({ statusCode, headers, body: NO_BODY }) as Fields;
      fields[blob.name] = asDownload(sdkStreamMixin(body), response);
      return fields;
    };
  }
  const stream = membersOf(output).find((member) => isEventStream(member.target));
  if (!stream) return exchange.read;
  const open = eventsReader(stream.target, settings);
  return async (response) => {
    const fields = await exchange.read(response);
    fields[stream.name] = await open(fields[stream.name] as MessageStream);
    return fields;
  };
}

/** `exchange` is planned for the `readPart` of `output`. */
export function responseReader(
  exchange: Exchange,
  output: AggregateSchema,
  dialect: Dialect,
  settings: ProtocolSettings,
): ResponseReader {
  const read = bodyReader(exchange, output, settings);
  const finish = finisher(output, dialect);
  return (response, context) => {
    lowerCaseNames(response.headers);
    const fields = read(response, context);
    return fields instanceof Promise ? fields.then((arrived) => finish(arrived, response)) : finish(fields, response);
  };
}
