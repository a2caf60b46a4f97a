import { awsJsonEnvelope, type Protocol, type RestOptions, rawBindings } from "@swage/bindings";
import { ON_NODE } from "@swage/codec";
import { smithyJsonCodec } from "@swage/codec-json";
import { defineProtocol } from "../define";
import { definePlainProtocol } from "../plain";
import { boundMessages } from "../styles/rest";

function restJson(define: typeof defineProtocol, raw?: RestOptions["raw"]): Protocol {
  return define({
    id: "aws.protocols#restJson1",
    contentType: "application/json",
    codec: (options) => smithyJsonCodec(options),
    messages: (context) => boundMessages(context, { raw, sendsEmptyPayload: true }),
    envelope: awsJsonEnvelope,
  });
}

export const restJson1: Protocol = /* @__PURE__ */ restJson(defineProtocol, rawBindings);

/** For generated code: `restJson1` with only what a plain service needs. */
export const plainRestJson1: Protocol = ON_NODE ? restJson1 : /* @__PURE__ */ restJson(definePlainProtocol);
