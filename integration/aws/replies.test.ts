// Unusual replies of real services, through clients of their models.
import { createClient, paginate } from "swage";
import { describeCorpus } from "../../test-support/corpus";
import { failureOf, replying } from "../../test-support/in-memory";
import { credentials } from "../../test-support/server";
import { awsService, isolateEnvironment } from "./support";

isolateEnvironment();

describeCorpus("replies of AWS services", () => {
  let s3: Awaited<ReturnType<typeof awsService>>;
  beforeAll(async () => {
    s3 = await awsService("s3");
  });
  const connect = (service, replies, options = {}) =>
    createClient(service, { region: "us-west-2", credentials, requestHandler: replying(...replies), ...options });
  const object = { Bucket: "bucket", Key: "key" };

  test("ListParts ends at the page that is not truncated", async () => {
    const page = (more, marker, part) => ({
      body: `<ListPartsResult><IsTruncated>${more}</IsTruncated><NextPartNumberMarker>${marker}</NextPartNumberMarker>
        <Part><PartNumber>${part}</PartNumber></Part></ListPartsResult>`,
    });
    const [client, parts] = [connect(s3, [page(true, 1, 1), page("False", 0, 2)]), []];
    for await (const part of paginate(client, s3.operations.ListParts, { ...object, UploadId: "u" }).items())
      parts.push(part.PartNumber);
    expect(parts).toEqual([1, 2]);
  });

  test.each(["", "<ListAllMyBucketsResult><Buckets/></ListAllMyBucketsResult>", "<LocationConstraint/>"])(
    "%j is no listing of objects",
    async (body) => {
      expect((await failureOf(connect(s3, [{ body }]).listObjectsV2({ Bucket: "bucket" }))).name).toBe("SerdeError");
    },
  );

  test("an object whose Expires is free text is downloaded", async () => {
    const output = await connect(s3, [{ headers: { expires: "never" }, body: "data" }]).getObject(object);
    expect([output.Expires, await output.Body.transformToString()]).toEqual([undefined, "data"]);
  });

  test("an echoed SSE-C key is not shown", async () => {
    const echo = ({ headers }) => ({
      status: 400,
      body: `bad ${headers["x-amz-server-side-encryption-customer-key"]}`,
    });
    const error = await failureOf(connect(s3, [echo]).getObject({ ...object, SSECustomerKey: "k".repeat(32) }));
    expect(error.message).toBe("HTTP 400: bad <redacted>");
  });

  test.each([
    ["sqs", "listQueues"],
    ["dynamodb", "listTables"],
  ])("credentials that hang for one call of %s are fetched anew for the next", async (name, method) => {
    const provider = jest.fn(() => credentials).mockImplementationOnce(() => new Promise(() => {}));
    const client = connect(await awsService(name), [{ body: "{}" }], { credentials: provider });
    expect((await failureOf(client[method]({}, { timeouts: { total: 20 } }))).name).toBe("TimeoutError");
    expect((await client[method]({}, { timeouts: { total: 1000 } })).$metadata.httpStatusCode).toBe(200);
  });
});
