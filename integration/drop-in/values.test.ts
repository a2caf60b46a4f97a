// Values that the SDK takes and gives beyond plain data.
import { BedrockRuntimeClient, ConverseCommand } from "@aws-sdk/client-bedrock-runtime";
import { CloudWatchClient, PutMetricDataCommand } from "@aws-sdk/client-cloudwatch";
import { DynamoDBClient, GetItemCommand, PutItemCommand, TransactWriteItemsCommand } from "@aws-sdk/client-dynamodb";
import { CopySnapshotCommand, DescribeInstancesCommand, EC2Client } from "@aws-sdk/client-ec2";
import { GetShardIteratorCommand, KinesisClient, PutRecordCommand } from "@aws-sdk/client-kinesis";
import { InvokeCommand, LambdaClient } from "@aws-sdk/client-lambda";
import * as s3 from "@aws-sdk/client-s3";
import * as peer from "@aws-sdk/core/protocols";
import { NumberValue } from "@aws-sdk/lib-dynamodb";
import { LazyJsonString, NumericValue, nv } from "@smithy/core/serde";
import { SerdeError } from "swage";
import * as swage from "swage/aws-sdk";
import { bytes, text } from "../../test-support/in-memory";
import { clientOf, dataOf, meaningOf } from "./support";

const PROTOCOLS = new Map([
  [BedrockRuntimeClient, swage.AwsRestJsonProtocol],
  [CloudWatchClient, swage.AwsJson1_0Protocol],
  [DynamoDBClient, swage.AwsJson1_0Protocol],
  [EC2Client, swage.AwsEc2QueryProtocol],
  [KinesisClient, swage.AwsJson1_1Protocol],
  [LambdaClient, swage.AwsRestJsonProtocol],
  [s3.S3Client, swage.S3RestXmlProtocol],
]);
const dropIn = (Client, options = {}) => clientOf(Client, { protocol: PROTOCOLS.get(Client), ...options });
const object = { Bucket: "bucket", Key: "key" };
const put = (value) => new PutItemCommand({ TableName: "t", Item: { a: value } });
const converse = (document) => new ConverseCommand({ modelId: "m", additionalModelRequestFields: document });

describe("sends what the SDK sends for", () => {
  test.each([
    ["a string as a blob", KinesisClient, () => new PutRecordCommand({ Data: "héllo", PartitionKey: "k" })],
    ["a base64 string as DynamoDB's B", DynamoDBClient, () => put({ B: "aGk=" })],
    [
      "strings and views in DynamoDB's BS",
      DynamoDBClient,
      () => put({ BS: ["hi", new Uint16Array([1, 2]).subarray(1)] }),
    ],
    ["null and undefined in a union", DynamoDBClient, () => put({ S: "x", N: undefined, B: null })],
    ["null and undefined in a map", DynamoDBClient, () => put({ M: { a: null, b: undefined, c: { NULL: 1 } } })],
    [
      "null and undefined in a list",
      EC2Client,
      () => new DescribeInstancesCommand({ InstanceIds: [null, "i", undefined] }),
    ],
    [
      "text for numbers and booleans",
      EC2Client,
      () => new DescribeInstancesCommand({ MaxResults: "5", DryRun: "true", NextToken: 7 }),
    ],
    [
      "a long as text",
      s3.S3Client,
      () => new s3.PutObjectCommand({ ...object, Body: "x", WriteOffsetBytes: "9007199254740993" }),
    ],
    ["epoch seconds as a timestamp", KinesisClient, () => new GetShardIteratorCommand({ Timestamp: 1_700_000_000.25 })],
    [
      "text as a header's timestamp",
      s3.S3Client,
      () => new s3.HeadObjectCommand({ ...object, IfModifiedSince: "Tue, 14 Nov 2023 22:13:20 GMT" }),
    ],
    [
      "text as a header's list",
      s3.S3Client,
      () => new s3.GetObjectAttributesCommand({ ...object, ObjectAttributes: "ETag, Checksum" }),
    ],
    [
      "numbers as metadata",
      s3.S3Client,
      () => new s3.PutObjectCommand({ ...object, Body: "x", Metadata: { size: 3, ok: true } }),
    ],
    ["no body", s3.S3Client, () => new s3.PutObjectCommand({ ...object, ContentLength: 0 })],
    ["a string as a payload", LambdaClient, () => new InvokeCommand({ FunctionName: "f", Payload: '{"a":1}' })],
    ["a NumericValue", CloudWatchClient, () => new PutMetricDataCommand({ MetricData: [{ Value: nv("1.5") }] })],
    ["a Date as a string", KinesisClient, () => new PutRecordCommand({ PartitionKey: new Date(0) })],
    [
      "more than JSON in a document",
      BedrockRuntimeClient,
      () => converse({ a: [nv("2.50"), undefined, null], b: new Date(1500), c: bytes("hi") }),
    ],
    [
      "a stray key in a union",
      BedrockRuntimeClient,
      () => new ConverseCommand({ modelId: "m", system: [{ type: "text", text: "hi" }] }),
    ],
    ["no input", DynamoDBClient, () => new GetItemCommand()],
  ])("%s", async (_, Client, command) => {
    const reply = Client === EC2Client ? { body: "<Response/>" } : {};
    const [expected, actual] = [await clientOf(Client)(command()), await dropIn(Client)(command(), reply)];
    expect(actual.error).toBeUndefined();
    expect(meaningOf(actual.request)).toEqual(meaningOf(expected.request));
  });
});

test("takes a NumberValue, an ArrayBuffer and RFC 3339 text, and leaves the input as it was", async () => {
  const Item = Object.freeze({
    n: Object.freeze({ N: NumberValue.from("12345678901234567890.5") }),
    b: { B: bytes("hi").buffer },
  });
  const { request } = await dropIn(DynamoDBClient)(new PutItemCommand({ TableName: "t", Item }));
  expect(JSON.parse(request.body).Item).toEqual({ n: { N: "12345678901234567890.5" }, b: { B: "aGk=" } });
  const dated = await dropIn(KinesisClient)(new GetShardIteratorCommand({ Timestamp: "1970-01-01T01:00:02+01:00" }));
  expect(JSON.parse(dated.request.body)).toEqual({ Timestamp: 2 });
});

test.each([
  [DynamoDBClient, put({ S: {} }), "PutItemInput.Item.a.S: expected a string, got an object"],
  [DynamoDBClient, put({ S: "a", N: "1" }), 'has both "S" and "N"'],
  [
    EC2Client,
    new DescribeInstancesCommand({ MaxResults: "many" }),
    "DescribeInstancesRequest.MaxResults: expected a number",
  ],
  [
    LambdaClient,
    new InvokeCommand({ FunctionName: "f", Payload: { a: 1 } }),
    "InvocationRequest.Payload: expected a string or a Uint8Array",
  ],
  [BedrockRuntimeClient, converse([nv("0.12345678901234567890123")]), "more digits than a double"],
  [s3.S3Client, new s3.PutObjectCommand({ ...object, ContentType: "a\r\nb: c" }), "line break"],
])("refuses a value that cannot be sent as it is, and says where (%#)", async (Client, command, message) => {
  const { error, request } = await dropIn(Client)(command);
  expect(request).toBeUndefined();
  expect(error).toBeInstanceOf(SerdeError);
  expect(error.message).toContain(message);
});

test("refuses a missing or empty label in the SDK's words", async () => {
  const send = dropIn(s3.S3Client);
  expect((await send(new s3.GetObjectCommand({ Key: "k" }))).error.message).toBe(
    "No value provided for input HTTP label: Bucket.",
  );
  expect((await send(new s3.DeleteObjectCommand({ ...object, Key: "" }))).error.message).toBe(
    "No value provided for input HTTP label: Key.",
  );
});

test("fills in an idempotency token, once for all attempts", async () => {
  const input = Object.freeze({ TransactItems: [] });
  const tokens = [];
  const reply = (status) => (request) => {
    tokens.push(JSON.parse(request.body).ClientRequestToken);
    return { status };
  };
  const send = dropIn(DynamoDBClient, { maxAttempts: 2 });
  await send(new TransactWriteItemsCommand(input), reply(500), reply(200));
  await send(new TransactWriteItemsCommand(input), reply(200));
  expect(tokens[0]).toMatch(/^[0-9a-f-]{36}$/);
  expect(tokens.map((token) => token === tokens[0])).toEqual([true, true, false]);
});

test("gives bodies that middleware can treat as text", async () => {
  const { body } = (await dropIn(DynamoDBClient)(put({ S: "é" }))).request;
  expect([body.includes("é"), body.includes(0x7b), body.replace(/.*"S":/, ""), `${body}`.length]).toEqual([
    true,
    true,
    '"é"}}}',
    body.length - 1,
  ]);
  const { request } = await dropIn(EC2Client)(
    new CopySnapshotCommand({ SourceRegion: "us-east-1", SourceSnapshotId: "s" }),
  );
  expect(new URLSearchParams(request.body).get("PresignedUrl")).toContain("X-Amz-Signature=");
});

test("gives a blob payload that converts to text, and null for an empty one", async () => {
  const send = dropIn(LambdaClient);
  const { Payload } = (await send(new InvokeCommand({ FunctionName: "f" }), { body: '"é"' })).output;
  expect([Payload.transformToString(), Payload.transformToString("base64"), text(Payload.buffer)]).toEqual([
    '"é"',
    "IsOpIg==",
    '"é"',
  ]);
  expect((await send(new InvokeCommand({ FunctionName: "f" }))).output.Payload).toBeNull();
});

describe("reads what the SDK reads from", () => {
  const location = () => new s3.GetBucketLocationCommand(object);
  const metrics = () => new s3.GetBucketMetricsConfigurationCommand({ ...object, Id: "i" });
  const namespace = 'xmlns="http://s3.amazonaws.com/doc/2006-03-01/"';
  test.each([
    [
      "a bucket's location",
      s3.S3Client,
      location,
      { body: `<LocationConstraint ${namespace}>EU</LocationConstraint>` },
    ],
    ["no location", s3.S3Client, location, { body: `<LocationConstraint ${namespace}/>` }],
    [
      "a wrapped location",
      s3.S3Client,
      location,
      { body: "<Result><LocationConstraint>EU</LocationConstraint></Result>" },
    ],
    ["an empty XML union", s3.S3Client, metrics, { body: "<MetricsConfiguration><Filter/></MetricsConfiguration>" }],
    [
      "headers in any case",
      s3.S3Client,
      () => new s3.HeadObjectCommand(object),
      { headers: { ETag: "e", "X-Amz-Meta-Up": "v", "X-Amz-Request-Id": "r" } },
    ],
    ["an Expires that is no date", s3.S3Client, () => new s3.HeadObjectCommand(object), { headers: { expires: "0" } }],
    [
      "empty and unknown unions, and nulls",
      BedrockRuntimeClient,
      () => converse(),
      { body: '{"output":{"message":{"content":[{},null,{"new":1}]}}}' },
    ],
  ])("%s", async (_, Client, command, reply) => {
    const [expected, actual] = [await clientOf(Client)(command(), reply), await dropIn(Client)(command(), reply)];
    expect(actual.error).toBeUndefined();
    expect(await dataOf(actual.output)).toEqual(await dataOf(expected.output));
  });
});

test("gives a bigint only where a number would lose digits", async () => {
  const size = async (digits) =>
    (await dropIn(s3.S3Client)(new s3.HeadObjectCommand(object), { headers: { "content-length": digits } })).output
      .ContentLength;
  expect([await size("9007199254740993"), await size("9007199254740992")]).toEqual([9007199254740993n, 2 ** 53]);
});

describe("big numbers and JSON strings", () => {
  const json = [0, "example", "Json", { mediaType: "application/json" }, 0];
  const Shape = [3, "example", "Shape", 0, ["decimals", "integer", "json", "next"], [64 | 19, 17, json, () => Shape]];
  const operation = {
    namespace: "example",
    name: "Echo",
    traits: { http: ["POST", "/", 200] },
    input: Shape,
    output: Shape,
  };
  const context = { endpoint: async () => ({ protocol: "https:", hostname: "example", path: "/" }) };
  const value = {
    integer: 2n ** 70n,
    json: { a: 1 },
    next: { decimals: [nv("0.10000000000000000001")], json: LazyJsonString.from("[2]") },
  };

  test.each(["AwsRestJsonProtocol", "AwsSmithyRpcV2JsonProtocol"])("are written and read by %s", async (name) => {
    const [theirs, ours] = [peer, swage].map((from) => new from[name]({ defaultNamespace: "example" }));
    const { body } = await ours.serializeRequest(operation, value, context);
    expect(text(body)).toBe(text((await theirs.serializeRequest(operation, value, context)).body));
    const output = await ours.deserializeResponse(operation, context, { statusCode: 200, headers: {}, body });
    expect(output.integer).toBe(value.integer);
    expect([output.json.deserializeJSON(), `${output.next.json}`, LazyJsonString.from(output.json)]).toEqual([
      { a: 1 },
      "[2]",
      output.json,
    ]);
    expect(output.next.decimals[0]).toBeInstanceOf(NumericValue);
    expect(`${output.next.decimals[0]}`).toBe("0.10000000000000000001");
  });
});
