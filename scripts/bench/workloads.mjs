// Three whole calls: what each sends, and the response that it gets.
import { BedrockRuntimeClient, ConverseStreamCommand } from "@aws-sdk/client-bedrock-runtime";
import { DynamoDBClient, GetItemCommand } from "@aws-sdk/client-dynamodb";
import { ListObjectsV2Command, S3Client } from "@aws-sdk/client-s3";
import { AwsJson1_0Protocol, AwsRestJsonProtocol, S3RestXmlProtocol } from "swage/aws-sdk";
import { encodeMessage } from "swage/event-stream";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const withoutMetadata = ({ $metadata, ...output }) => output;

const ITEM = {
  id: { S: "user#1234" },
  name: { S: "Ada Lovelace" },
  visits: { N: "42" },
  active: { BOOL: true },
  avatar: { B: "iVBORw0KGgo=" },
  tags: { SS: ["admin", "beta"] },
  address: { M: { city: { S: "London" }, lines: { L: [{ S: "12 St James's Square" }, { S: "SW1Y 4JH" }] } } },
};

export const getItem = {
  model: "dynamodb",
  operation: "GetItem",
  sdk: [DynamoDBClient, GetItemCommand, AwsJson1_0Protocol],
  input: { TableName: "users", Key: { id: ITEM.id }, ConsistentRead: true },
  contentType: "application/x-amz-json-1.0",
  body: () => Buffer.from(JSON.stringify({ Item: ITEM })),
  finish: withoutMetadata,
};

const listed = (index) =>
  `<Contents><Key>photos/2026/12/image-${index}.jpg</Key><LastModified>2026-12-01T12:00:${10 + (index % 50)}.000Z</LastModified>` +
  `<ETag>&quot;${`${index}`.padStart(32, "a")}&quot;</ETag><Size>${index * 1021}</Size><StorageClass>STANDARD</StorageClass></Contents>`;

export const listObjects = {
  model: "s3",
  operation: "ListObjectsV2",
  sdk: [S3Client, ListObjectsV2Command, S3RestXmlProtocol],
  input: { Bucket: "bucket", Prefix: "photos/" },
  contentType: "application/xml",
  body: (keys) =>
    Buffer.from(
      '<?xml version="1.0" encoding="UTF-8"?>\n<ListBucketResult xmlns="http://s3.amazonaws.com/doc/2006-03-01/">' +
        `<Name>bucket</Name><KeyCount>${keys}</KeyCount><IsTruncated>false</IsTruncated>${times(keys, listed).join("")}</ListBucketResult>`,
    ),
  finish: withoutMetadata,
};

function delta(index) {
  const headers = { ":event-type": "contentBlockDelta", ":content-type": "application/json", ":message-type": "event" };
  const typed = Object.entries(headers).map(([name, value]) => [name, { type: "string", value }]);
  const event = {
    contentBlockIndex: 0,
    delta: { text: ` word${index}` },
    p: "abcdefghijklmnopqrstuvwxyz".slice(index % 26),
  };
  return encodeMessage({ headers: Object.fromEntries(typed), body: Buffer.from(JSON.stringify(event)) });
}

export const converseStream = {
  model: "bedrock-runtime",
  operation: "ConverseStream",
  sdk: [BedrockRuntimeClient, ConverseStreamCommand, AwsRestJsonProtocol],
  input: { modelId: "model", messages: [{ role: "user", content: [{ text: "Hello" }] }] },
  contentType: "application/vnd.amazon.eventstream",
  body: (events) => Buffer.concat(times(events, delta)),
  async finish({ stream }) {
    const events = [];
    for await (const event of stream) events.push(event);
    return events;
  },
};
