import type { Context, Description, Messages, Protocol } from "@swage/bindings";
import { documentEnvelope, EVENT_STREAM_TYPE, eventStreamIn } from "@swage/bindings";
import { SerdeError } from "@swage/codec";
import { cborCodec } from "@swage/codec-cbor";
import { smithyJsonCodec } from "@swage/codec-json";
import { nameOf } from "@swage/schema";
import type { HttpResponse } from "@swage/transport";
import { defineProtocol } from "../define";
import { rpcMessages } from "../styles/rpc";

function rpcV2(id: string, format: "cbor" | "json", codec: Description["codec"]): Protocol {
  const name = `rpc-v2-${format}`;
  const contentType = `application/${format}`;
  const envelope = documentEnvelope({ headers: [], fields: ["__type"] });

  /** A response that names another protocol or format did not come from the service, and its body means nothing. */
  function isForeign({ headers }: HttpResponse, type = contentType): boolean {
    const stated = headers["smithy-protocol"];
    return stated === undefined ? !(headers["content-type"] ?? type).startsWith(type) : stated !== name;
  }

  function expectOwn(response: HttpResponse, type?: string): HttpResponse {
    if (!isForeign(response, type)) return response;
    const { "smithy-protocol": stated, "content-type": sent } = response.headers;
    throw new SerdeError(`the response's Smithy-Protocol header is not ${name}: it came as ${stated ?? sent}`);
  }

  function messages(context: Context): Messages {
    const { service, operation } = context;
    const rpc = rpcMessages(context, {
      path: `/service/${nameOf(service)}/operation/${nameOf(operation)}`,
      headers: { "smithy-protocol": name, accept: eventStreamIn(operation.output) ? EVENT_STREAM_TYPE : contentType },
      omitsUnitBody: true,
    });
    const { read, readStreaming } = rpc;
    return {
      ...rpc,
      succeeds: (status) => status === 200,
      read: (response, body) => read(expectOwn(response), body),
      // Without the header, the stream's reader is left to tell what came.
      readStreaming: readStreaming && ((response) => readStreaming(expectOwn(response, ""))),
    };
  }

  return defineProtocol({
    id,
    contentType,
    codec,
    messages,
    envelope: (response, ...rest) =>
      isForeign(response) ? { code: undefined, fields: undefined } : envelope(response, ...rest),
  });
}

export const rpcv2Cbor: Protocol = /* @__PURE__ */ rpcV2("smithy.protocols#rpcv2Cbor", "cbor", (options) =>
  cborCodec(options),
);

export const rpcv2Json: Protocol = /* @__PURE__ */ rpcV2("smithy.protocols#rpcv2Json", "json", (options) =>
  smithyJsonCodec({ ...options, jsonName: false, timestampFormatTrait: false, bigNumbers: "string" }),
);
