import assert from "node:assert";
import { GetCallerIdentityCommand, STSClient } from "@aws-sdk/client-sts";
import { createClient, s } from "swage";
import * as aws from "swage/aws";
import * as sdk from "swage/aws-sdk";
import * as store from "../generated/store";
import { answering, bytes } from "./support";

const account = { region: "eu-north-1", credentials: { accessKeyId: "AKIDMADEUP", secretAccessKey: "made-up-secret" } };

export async function signsAndPresigns(): Promise<void> {
  const requestHandler = answering();
  const client = createClient(store.service, { ...account, requestHandler, ignoreConfiguredEndpointUrls: true });
  await client.putObject({ Bucket: "b", Key: "a/b c", Body: bytes("123456789"), ChecksumAlgorithm: "CRC32" });
  const { hostname, path, headers } = requestHandler.sent[0];
  assert.deepEqual(
    [hostname, path, headers["x-amz-checksum-crc32"]],
    ["b.eu-north-1.store.test", "/a/b%20c", "y/Q5Jg=="],
  );
  assert.match(headers.authorization, /^AWS4-HMAC-SHA256 Credential=AKIDMADEUP\/\d{8}\/eu-north-1\/s3\//);
  const options: aws.PresignOptions = { expiresIn: 60 };
  const url = new URL(await aws.presign(client, store.GetObject, { Bucket: "b", Key: "k" }, options));
  assert.deepEqual([url.pathname, url.searchParams.get("X-Amz-Expires")], ["/k", "60"]);
}

/** Generated code names these, whichever of them a model needs. */
export function namesExtensions(): void {
  const extensions = [
    ...[aws.apiGateway, aws.contentMd5, aws.endpointBdd, aws.endpointRules, aws.eventSigning, aws.glacier],
    ...[aws.glacierTreeHash, aws.inputPaths, aws.predictEndpoint, aws.requestChecksum, aws.requestCompression],
    ...[aws.responseChecksum, aws.route53, aws.s3, aws.s3Addressing, aws.s3CustomerKeys],
  ];
  const service = s.service("t#S", { auth: [aws.sigv4], extensions });
  assert(service.extensions.every(({ role }) => role === "extension"));
  assert.equal(aws.sigv4.id, "aws.auth#sigv4");
}

export async function dropsIntoTheSdk(): Promise<void> {
  const settings: sdk.ProtocolSettings = {
    defaultNamespace: "t",
    serviceTarget: "T",
    version: "1",
    limits: { depth: 9 },
  };
  const classes = [
    [sdk.AwsJson1_0Protocol, "aws.protocols#awsJson1_0"],
    [sdk.AwsJson1_1Protocol, "aws.protocols#awsJson1_1"],
    [sdk.AwsRestJsonProtocol, "aws.protocols#restJson1"],
    [sdk.AwsRestXmlProtocol, "aws.protocols#restXml"],
    [sdk.S3RestXmlProtocol, "aws.protocols#restXml"],
    [sdk.AwsQueryProtocol, "aws.protocols#awsQuery"],
    [sdk.AwsEc2QueryProtocol, "aws.protocols#ec2Query"],
    [sdk.AwsSmithyRpcV2CborProtocol, "smithy.protocols#rpcv2Cbor"],
    [sdk.AwsSmithyRpcV2JsonProtocol, "smithy.protocols#rpcv2Json"],
  ] as const;
  for (const [Class, id] of classes) assert.equal(new Class(settings).getShapeId(), id);

  const result = "<GetCallerIdentityResult><Account>1</Account></GetCallerIdentityResult>";
  const requestHandler = answering({ body: `<GetCallerIdentityResponse>${result}</GetCallerIdentityResponse>` });
  const client = new STSClient({ ...account, requestHandler: { ...requestHandler }, protocol: sdk.AwsQueryProtocol });
  assert.equal((await client.send(new GetCallerIdentityCommand())).Account, "1");
}
