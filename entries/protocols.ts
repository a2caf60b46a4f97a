export { eventStreams } from "@swage/client";
export {
  awsJson1_0,
  awsJson1_1,
  awsQuery,
  ec2Query,
  grpc,
  grpcWeb,
  restJson1,
  restXml,
  rpcv2Cbor,
  rpcv2Json,
  simpleRestJson,
} from "@swage/protocols";
