import { createHash } from "node:crypto";
import { Readable } from "node:stream";
import { type Client, createClient, paginate, ServiceError, s, waitUntil } from "swage";
import { presign, sigv4 } from "swage/aws";
import type { DynamicService } from "swage/dynamic";
import { awsQuery } from "swage/protocols";
import { describeCorpus } from "../../test-support/corpus";
import { type RunningServer, startDynalite, startFauxqs, startS3rver } from "./emulators";
import { awsService, isolateEnvironment } from "./support";

/** A corpus model's client of a server that runs for the length of the suite. */
function connected(model: string, start: () => Promise<RunningServer>) {
  const state = {} as {
    server: RunningServer;
    client: Client<DynamicService>;
    operations: DynamicService["operations"];
  };
  beforeAll(async () => {
    const [service, server] = await Promise.all([awsService(model), start()]);
    Object.assign(state, { server, client: createClient(service, server.options), operations: service.operations });
  });
  afterAll(() => {
    state.client.destroy();
    return state.server.close();
  });
  return state;
}

async function all<T>(items: AsyncIterable<T>) {
  const list = [];
  for await (const item of items) list.push(item);
  return list;
}

isolateEnvironment();

describeCorpus("DynamoDB on dynalite", () => {
  const db = connected("dynamodb", () => startDynalite(200));
  const TableName = "things";

  test("creates a table, waits for it, and stores and pages items", async () => {
    const { client, operations } = db;
    const { TableDescription } = await client.createTable({
      TableName,
      AttributeDefinitions: [{ AttributeName: "id", AttributeType: "S" }],
      KeySchema: [{ AttributeName: "id", KeyType: "HASH" }],
      BillingMode: "PAY_PER_REQUEST",
    });
    expect(TableDescription).toMatchObject({ TableStatus: "CREATING", CreationDateTime: expect.any(Date) });
    await waitUntil(
      client,
      operations.DescribeTable,
      "TableExists",
      { TableName },
      { maxWait: 20_000, minDelay: 50, maxDelay: 100 },
    );
    expect((await client.describeTable({ TableName })).Table.TableStatus).toBe("ACTIVE");

    const Item = {
      id: { S: "é😀" },
      bytes: { B: Uint8Array.of(0, 255, 10) },
      nested: { M: { list: { L: [{ N: "12345678901234567890.5" }, { NULL: true }, { BS: [Uint8Array.of(1)] }] } } },
    };
    await client.putItem({ TableName, Item });
    expect((await client.getItem({ TableName, Key: { id: Item.id } })).Item).toEqual(Item);

    const puts = Array.from({ length: 9 }, (_, index) => ({ PutRequest: { Item: { id: { S: `${index}` } } } }));
    await client.batchWriteItem({ RequestItems: { [TableName]: puts } });
    const pages = await all(paginate(client, operations.Scan, { TableName }, { pageSize: 4 }));
    expect(pages.map((page) => page.Count)).toEqual([4, 4, 2]);
  });

  test("throws a modelled error", async () => {
    const error = await db.client
      .getItem({ TableName: "missing", Key: { id: { S: "1" } } })
      .catch((failure) => failure);
    const modelled = db.operations.GetItem.errors.filter((schema) => ServiceError.is(error, schema));
    expect(modelled.map(({ id }) => id)).toEqual(["com.amazonaws.dynamodb#ResourceNotFoundException"]);
    expect(error).toMatchObject({ name: "ResourceNotFoundException", $metadata: { httpStatusCode: 400, attempts: 1 } });
  });
});

describeCorpus("S3 on s3rver", () => {
  const store = connected("s3", startS3rver);
  const Bucket = "things";
  beforeAll(() => store.client.createBucket({ Bucket }));

  test("gives back the bytes of a streamed 100 MB object, with default options", async () => {
    const [sent, received] = [createHash("sha1"), createHash("sha1")];
    function* chunks() {
      for (let index = 0; index < 1000; index++) {
        const chunk = Buffer.alloc(100_000, `chunk ${index}`);
        sent.update(chunk);
        yield chunk;
      }
    }
    await store.client.putObject({ Bucket, Key: "large", Body: Readable.from(chunks()), ContentLength: 100_000_000 });
    const { Body, ContentLength } = await store.client.getObject({ Bucket, Key: "large" });
    for await (const chunk of Body) received.update(chunk);
    expect([ContentLength, received.digest("hex")]).toEqual([100_000_000, sent.digest("hex")]);
  });

  test("keeps odd keys, and pages their listing", async () => {
    const { client, operations } = store;
    const keys = ["a b+c", "100%25", "q?x=1&y#z", "é€😀", "<tag>'\"", "deep/er/(key)!*", " edges "].map(
      (key) => `odd/${key}`,
    );
    for (const Key of keys) {
      await client.putObject({ Bucket, Key, Body: Key, Metadata: { kind: "odd" } });
      const { Body, Metadata } = await client.getObject({ Bucket, Key });
      expect([await Body.transformToString(), Metadata]).toEqual([Key, { kind: "odd" }]);
    }
    const pages = await all(paginate(client, operations.ListObjectsV2, { Bucket, Prefix: "odd/" }, { pageSize: 3 }));
    expect(pages.map((page) => page.KeyCount)).toEqual([3, 3, 1]);
    expect(pages.flatMap((page) => page.Contents.map(({ Key }: { Key: string }) => Key)).sort()).toEqual(keys.sort());
  });

  test("takes presigned URLs", async () => {
    const { client, operations } = store;
    const object = { Bucket, Key: "by url/é" };
    expect(
      (await fetch(await presign(client, operations.PutObject, object), { method: "PUT", body: "hello" })).status,
    ).toBe(200);
    expect(await (await fetch(await presign(client, operations.GetObject, object, { expiresIn: 60 }))).text()).toBe(
      "hello",
    );
  });

  test("throws errors with and without a body", async () => {
    await expect(store.client.getObject({ Bucket, Key: "none" })).rejects.toMatchObject({ name: "NoSuchKey" });
    await expect(store.client.headObject({ Bucket, Key: "none" })).rejects.toMatchObject({ name: "NotFound" });
  });
});

describeCorpus("SQS and SNS on fauxqs", () => {
  const queues = connected("sqs", startFauxqs);
  const text = s.string();
  const strings = (...names: string[]) =>
    s.structure("sns#Strings", Object.fromEntries(names.map((name) => [name, text])));
  const NotFound = s.structure(
    "sns#NotFoundException",
    { message: text },
    { error: "client", awsQueryError: { code: "NotFound", httpResponseCode: 404 } },
  );
  const textMap = s.map("sns#Attributes", { key: text, value: text });
  const sns = s.service("sns#Sns", {
    version: "2010-03-31",
    protocol: awsQuery,
    auth: [sigv4],
    traits: { sigv4: { name: "sns" } },
    errors: [NotFound],
    operations: {
      CreateTopic: s.operation("sns#CreateTopic", { input: strings("Name"), output: strings("TopicArn") }),
      Subscribe: s.operation("sns#Subscribe", {
        input: s.structure("sns#SubscribeInput", {
          TopicArn: text,
          Protocol: text,
          Endpoint: text,
          Attributes: textMap,
        }),
      }),
      Publish: s.operation("sns#Publish", { input: strings("TopicArn", "Message"), output: strings("MessageId") }),
    },
  });

  test("a message published over awsQuery is received over JSON", async () => {
    const topics = createClient(sns, queues.server.options);
    const { QueueUrl } = await queues.client.createQueue({ QueueName: "inbox" });
    const { Attributes } = await queues.client.getQueueAttributes({ QueueUrl, AttributeNames: ["QueueArn"] });
    const { TopicArn } = await topics.createTopic({ Name: "news" });
    await topics.subscribe({
      TopicArn,
      Protocol: "sqs",
      Endpoint: Attributes.QueueArn,
      Attributes: { RawMessageDelivery: "true" },
    });
    const Message = "a+b & <c> = 100% é😀";
    expect((await topics.publish({ TopicArn, Message })).MessageId).toEqual(expect.any(String));
    expect((await queues.client.receiveMessage({ QueueUrl, WaitTimeSeconds: 5 })).Messages).toMatchObject([
      { Body: Message },
    ]);
    await expect(topics.publish({ TopicArn: `${TopicArn}-none`, Message })).rejects.toMatchObject({
      name: "NotFoundException",
      code: "NotFound",
    });
    topics.destroy();
  });

  test("a missing queue is a modelled error", async () => {
    await expect(queues.client.getQueueUrl({ QueueName: "none" })).rejects.toMatchObject({ name: "QueueDoesNotExist" });
  });
});
