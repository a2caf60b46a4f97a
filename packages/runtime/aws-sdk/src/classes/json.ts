import { awsJson1_0, awsJson1_1, restJson1, rpcv2Json } from "@swage/protocols";
import type { ProtocolSettings } from "../dialect";
import { documentFacts } from "../errors/facts";
import { SdkProtocol } from "../protocol";
import { jsonBody } from "../values/json-body";

const awsJsonFacts = /* @__PURE__ */ documentFacts(["__type", "code", "header"]);

/** For clients of awsJson1_0 services, such as DynamoDB and SQS. */
export class AwsJson1_0Protocol extends SdkProtocol {
  constructor(settings: ProtocolSettings) {
    super(settings, { protocol: awsJson1_0, body: jsonBody, errorFacts: awsJsonFacts });
  }
}

/** For clients of awsJson1_1 services, such as Kinesis. */
export class AwsJson1_1Protocol extends SdkProtocol {
  constructor(settings: ProtocolSettings) {
    super(settings, { protocol: awsJson1_1, body: jsonBody, errorFacts: awsJsonFacts });
  }
}

/** For clients of restJson1 services, such as Lambda and Bedrock. */
export class AwsRestJsonProtocol extends SdkProtocol {
  constructor(settings: ProtocolSettings) {
    super(settings, {
      protocol: restJson1,
      rest: { contentType: "application/json", emptyBody: "{}", nullPayload: true },
      body: jsonBody,
      errorFacts: documentFacts(["header", "code", "__type"]),
    });
  }
}

/** For clients of rpcv2Json services. */
export class AwsSmithyRpcV2JsonProtocol extends SdkProtocol {
  constructor(settings: ProtocolSettings) {
    super(settings, {
      protocol: rpcv2Json,
      namedByContext: true,
      body: jsonBody,
      errorFacts: documentFacts(["__type"]),
    });
  }
}
