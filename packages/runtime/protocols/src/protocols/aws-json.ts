import type { Protocol } from "@swage/bindings";
import { awsJsonEnvelope } from "@swage/bindings";
import { ON_NODE } from "@swage/codec";
import { smithyJsonCodec } from "@swage/codec-json";
import { nameOf } from "@swage/schema";
import { defineProtocol } from "../define";
import { definePlainProtocol } from "../plain";
import { documentMessages, rpcMessages } from "../styles/rpc";

function awsJson(minor: 0 | 1, define: typeof defineProtocol, messages: typeof rpcMessages): Protocol {
  return define({
    id: `aws.protocols#awsJson1_${minor}`,
    contentType: `application/x-amz-json-1.${minor}`,
    codec: (options) => smithyJsonCodec({ ...options, jsonName: false }),
    messages: (context) =>
      messages(context, {
        path: "/",
        headers: { "x-amz-target": `${nameOf(context.service)}.${nameOf(context.operation)}` },
      }),
    envelope: awsJsonEnvelope,
  });
}

export const awsJson1_0: Protocol = /* @__PURE__ */ awsJson(0, defineProtocol, rpcMessages);
export const awsJson1_1: Protocol = /* @__PURE__ */ awsJson(1, defineProtocol, rpcMessages);

/** For generated code: `awsJson1_0` with only what a plain service needs. */
export const plainAwsJson1_0: Protocol = ON_NODE
  ? awsJson1_0
  : /* @__PURE__ */ awsJson(0, definePlainProtocol, documentMessages);
/** For generated code: `awsJson1_1` with only what a plain service needs. */
export const plainAwsJson1_1: Protocol = ON_NODE
  ? awsJson1_1
  : /* @__PURE__ */ awsJson(1, definePlainProtocol, documentMessages);
