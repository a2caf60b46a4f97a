import { createHash } from "node:crypto";
import { Readable } from "node:stream";
import { CloudWatch } from "@aws-sdk/client-cloudwatch";
import { ConditionalCheckFailedException, DynamoDB } from "@aws-sdk/client-dynamodb";
import { QueueDoesNotExist, SQS } from "@aws-sdk/client-sqs";
import { ExpiredTokenException, STS } from "@aws-sdk/client-sts";
import { TranscribeStreaming } from "@aws-sdk/client-transcribe-streaming";
import { AwsQueryProtocol } from "@aws-sdk/core/protocols";
import { describeCorpus } from "../../test-support/corpus";
import { failureOf } from "../../test-support/in-memory";
import { isolateEnvironment } from "../aws/support";
import { errorOf, servingAws } from "./clients-support";

isolateEnvironment();

describeCorpus("the AWS SDK's DynamoDB client", () => {
  const items = new Map();
  const connect = servingAws("dynamodb", DynamoDB, {
    putItem({ Item, ConditionExpression }, context) {
      if (ConditionExpression && items.has(Item.id.S))
        throw errorOf(context, "ConditionalCheckFailedException", { message: "Taken", Item: items.get(Item.id.S) });
      items.set(Item.id.S, Item);
    },
    getItem: ({ Key }) => ({ Item: items.get(Key.id.S) }),
    describeTable: ({ TableName }) => ({ Table: { TableName, CreationDateTime: new Date(1500) } }),
  });
  const TableName = "things";
  const Item = {
    id: { S: "é😀" },
    number: { N: "12345678901234567890.5" },
    nested: { M: { list: { L: [{ NULL: true }, { BOOL: false }, { BS: [Uint8Array.of(0, 255)] }] } } },
  };

  test("gets back what it put, and a modelled error with its members", async () => {
    const db = connect();
    await db.putItem({ TableName, Item });
    expect((await db.getItem({ TableName, Key: { id: Item.id } })).Item).toEqual(Item);
    expect((await db.getItem({ TableName, Key: { id: { S: "none" } } })).Item).toBeUndefined();
    expect((await db.describeTable({ TableName })).Table.CreationDateTime).toEqual(new Date(1500));
    const taken = await failureOf(db.putItem({ TableName, Item, ConditionExpression: "attribute_not_exists(id)" }));
    expect(taken).toBeInstanceOf(ConditionalCheckFailedException);
    expect(taken).toMatchObject({ message: "Taken", Item });
  });

  test("is told what is wrong with its input or its signature", async () => {
    expect(await failureOf(connect().listTables({ Limit: 0 }))).toMatchObject({
      name: "ValidationException",
      message: expect.stringContaining("'/Limit' failed to satisfy constraint: Member must be between 1 and 100"),
    });
    expect((await failureOf(connect({ region: "us-east-1" }).listTables())).name).toBe("SignatureDoesNotMatch");
  });
});

describeCorpus("the AWS SDK's SQS client", () => {
  const Messages = [];
  const connect = servingAws("sqs", SQS, {
    getQueueUrl({ QueueName }, context) {
      if (QueueName !== "jobs") throw errorOf(context, "QueueDoesNotExist", { message: "No such queue" });
      return { QueueUrl: `http://${context.request.headers.host}/1/jobs` };
    },
    sendMessage({ MessageBody: Body, MessageAttributes }) {
      const MD5OfBody = createHash("md5").update(Body).digest("hex");
      Messages.push({ Body, MD5OfBody, MessageAttributes });
      return { MD5OfMessageBody: MD5OfBody };
    },
    receiveMessage: () => ({ Messages }),
    purgeQueue() {},
  });

  test("receives what it sent", async () => {
    const sqs = connect();
    const { QueueUrl } = await sqs.getQueueUrl({ QueueName: "jobs" });
    const MessageAttributes = { key: { DataType: "Binary", BinaryValue: Uint8Array.of(1, 2) } };
    await sqs.sendMessage({ QueueUrl, MessageBody: '<"é😀">\n', MessageAttributes });
    const received = await sqs.receiveMessage({ QueueUrl, MessageSystemAttributeNames: ["All"] });
    expect(received.Messages).toMatchObject([{ Body: '<"é😀">\n', MessageAttributes }]);
    expect((await sqs.purgeQueue({ QueueUrl })).$metadata.httpStatusCode).toBe(200);
  });

  test("gets an error with the code that it had in awsQuery", async () => {
    const error = await failureOf(connect().getQueueUrl({ QueueName: "other" }));
    expect(error).toBeInstanceOf(QueueDoesNotExist);
    expect(error).toMatchObject({ message: "No such queue", Code: "AWS.SimpleQueueService.NonExistentQueue" });
  });
});

describeCorpus("the AWS SDK's STS client", () => {
  const connect = servingAws("sts", STS, {
    getCallerIdentity: (_, { identity }) => ({ UserId: identity.accessKeyId }),
    assumeRole({ Tags }, context) {
      throw errorOf(context, "ExpiredTokenException", { message: JSON.stringify(Tags) });
    },
  });

  test("speaks awsQuery", async () => {
    expect((await connect().getCallerIdentity()).UserId).toBe("AKIDMADEUP");
    const Tags = [{ Key: "a b+c", Value: "é=" }];
    const role = { RoleArn: "arn:aws:iam::123456789012:role/made-up", RoleSessionName: "me", Tags };
    const error = await failureOf(connect().assumeRole(role));
    expect([error.constructor, JSON.parse(error.message)]).toEqual([ExpiredTokenException, Tags]);
  });
});

describeCorpus("the AWS SDK's CloudWatch client", () => {
  const putMetricData = jest.fn();
  const connect = servingAws("cloudwatch", CloudWatch, { putMetricData }, { protocol: AwsQueryProtocol });

  test("sends a compressed, signed body", async () => {
    const MetricData = Array.from({ length: 500 }, (_, i) => ({
      MetricName: "load",
      Value: i / 8,
      Timestamp: new Date(i),
    }));
    await connect().putMetricData({ Namespace: "made-up", MetricData });
    const [[input, { request }]] = putMetricData.mock.calls;
    expect([input.MetricData, request.headers["content-encoding"]]).toEqual([MetricData, "gzip"]);
  });
});

describeCorpus("the AWS SDK's Transcribe client", () => {
  async function* transcribe(audio) {
    for await (const { AudioEvent } of audio)
      yield {
        TranscriptEvent: { Transcript: { Results: [{ ResultId: Buffer.from(AudioEvent.AudioChunk).toString() }] } },
      };
  }
  const connect = servingAws("transcribe-streaming", TranscribeStreaming, {
    startStreamTranscription: ({ AudioStream }) => ({ TranscriptResultStream: transcribe(AudioStream) }),
  });

  test("streams signed events both ways over HTTP/2", async () => {
    const AudioStream = Readable.from(
      ["one", "two"].map((word) => ({ AudioEvent: { AudioChunk: Buffer.from(word) } })),
    );
    const audio = { LanguageCode: "en-GB", MediaEncoding: "pcm", MediaSampleRateHertz: 8000, AudioStream };
    const events = await Readable.from(
      (await connect().startStreamTranscription(audio)).TranscriptResultStream,
    ).toArray();
    expect(events.map(({ TranscriptEvent }) => TranscriptEvent.Transcript.Results[0].ResultId)).toEqual(["one", "two"]);
  });
});
