import type { Context, Messages, Protocol } from "@swage/bindings";
import { decodeXmlError, xmlEnvelope } from "@swage/bindings";
import { type XmlCodec, xmlCodec } from "@swage/codec-xml";
import { defineProtocol } from "../define";
import { restMessages } from "../styles/rest";

function messages(context: Context): Messages {
  const codec = context.codec as XmlCodec;
  const unwrapped = context.operation.traits.s3UnwrappedXmlOutput;
  return restMessages(unwrapped ? { ...context, codec: { ...codec, decode: codec.decodeUnwrapped } } : context, {
    decodeError: decodeXmlError,
  });
}

export const restXml: Protocol = /* @__PURE__ */ defineProtocol({
  id: "aws.protocols#restXml",
  contentType: "application/xml",
  codec: (options, service) => xmlCodec({ ...options, namespace: service.traits.xmlNamespace }),
  messages,
  envelope: xmlEnvelope,
});
