// Unusual replies, through real SDK clients.
import { inspect } from "node:util";
import { BedrockRuntimeClient, ConverseStreamCommand } from "@aws-sdk/client-bedrock-runtime";
import * as s3 from "@aws-sdk/client-s3";
import { AwsRestJsonProtocol, S3RestXmlProtocol } from "swage/aws-sdk";
import { clientOf, dataOf } from "./support";

const object = { Bucket: "bucket", Key: "key" };
const dropIn = (command, reply) => clientOf(s3.S3Client, { protocol: S3RestXmlProtocol })(command, reply);
const list = () => new s3.ListObjectsV2Command(object);
const listing = (xml) => ({ body: `<ListBucketResult>${xml}</ListBucketResult>` });

test.each([
  ["free text in Expires", () => new s3.GetObjectCommand(object), { headers: { expires: "never" }, body: "x" }],
  ["False in a header", () => new s3.HeadObjectCommand(object), { headers: { "x-amz-delete-marker": "False" } }],
  ["False in XML", list, listing("<IsTruncated>False</IsTruncated>")],
  ["unusual references", list, listing("<Contents><Key>&#0;&#xD83D;&#xDE00;&#xDC00;&#xFFFF; & </Key></Contents>")],
])("%s is read as the SDK reads it", async (_, command, reply) => {
  const [expected, actual] = [await clientOf(s3.S3Client)(command(), reply), await dropIn(command(), reply)];
  expect([expected.error, actual.error]).toEqual([undefined, undefined]);
  expect(await dataOf(actual.output)).toEqual(await dataOf(expected.output));
});

test.each([
  ["", "expected a listing, got an empty body"],
  ["<ListVersionsResult><Name>bucket</Name></ListVersionsResult>", "root is <ListVersionsResult>"],
  ["<AccessControlPolicy/>", "root is <AccessControlPolicy>"],
])("%j is no empty listing", async (body, message) => {
  expect((await dropIn(list(), { body })).error.message).toMatch(message);
});

test("an SSE-C key that is echoed is not shown", async () => {
  const SSECustomerKey = "0123456789abcdefghijklmnopqrstuv";
  const { error } = await dropIn(new s3.GetObjectCommand({ ...object, SSECustomerKey }), ({ headers }) => {
    const key = headers["x-amz-server-side-encryption-customer-key"];
    const fields = `<Code>InvalidArgument</Code><Message>Bad key ${key}</Message><ArgumentValue>${key}</ArgumentValue>`;
    return { status: 400, body: `<Error>${fields}</Error>` };
  });
  expect([error.name, error.message, error.ArgumentValue]).toEqual([
    "InvalidArgument",
    "Bad key <redacted>",
    btoa(SSECustomerKey),
  ]);
  expect(inspect(error)).not.toContain(btoa(SSECustomerKey));
});

test("a page in place of an event stream is named", async () => {
  const send = clientOf(BedrockRuntimeClient, { protocol: AwsRestJsonProtocol });
  const page = { headers: { "content-type": "text/html" }, body: "<html>Please sign in</html>" };
  const { error } = await send(new ConverseStreamCommand({ modelId: "m" }), page);
  expect(error.message).toMatch("expected an event stream, got HTTP 200 with text/html: <html>Please sign in</html>");
});
