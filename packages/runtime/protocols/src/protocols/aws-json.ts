import type { Protocol } from "@swage/bindings";
import { awsJsonEnvelope } from "@swage/bindings";
import { smithyJsonCodec } from "@swage/codec-json";
import { nameOf } from "@swage/schema";
import { defineProtocol } from "../define";
import { rpcMessages } from "../styles/rpc";

function awsJson(id: string, contentType: string): Protocol {
  return defineProtocol({
    id,
    contentType,
    codec: (options) => smithyJsonCodec({ ...options, jsonName: false }),
    messages: (context) =>
      rpcMessages(context, {
        path: "/",
        headers: { "x-amz-target": `${nameOf(context.service)}.${nameOf(context.operation)}` },
      }),
    envelope: awsJsonEnvelope,
  });
}

export const awsJson1_0: Protocol = /* @__PURE__ */ awsJson("aws.protocols#awsJson1_0", "application/x-amz-json-1.0");
export const awsJson1_1: Protocol = /* @__PURE__ */ awsJson("aws.protocols#awsJson1_1", "application/x-amz-json-1.1");
