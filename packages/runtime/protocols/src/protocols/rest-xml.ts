import type { Context, Messages, Protocol } from "@swage/bindings";
import { bindingsOf, decodeXmlError, xmlEnvelope } from "@swage/bindings";
import { type Codec, type Fields, planCache } from "@swage/codec";
import { type XmlCodec, xmlCodec } from "@swage/codec-xml";
import { membersOf, nameOf, type Schema } from "@swage/schema";
import { defineProtocol } from "../define";
import { restMessages } from "../styles/rest";
import { listingCheck, rootCheck } from "../xml-replies";

function messages(context: Context): Messages {
  const { operation } = context;
  const codec = context.codec as XmlCodec;
  const read = operation.traits.s3UnwrappedXmlOutput ? codec.decodeUnwrapped : codec.decode;
  const checkOf = planCache((schema: Schema) => rootCheck(operation, schema));
  const decode = (schema: Schema, body: Uint8Array): unknown => checkOf(schema)(read(schema, body) as Fields, body);
  const rest = restMessages({ ...context, codec: { ...codec, decode } as Codec }, { decodeError: decodeXmlError });
  const { body, payload } = bindingsOf(operation.output, "response");
  const wrapped = /^List/.test(nameOf(operation)) ? payload.flatMap(({ target }) => membersOf(target)) : [];
  const expectListing = listingCheck(operation, [...body, ...wrapped]);
  return {
    ...rest,
    read(response, bytes) {
      expectListing(response, bytes);
      return rest.read(response, bytes);
    },
  };
}

export const restXml: Protocol = /* @__PURE__ */ defineProtocol({
  id: "aws.protocols#restXml",
  contentType: "application/xml",
  codec: (options, service) => xmlCodec({ ...options, namespace: service.traits.xmlNamespace }),
  messages,
  envelope: xmlEnvelope,
});
