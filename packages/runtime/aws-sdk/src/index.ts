export { AwsSmithyRpcV2CborProtocol } from "./classes/cbor";
export {
  AwsJson1_0Protocol,
  AwsJson1_1Protocol,
  AwsRestJsonProtocol,
  AwsSmithyRpcV2JsonProtocol,
} from "./classes/json";
export { AwsEc2QueryProtocol, AwsQueryProtocol } from "./classes/query";
export { AwsRestXmlProtocol, S3RestXmlProtocol } from "./classes/xml";
export type { ErrorRegistry, ProtocolSettings } from "./dialect";
