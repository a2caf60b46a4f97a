import type { Protocol } from "@swage/bindings";
import { awsJsonEnvelope } from "@swage/bindings";
import { smithyJsonCodec } from "@swage/codec-json";
import { defineProtocol } from "../define";
import { restMessages } from "../styles/rest";

export const restJson1: Protocol = /* @__PURE__ */ defineProtocol({
  id: "aws.protocols#restJson1",
  contentType: "application/json",
  codec: (options) => smithyJsonCodec(options),
  messages: (context) => restMessages(context, { sendsEmptyPayload: true }),
  envelope: awsJsonEnvelope,
});
