import type { Protocol } from "@swage/client";
import { type XmlCodec, xmlCodec } from "@swage/codec-xml";
import { defineProtocol } from "../define";
import type { Context, Messages } from "../description";
import { decodeXmlError, xmlEnvelope } from "../errors/xml-envelope";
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
