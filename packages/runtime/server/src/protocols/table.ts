import type { Protocol, ServerProtocol } from "@swage/bindings";
import { DEFAULT_LIMITS } from "@swage/codec";
import { cborCodec } from "@swage/codec-cbor";
import { alloyDialect, jsonCodec, smithyJsonCodec } from "@swage/codec-json";
import { xmlCodec } from "@swage/codec-xml";
import { grpcServer } from "@swage/grpc";
import { cborDecoder } from "../readers/cbor";
import { type JsonStyle, jsonDecoder } from "../readers/json";
import { xmlDecoder } from "../readers/xml";
import { checkingJsonEncoder } from "../writers/json";
import { awsJsonProtocol } from "./aws-json";
import type { Format, Tools } from "./format";
import { queryProtocol } from "./query";
import { restProtocol } from "./rest";
import { rpcV2Protocol } from "./rpc-v2";
import { xmlErrorWriter } from "./xml-errors";

type Serve = (tools: Tools) => ServerProtocol;

function json(contentType: string, { limits, inputs, outputs }: Tools, own: Partial<JsonStyle> = {}): Format {
  const style = {
    jsonName: true,
    timestampFormat: "epoch-seconds",
    timestampFormatTrait: true,
    bigNumbers: "number",
    ...own,
  } as const;
  const { dialect, offsets: _, ...options } = style;
  const codec = (dialect ? jsonCodec : smithyJsonCodec)(options);
  return {
    contentType,
    decoder: jsonDecoder({ ...style, limits }, inputs),
    encoder: checkingJsonEncoder(codec, { ...style, limits: DEFAULT_LIMITS, strict: false }, outputs),
  };
}

const restJson1: Serve = (tools) =>
  restProtocol(
    {
      ...json("application/json", tools),
      errorHeader: "x-amzn-errortype",
      sendsEmptyPayload: true,
      writesEmptyDocument: true,
      takesUntypedBody: false,
    },
    tools,
  );

const simpleRestJson: Serve = (tools) =>
  restProtocol(
    {
      ...json("application/json", tools, { timestampFormat: "date-time", dialect: alloyDialect, offsets: true }),
      errorHeader: "x-error-type",
      encodesAllPayloads: true,
      offsets: true,
      writesEmptyDocument: true,
      takesUntypedBody: true,
    },
    tools,
  );

const restXml: Serve = (tools) => {
  const { xmlNamespace, noErrorWrapping, sdkId } = tools.service.traits;
  return restProtocol(
    {
      contentType: "application/xml",
      encoder: xmlCodec({ namespace: xmlNamespace }),
      decoder: xmlDecoder(tools.limits),
      // Code that was generated before the trait was kept does not have it.
      writeError: xmlErrorWriter(noErrorWrapping || sdkId === "S3" ? "bare" : "wrapped"),
      writesEmptyDocument: false,
      takesUntypedBody: true,
    },
    tools,
  );
};

const RPC_JSON = { jsonName: false, timestampFormatTrait: false, bigNumbers: "string" } as const;

const SERVER_SIDES: Record<string, Serve | undefined> = {
  "aws.protocols#restJson1": restJson1,
  "alloy#simpleRestJson": simpleRestJson,
  "aws.protocols#restXml": restXml,
  "alloy.proto#grpc": (tools) =>
    grpcServer(tools, (member, value) => tools.inputs.rules(member).every(({ test }) => test(value as never))),
  "aws.protocols#awsJson1_0": (tools) =>
    awsJsonProtocol(json("application/x-amz-json-1.0", tools, { jsonName: false }), tools),
  "aws.protocols#awsJson1_1": (tools) =>
    awsJsonProtocol(json("application/x-amz-json-1.1", tools, { jsonName: false }), tools),
  "aws.protocols#awsQuery": (tools) => queryProtocol("aws", tools),
  "aws.protocols#ec2Query": (tools) => queryProtocol("ec2", tools),
  "smithy.protocols#rpcv2Json": (tools) =>
    rpcV2Protocol("rpc-v2-json", json("application/json", tools, RPC_JSON), tools),
  "smithy.protocols#rpcv2Cbor": (tools) =>
    rpcV2Protocol(
      "rpc-v2-cbor",
      { contentType: "application/cbor", encoder: cborCodec(), decoder: cborDecoder(tools.limits) },
      tools,
    ),
};

/** The server's sides of the chosen protocols, or else of the service's own. */
export function serverProtocols(tools: Tools, chosen: readonly Protocol[] | undefined): ServerProtocol[] {
  const { service } = tools;
  const others = (service.traits.otherProtocols ?? []).map((id) => ({ id }));
  const protocols: readonly Pick<Protocol, "id" | "serve">[] = chosen ?? [
    ...(service.protocol ? [service.protocol as Protocol] : []),
    ...others,
  ];
  if (protocols.length === 0)
    throw new TypeError(`${service.id} has no protocol that Swage supports: set the protocols option`);
  return protocols.map(({ id, serve = SERVER_SIDES[id] }) => {
    if (!serve) throw new TypeError(`Swage cannot serve the protocol ${id}`);
    return serve(tools);
  });
}
