import { Readable } from "node:stream";
import { ConditionalCheckFailedException, DynamoDB, ResourceNotFoundException } from "@aws-sdk/client-dynamodb";
import { NoSuchKey, NotFound, paginateListObjectsV2, S3 } from "@aws-sdk/client-s3";
import { QueueDoesNotExist, SQS } from "@aws-sdk/client-sqs";
import { DynamoDBDocument, NumberValue, paginateScan } from "@aws-sdk/lib-dynamodb";
import { AwsJson1_0Protocol, S3RestXmlProtocol } from "swage/aws-sdk";
import { bytes, failureOf } from "../../test-support/in-memory";
import { startDynalite, startFauxqs, startS3rver } from "../aws/emulators";

const cleanUps = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

async function connect(start, Client, options) {
  const server = await start();
  cleanUps.push(server.close);
  const client = new Client({ ...server.options, ...options });
  cleanUps.push(() => client.destroy());
  return client;
}

test("lib-dynamodb against dynalite", async () => {
  const client = await connect(startDynalite, DynamoDB, { protocol: AwsJson1_0Protocol });
  const documents = DynamoDBDocument.from(client, { unmarshallOptions: { wrapNumbers: true } });
  const TableName = "things";
  expect(await failureOf(documents.scan({ TableName }))).toBeInstanceOf(ResourceNotFoundException);
  const { TableDescription } = await client.createTable({
    TableName,
    KeySchema: [{ AttributeName: "id", KeyType: "HASH" }],
    AttributeDefinitions: [{ AttributeName: "id", AttributeType: "S" }],
    BillingMode: "PAY_PER_REQUEST",
  });
  expect(TableDescription.CreationDateTime).toBeInstanceOf(Date);
  while ((await client.describeTable({ TableName })).Table.TableStatus !== "ACTIVE");

  const Item = {
    id: "a",
    exact: NumberValue.from("12345678901234567890.25"),
    blob: bytes("é"),
    tags: new Set(["x", "y"]),
    nested: { list: [null, true, { deep: "😀" }] },
  };
  await documents.put({ TableName, Item });
  expect((await documents.get({ TableName, Key: { id: "a" } })).Item).toEqual(Item);
  const clash = documents.put({ TableName, Item, ConditionExpression: "attribute_not_exists(id)" });
  expect(await failureOf(clash)).toBeInstanceOf(ConditionalCheckFailedException);

  await documents.batchWrite({
    RequestItems: { [TableName]: ["b", "c"].map((id) => ({ PutRequest: { Item: { id } } })) },
  });
  const ids = [];
  for await (const page of paginateScan({ client: documents, pageSize: 1 }, { TableName }))
    ids.push(...page.Items.map((item) => item.id));
  expect(ids.sort()).toEqual(["a", "b", "c"]);
});

test("S3 against s3rver", async () => {
  // s3rver does not know aws-chunked bodies.
  const options = { protocol: S3RestXmlProtocol, forcePathStyle: true, requestChecksumCalculation: "WHEN_REQUIRED" };
  const client = await connect(startS3rver, S3, options);
  const Bucket = "things";
  const keys = ["a b+c", "dir/é&<x>", "streamed"];
  await client.createBucket({ Bucket });
  await client.putObject({ Bucket, Key: keys[0], Body: "text", Metadata: { colour: "red" } });
  await client.putObject({ Bucket, Key: keys[1], Body: bytes("bytes") });
  await client.putObject({ Bucket, Key: keys[2], Body: Readable.from([Buffer.alloc(1e6, 1)]), ContentLength: 1e6 });

  const got = await client.getObject({ Bucket, Key: keys[0] });
  expect([await got.Body.transformToString(), got.Metadata, got.ContentLength]).toEqual(["text", { colour: "red" }, 4]);
  expect((await (await client.getObject({ Bucket, Key: keys[2] })).Body.transformToByteArray()).length).toBe(1e6);
  const listed = [];
  for await (const page of paginateListObjectsV2({ client, pageSize: 2 }, { Bucket }))
    listed.push(page.Contents.map(({ Key }) => Key));
  expect(listed).toEqual([keys.slice(0, 2), keys.slice(2)]);

  const { Deleted } = await client.deleteObjects({ Bucket, Delete: { Objects: keys.map((Key) => ({ Key })) } });
  expect(Deleted).toHaveLength(3);
  expect(await failureOf(client.getObject({ Bucket, Key: keys[0] }))).toBeInstanceOf(NoSuchKey);
  expect(await failureOf(client.headObject({ Bucket, Key: keys[0] }))).toBeInstanceOf(NotFound);
});

test("SQS against fauxqs", async () => {
  const client = await connect(startFauxqs, SQS, { protocol: AwsJson1_0Protocol, useQueueUrlAsEndpoint: false });
  const missing = await failureOf(client.getQueueUrl({ QueueName: "things" }));
  expect(missing).toBeInstanceOf(QueueDoesNotExist);
  expect(missing).toMatchObject({ Code: "AWS.SimpleQueueService.NonExistentQueue", Error: { Type: "Sender" } });

  const { QueueUrl } = await client.createQueue({ QueueName: "things" });
  const MessageAttributes = { blob: { DataType: "Binary", BinaryValue: bytes("é") } };
  await client.sendMessage({ QueueUrl, MessageBody: "Zoë <&>", MessageAttributes });
  const { Messages } = await client.receiveMessage({ QueueUrl, MessageAttributeNames: ["All"] });
  expect(Messages).toMatchObject([{ Body: "Zoë <&>", MessageAttributes }]);
});
