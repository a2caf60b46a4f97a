import type { Context, Messages, Protocol } from "@swage/bindings";
import { documentEnvelope } from "@swage/bindings";
import { jsonCodec } from "@swage/codec-json";
import { membersOf } from "@swage/schema";
import { defineProtocol } from "../define";
import { restMessages } from "../styles/rest";

function messages(context: Context): Messages {
  const { traits, output } = context.operation;
  // alloy reads a pattern as a list of segments, so a trailing slash is not sent.
  const uri = traits.http?.uri.replace(/^([^?]+)\/(?=\?|$)/, "$1");
  const rest = restMessages(context, { encodesAllPayloads: true, uri });
  if (!membersOf(output).some((member) => member.traits.httpResponseCode)) return rest;
  return { ...rest, succeeds: (status) => status >= 200 && status < 400 };
}

export const simpleRestJson: Protocol = /* @__PURE__ */ defineProtocol({
  id: "alloy#simpleRestJson",
  contentType: "application/json",
  codec: (options) => jsonCodec({ ...options, timestampFormat: "date-time" }),
  messages,
  envelope: /* @__PURE__ */ documentEnvelope({ headers: ["x-error-type", "x-amzn-errortype"], fields: [] }),
});
