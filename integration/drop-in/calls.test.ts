// The SDK's retries, middleware, presigner and streams around Swage's protocols.
import { PassThrough, Readable } from "node:stream";
import { gunzipSync } from "node:zlib";
import * as bedrock from "@aws-sdk/client-bedrock-runtime";
import { CloudWatchClient, PutMetricDataCommand } from "@aws-sdk/client-cloudwatch";
import * as dynamoDb from "@aws-sdk/client-dynamodb";
import { KinesisClient, SubscribeToShardCommand } from "@aws-sdk/client-kinesis";
import * as s3 from "@aws-sdk/client-s3";
import { GetCallerIdentityCommand, STSClient, STSServiceException } from "@aws-sdk/client-sts";
import { getSignedUrl } from "@aws-sdk/s3-request-presigner";
import { HttpRequest } from "@smithy/core/protocols";
import { EventStreamCodec } from "@smithy/eventstream-codec";
import { SerdeError } from "swage";
import * as swage from "swage/aws-sdk";
import { bytes, text } from "../../test-support/in-memory";
import { credentials } from "../../test-support/server";
import { clientOf, dataOf } from "./support";

const object = { Bucket: "bucket", Key: "a b/c+d" };
const s3Client = (options = {}) => clientOf(s3.S3Client, { protocol: swage.S3RestXmlProtocol, ...options });
const dynamoDbClient = (options = {}) =>
  clientOf(dynamoDb.DynamoDBClient, { protocol: swage.AwsJson1_0Protocol, ...options });
const listTables = new dynamoDb.ListTablesCommand({});

describe("failures", () => {
  const page = { status: 502, headers: { "x-amzn-requestid": "r" }, body: "<html>\n<body>Bad Gateway<br></body>" };

  test.each([
    [dynamoDb.DynamoDBClient, swage.AwsJson1_0Protocol, listTables, dynamoDb.DynamoDBServiceException],
    [dynamoDb.DynamoDBClient, swage.AwsSmithyRpcV2JsonProtocol, listTables, dynamoDb.DynamoDBServiceException],
    [STSClient, swage.AwsQueryProtocol, new GetCallerIdentityCommand({}), STSServiceException],
    [s3.S3Client, swage.S3RestXmlProtocol, new s3.GetObjectCommand(object), s3.S3ServiceException],
  ])(
    "an HTML page is the base exception, and is retried by its status (%#)",
    async (Client, protocol, command, Base) => {
      const { error } = await clientOf(Client, { protocol, maxAttempts: 2 })(command, page);
      expect(error).toBeInstanceOf(Base);
      expect(error).toMatchObject({
        $fault: "server",
        $metadata: { httpStatusCode: 502, requestId: "r", attempts: 2 },
      });
      expect(error.message).toBe("HTTP 502: <html> <body>Bad Gateway<br></body>");
      expect(text(error.$response.body)).toBe(page.body);
    },
  );

  test("throttling, S3's errors under 200 and a dropped body are retried", async () => {
    const throttled = { status: 400, body: '{"__type":"x#ProvisionedThroughputExceededException"}' };
    const dropped = () => ({
      body: new Readable({
        read() {
          this.destroy(Object.assign(new Error("aborted"), { code: "ECONNRESET" }));
        },
      }),
    });
    const { output } = await dynamoDbClient({ maxAttempts: 3 })(listTables, dropped, throttled, {
      body: '{"TableNames":["t"]}',
    });
    expect(output).toMatchObject({ TableNames: ["t"], $metadata: { attempts: 3 } });
    const copy = new s3.CopyObjectCommand({ ...object, CopySource: "a/b" });
    const { error } = await s3Client({ maxAttempts: 2 })(copy, { body: "<Error><Code>InternalError</Code></Error>" });
    expect(error).toMatchObject({ name: "InternalError", $metadata: { attempts: 2 } });
  });

  test("a modelled error keeps its class when a member cannot be read", async () => {
    const reply = {
      status: 400,
      body: '{"__type":"x#TransactionCanceledException","Message":"no","CancellationReasons":7}',
    };
    const { error } = await dynamoDbClient()(listTables, reply);
    expect(error).toBeInstanceOf(dynamoDb.TransactionCanceledException);
    expect(error).toMatchObject({ message: "no", CancellationReasons: 7 });
  });

  test("an output that cannot be read is a SerdeError with the response", async () => {
    const { error } = await dynamoDbClient()(listTables, { body: '{"TableNames":[7]}' });
    expect(error).toBeInstanceOf(SerdeError);
    expect([error.path, error.$metadata.httpStatusCode, text(error.$response.body)]).toEqual([
      ["TableNames", 0],
      200,
      '{"TableNames":[7]}',
    ]);
  });

  test("the wrong class is named as such", async () => {
    expect(() => s3Client({ protocol: swage.AwsRestJsonProtocol })).toThrow(
      "does not speak restJson1: S3 takes S3RestXmlProtocol",
    );
    expect(() => dynamoDbClient({ protocol: swage.AwsQueryProtocol })).toThrow("does not speak awsQuery");
    const { error } = await dynamoDbClient({ protocol: swage.AwsRestJsonProtocol })(listTables);
    expect(error.message).toContain("does not speak restJson1: ListTables has no HTTP bindings");
    const rpc = await clientOf(bedrock.BedrockRuntimeClient, { protocol: swage.AwsJson1_1Protocol })(
      new bedrock.ConverseCommand({ modelId: "m" }),
      { status: 404, body: "<UnknownOperationException/>" },
    );
    expect(rpc.error.message).toContain("does the service speak awsJson1_1?");
  });
});

describe("middleware", () => {
  test("requests pass for the SDK's own", async () => {
    const { request } = await s3Client()(new s3.GetBucketAclCommand(object));
    const protocol = new swage.AwsJson1_0Protocol({ defaultNamespace: "example" });
    const made = await protocol.serializeRequest(
      { name: "Ping", traits: 0, input: "unit", output: "unit" },
      {},
      { endpoint: async () => request },
    );
    expect([HttpRequest.isInstance(made), made.clone().headers === made.headers]).toEqual([true, false]);
    expect(made.clone()).toEqual(made);
  });

  test("checksums are added to a streamed upload and checked on a download", async () => {
    const upload = new s3.PutObjectCommand({
      ...object,
      Body: Readable.from([Buffer.from("hello")]),
      ContentLength: 5,
    });
    const { request } = await s3Client()(upload);
    expect(text(Buffer.concat((await request.body.toArray()).map((chunk) => Buffer.from(chunk))))).toContain(
      "hello\r\n0\r\nx-amz-checksum-crc32:NhCmhg==",
    );
    const download = async (body) => {
      const { output } = await s3Client()(new s3.GetObjectCommand(object), {
        headers: { "x-amz-checksum-crc32": "NhCmhg==" },
        body,
      });
      expect(output.Body).toBeInstanceOf(Readable);
      return output.Body.transformToString();
    };
    expect(await download("hello")).toBe("hello");
    await expect(download("jello")).rejects.toThrow("Checksum mismatch");
  });

  test("a streamed download is not held to the limit on buffered bodies", async () => {
    const reply = { headers: { "content-length": "5000000000" }, body: "start" };
    const { output, error } = await s3Client()(new s3.GetObjectCommand(object), reply);
    expect([error, output?.ContentLength]).toEqual([undefined, 5_000_000_000]);
  });

  test("an instance's getters are sent beside a token that is filled in", async () => {
    class Input {
      get ReturnConsumedCapacity() {
        return "TOTAL";
      }
    }
    const { request } = await dynamoDbClient()(new dynamoDb.TransactWriteItemsCommand(new Input()));
    expect(JSON.parse(`${request.body}`)).toEqual({
      ReturnConsumedCapacity: "TOTAL",
      ClientRequestToken: expect.any(String),
    });
  });

  test("a large request is compressed", async () => {
    const input = { Namespace: "n".repeat(20_000) };
    const { request } = await clientOf(CloudWatchClient, { protocol: swage.AwsJson1_0Protocol })(
      new PutMetricDataCommand(input),
    );
    expect(JSON.parse(gunzipSync(request.body))).toEqual(input);
  });

  test("the host prefix follows each client's setting", async () => {
    const command = new s3.WriteGetObjectResponseCommand({ RequestRoute: "route", RequestToken: "t" });
    const host = async (disableHostPrefix) =>
      (await s3Client({ endpoint: "https://s3.example", disableHostPrefix })(command)).request.hostname;
    expect([await host(false), await host(true), await host(false)]).toEqual([
      "route.s3.example",
      "s3.example",
      "route.s3.example",
    ]);
  });

  test.each([s3.GetObjectCommand, s3.PutObjectCommand, s3.GetObjectAclCommand])(
    "presigned URLs equal the SDK's (%#)",
    async (Command) => {
      const presign = (options) =>
        getSignedUrl(new s3.S3Client({ region: "eu-west-1", credentials, ...options }), new Command(object), {
          signingDate: new Date(0),
        });
      expect(await presign({ protocol: swage.S3RestXmlProtocol })).toBe(await presign({}));
    },
  );
});

describe("event streams", () => {
  const codec = new EventStreamCodec(text, bytes);
  const frame = (headers, body = "{}") =>
    codec.encode({
      headers: Object.fromEntries(
        Object.entries(headers).map(([name, value]) => [`:${name}`, { type: "string", value }]),
      ),
      body: bytes(body),
    });
  const event = (name, body) => frame({ "message-type": "event", "event-type": name }, body);
  const throttling = frame(
    { "message-type": "exception", "exception-type": "throttlingException" },
    '{"message":"slow"}',
  );
  const start = event("messageStart", '{"role":"assistant","p":"padding"}');
  const converse = new bedrock.ConverseStreamCommand({ modelId: "m" });
  const dropIn = (options = {}) =>
    clientOf(bedrock.BedrockRuntimeClient, { protocol: swage.AwsRestJsonProtocol, ...options });

  test.each([
    ["unknown events", [event("new"), start, event("newer"), event("contentBlockDelta", '{"delta":{}}')]],
    ["an exception", [start, throttling]],
    ["an exception that comes first", [throttling]],
    [
      "an error frame",
      [start, frame({ "message-type": "error", "error-code": "Broken", "error-message": "it broke" })],
    ],
    ["no events", []],
  ])("give what the SDK gives for %s", async (_, frames) => {
    const outcomeOf = async (send) =>
      dataOf({ ...(await send(converse, { body: Buffer.concat(frames) })), request: undefined });
    expect(await outcomeOf(dropIn())).toEqual(await outcomeOf(clientOf(bedrock.BedrockRuntimeClient)));
  });

  test("the call ends at an initial response, and leaving the loop closes the body", async () => {
    const body = new PassThrough();
    body.write(event("initial-response"));
    const { output } = await clientOf(KinesisClient, { protocol: swage.AwsJson1_1Protocol })(
      new SubscribeToShardCommand({}),
      { body },
    );
    body.write(event("SubscribeToShardEvent", '{"MillisBehindLatest":3}'));
    for await (const received of output.EventStream) {
      expect(received).toEqual({ SubscribeToShardEvent: { MillisBehindLatest: 3 } });
      break;
    }
    expect(body.destroyed).toBe(true);
  });

  test("input events are signed by the SDK, with the closing frame", async () => {
    async function sentBy(send) {
      const sent = [];
      const body = (async function* () {
        yield { chunk: { bytes: bytes("one") } };
        yield { chunk: { bytes: "two" } };
      })();
      const { output } = await send(
        new bedrock.InvokeModelWithBidirectionalStreamCommand({ modelId: "m", body }),
        async (request) => {
          for await (const chunk of request.body) {
            const signed = codec.decode(chunk);
            const inner = signed.body.length > 0 ? codec.decode(signed.body) : undefined;
            sent.push([signed.headers[":chunk-signature"].value.length, inner?.headers, text(inner?.body)]);
          }
          return { body: event("chunk", '{"bytes":"aGk="}') };
        },
      );
      return { sent, received: await dataOf(output.body) };
    }
    const actual = await sentBy(dropIn());
    expect(actual.sent.map(([, , body]) => body)).toEqual(['{"bytes":"b25l"}', '{"bytes":"dHdv"}', ""]);
    expect(actual).toEqual(await sentBy(clientOf(bedrock.BedrockRuntimeClient)));
  });
});
