import type { Context, Messages, Protocol } from "@swage/bindings";
import { decodeXmlError, xmlEnvelope } from "@swage/bindings";
import type { Fields } from "@swage/codec";
import { queryCodec } from "@swage/codec-query";
import { type TextProbe, type XmlCodec, xmlCodec } from "@swage/codec-xml";
import { membersOf, nameOf } from "@swage/schema";
import { escapeUri } from "@swage/transport";
import { defineProtocol } from "../define";
import { bodyReader, inputView } from "../styles/rpc";
import { listingCheck, rootCheck } from "../xml-replies";

/** Requests are forms and responses are XML, whose envelope holds the request id. */
function queryMessages(dialect: "aws" | "ec2", context: Context): Messages {
  const { service, operation, limits } = context;
  const form = queryCodec({ dialect, limits });
  const view = inputView(context);
  const prefix = `Action=${nameOf(operation)}&Version=${escapeUri(service.version)}`;
  const resultPath = dialect === "aws" ? [`${nameOf(operation)}Result`] : [];
  const requestIdPath = dialect === "aws" ? ["ResponseMetadata", "RequestId"] : ["requestId"];
  const readOutput = bodyReader(operation.output, context);
  const expectListing = listingCheck(operation, membersOf(operation.output));
  const expectRoot = rootCheck(operation, operation.output);
  return {
    method: "POST",
    write(input, request) {
      request.path += "/";
      request.headers["content-type"] = "application/x-www-form-urlencoded";
      request.body = form.encode(view, input, prefix);
    },
    read(response, body) {
      expectListing(response, body);
      if (body.length === 0) return readOutput(body);
      const requestId: TextProbe = { path: requestIdPath };
      const output = (context.codec as XmlCodec).decodeAt(operation.output, body, resultPath, [requestId]) as Fields;
      expectRoot(output, body);
      if (requestId.text !== undefined) output.$metadata = { requestId: requestId.text.trim() };
      return output;
    },
    errorReader(error, errorContext) {
      const readEmpty = bodyReader(error, errorContext);
      return (_, body, envelope) =>
        body.length > 0 ? decodeXmlError(error, body, envelope, errorContext) : readEmpty(body);
    },
  };
}

function query(id: string, dialect: "aws" | "ec2"): Protocol {
  return defineProtocol({
    id,
    contentType: "text/xml",
    codec: (options) => xmlCodec(options),
    messages: (context) => queryMessages(dialect, context),
    envelope: xmlEnvelope,
  });
}

export const awsQuery: Protocol = /* @__PURE__ */ query("aws.protocols#awsQuery", "aws");
export const ec2Query: Protocol = /* @__PURE__ */ query("aws.protocols#ec2Query", "ec2");
