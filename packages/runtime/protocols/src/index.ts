export { awsJson1_0, awsJson1_1, plainAwsJson1_0, plainAwsJson1_1 } from "./protocols/aws-json";
export { grpc, grpcWeb } from "./protocols/grpc";
export { awsQuery, ec2Query } from "./protocols/query";
export { plainRestJson1, restJson1 } from "./protocols/rest-json";
export { restXml } from "./protocols/rest-xml";
export { rpcv2Cbor, rpcv2Json } from "./protocols/rpc-v2";
export { simpleRestJson } from "./protocols/simple-rest-json";
