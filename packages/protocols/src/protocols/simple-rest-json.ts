import type { Protocol } from "@swage/client";
import { jsonCodec } from "@swage/codec-json";
import { defineProtocol } from "../define";
import { documentEnvelope } from "../errors/document-envelope";
import { restMessages } from "../styles/rest";

export const simpleRestJson: Protocol = /* @__PURE__ */ defineProtocol({
  id: "alloy#simpleRestJson",
  contentType: "application/json",
  codec: (options) => jsonCodec({ ...options, timestampFormat: "date-time" }),
  messages: (context) => restMessages(context, { encodesAllPayloads: true }),
  envelope: /* @__PURE__ */ documentEnvelope({ headers: ["x-error-type", "x-amzn-errortype"], fields: [] }),
});
