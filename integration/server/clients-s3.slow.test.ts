import { createHash, randomBytes } from "node:crypto";
import { Readable } from "node:stream";
import { GetObjectCommand, NoSuchKey, PutObjectCommand, paginateListObjectsV2, S3 } from "@aws-sdk/client-s3";
import { getSignedUrl } from "@aws-sdk/s3-request-presigner";
import { describeCorpus } from "../../test-support/corpus";
import { failureOf } from "../../test-support/in-memory";
import { isolateEnvironment } from "../aws/support";
import { errorOf, servingAws } from "./clients-support";

const Bucket = "shelf";
const LastModified = new Date("2026-01-02T03:04:05Z");
const md5 = (bytes) => createHash("md5").update(bytes).digest("hex");
const objects = new Map();
const parts = new Map();

function headOf({ Key }, context, error = "NotFound") {
  if (!objects.has(Key)) throw errorOf(context, error);
  const { bytes, ...head } = objects.get(Key);
  return { ...head, ETag: `"${md5(bytes)}"`, ContentLength: bytes.length, LastModified };
}

const handlers = {
  async putObject({ Key, Body, ContentType, ContentEncoding, Metadata }) {
    const bytes = await Body.transformToByteArray();
    objects.set(Key, { bytes, ContentType, ContentEncoding, Metadata });
    return { ETag: `"${md5(bytes)}"` };
  },
  headObject: (input, context) => headOf(input, context),
  getObject: (input, context) => ({
    ...headOf(input, context, "NoSuchKey"),
    Body: Readable.from([objects.get(input.Key).bytes]),
  }),
  copyObject({ Key, CopySource }) {
    objects.set(Key, objects.get(CopySource.slice(Bucket.length + 1)));
    return { CopyObjectResult: { LastModified } };
  },
  deleteObject: ({ Key }) => void objects.delete(Key),
  deleteObjects: ({ Delete }) => ({ Deleted: Delete.Objects.filter(({ Key }) => objects.delete(Key)) }),
  listObjectsV2({ ContinuationToken = "", MaxKeys }) {
    const keys = [...objects.keys()].sort().filter((key) => key > ContinuationToken);
    const Contents = keys.slice(0, MaxKeys).map((Key) => ({ Key }));
    return { Contents, NextContinuationToken: keys.length > MaxKeys ? keys[MaxKeys - 1] : undefined };
  },
  listBuckets: () => ({ Buckets: [{ Name: Bucket, CreationDate: LastModified }] }),
  createBucket: ({ Bucket, CreateBucketConfiguration }) => ({
    Location: `/${Bucket}/${CreateBucketConfiguration?.LocationConstraint}`,
  }),
  headBucket: () => ({ BucketRegion: "eu-west-1" }),
  getBucketLocation: () => ({ LocationConstraint: "eu-west-1" }),
  putBucketPolicy: ({ Policy }) => void objects.set("policy", Policy),
  getBucketPolicy: () => ({ Policy: objects.get("policy") }),
  putObjectAcl: ({ Key, AccessControlPolicy }) => void objects.set(Key, AccessControlPolicy),
  getObjectAcl: ({ Key }) => objects.get(Key),
  putBucketOwnershipControls: ({ OwnershipControls }) => void objects.set("owners", OwnershipControls),
  createMultipartUpload: ({ Key }) => ({ Key, UploadId: "an id+/=" }),
  async uploadPart({ UploadId, PartNumber, Body }) {
    parts.set(`"${UploadId}${PartNumber}"`, await Body.transformToByteArray());
    return { ETag: `"${UploadId}${PartNumber}"` };
  },
  completeMultipartUpload({ Key, MultipartUpload }) {
    objects.set(Key, { bytes: Buffer.concat(MultipartUpload.Parts.map(({ ETag }) => parts.get(ETag))) });
    return { Key };
  },
  selectObjectContent: ({ Expression }) => ({
    Payload: [
      { Records: { Payload: Buffer.from(Expression) } },
      { Stats: { Details: { BytesScanned: 7 } } },
      { End: {} },
    ],
  }),
};

describeCorpus("the AWS SDK's S3 client", () => {
  isolateEnvironment();
  const connect = servingAws("s3", S3, handlers, { forcePathStyle: true });
  beforeEach(() => objects.clear());
  const read = async (Key) => (await connect().getObject({ Bucket, Key })).Body.transformToByteArray();

  test.each(["plain", "a b+c/é😀?#%25&", "folder/", "a//b", "/rooted", "a/../b"])("stores the key %s", async (Key) => {
    const s3 = connect();
    const head = { ContentType: "text/csv", Metadata: { colour: "red, green" } };
    expect((await s3.putObject({ Bucket, Key, Body: "a,b", ...head })).ETag).toBe(`"${md5("a,b")}"`);
    expect([...objects.keys()]).toEqual([Key]);
    expect(await s3.headObject({ Bucket, Key })).toMatchObject({ ...head, ContentLength: 3, LastModified });
    expect(Buffer.from(await read(Key)).toString()).toBe("a,b");
    expect((await s3.deleteObject({ Bucket, Key })).$metadata.httpStatusCode).toBe(204);
    expect(await failureOf(s3.getObject({ Bucket, Key }))).toBeInstanceOf(NoSuchKey);
    expect((await failureOf(s3.headObject({ Bucket, Key }))).name).toBe("NotFound");
  });

  test.each([undefined, "CRC32C", "CRC64NVME", "SHA1", "SHA256"])("streams an upload with %s", async (algorithm) => {
    const chunks = [randomBytes(70_000), randomBytes(algorithm ? 9000 : 5_000_000), randomBytes(1)];
    const whole = Buffer.concat(chunks);
    const upload = { Body: Readable.from(chunks), ContentLength: whole.length, ChecksumAlgorithm: algorithm };
    await connect().putObject({ Bucket, Key: "big", ContentEncoding: "br", ...upload });
    expect([objects.get("big").ContentEncoding, md5(await read("big"))]).toEqual(["br", md5(whole)]);
  });

  test("stores an empty object, copies it, and stores nothing that has the wrong checksum", async () => {
    const s3 = connect();
    await s3.putObject({ Bucket, Key: "empty", ContentLength: 0 });
    await s3.copyObject({ Bucket, Key: "copy", CopySource: `${Bucket}/empty` });
    expect(await read("copy")).toHaveLength(0);
    const wrong = await failureOf(s3.putObject({ Bucket, Key: "wrong", Body: "abc", ChecksumCRC32: "AAAAAA==" }));
    expect([wrong.name, objects.has("wrong")]).toEqual(["BadDigest", false]);
  });

  test("uploads in parts", async () => {
    const s3 = connect();
    const { UploadId, Key } = await s3.createMultipartUpload({ Bucket, Key: "whole" });
    const send = (Body, i) => s3.uploadPart({ Bucket, Key, UploadId, PartNumber: i + 1, Body });
    const Parts = (await Promise.all(["one ", "two"].map(send))).map(({ ETag }, i) => ({ ETag, PartNumber: i + 1 }));
    await s3.completeMultipartUpload({ Bucket, Key, UploadId, MultipartUpload: { Parts } });
    expect(Buffer.from(await read(Key)).toString()).toBe("one two");
  });

  test("lists in pages and deletes many", async () => {
    const client = connect();
    const keys = [" a", "b <&>", "c\r\n"];
    for (const key of keys) objects.set(key, {});
    const pages = [];
    for await (const page of paginateListObjectsV2({ client, pageSize: 2 }, { Bucket }))
      pages.push(page.Contents.map(({ Key }) => Key));
    expect(pages).toEqual([keys.slice(0, 2), keys.slice(2)]);
    const Objects = keys.map((Key) => ({ Key }));
    expect((await client.deleteObjects({ Bucket, Delete: { Objects } })).Deleted).toEqual(Objects);
  });

  test("works with buckets, policies and grants", async () => {
    const s3 = connect();
    expect((await s3.createBucket({ Bucket })).Location).toBe("/shelf/eu-west-1");
    expect((await s3.headBucket({ Bucket })).BucketRegion).toBe("eu-west-1");
    expect((await s3.getBucketLocation({ Bucket })).LocationConstraint).toBe("eu-west-1");
    expect((await s3.listBuckets()).Buckets).toEqual([{ Name: Bucket, CreationDate: LastModified }]);
    await s3.putBucketPolicy({ Bucket, Policy: '{"Statement":[]}' });
    expect((await s3.getBucketPolicy({ Bucket })).Policy).toBe('{"Statement":[]}');
    const Grants = [{ Grantee: { Type: "CanonicalUser", ID: "me" }, Permission: "READ" }];
    await s3.putObjectAcl({ Bucket, Key: "k", AccessControlPolicy: { Grants } });
    expect((await s3.getObjectAcl({ Bucket, Key: "k" })).Grants).toEqual(Grants);
  });

  test("may meet a required checksum with its default algorithm, where the model has no member for one", async () => {
    const OwnershipControls = { Rules: [{ ObjectOwnership: "ObjectWriter" }] };
    await connect().putBucketOwnershipControls({ Bucket, OwnershipControls });
    expect(objects.get("owners")).toEqual(OwnershipControls);
  });

  test("reads an event stream", async () => {
    const formats = { InputSerialization: { CSV: {} }, OutputSerialization: { CSV: {} } };
    const query = { Bucket, Key: "k", Expression: "select", ExpressionType: "SQL", ...formats };
    expect(await Readable.from((await connect().selectObjectContent(query)).Payload).toArray()).toEqual([
      { Records: { Payload: new TextEncoder().encode("select") } },
      { Stats: { Details: { BytesScanned: 7 } } },
      { End: {} },
    ]);
  });

  test("its presigned URLs work for anyone, unchanged and until they expire", async () => {
    const s3 = connect();
    const input = { Bucket, Key: "a b/é" };
    const put = await getSignedUrl(s3, new PutObjectCommand(input));
    expect((await fetch(put, { method: "PUT", body: "by URL" })).status).toBe(200);
    const get = await getSignedUrl(s3, new GetObjectCommand(input));
    expect(await (await fetch(get)).text()).toBe("by URL");
    const old = await getSignedUrl(s3, new GetObjectCommand(input), { signingDate: LastModified, expiresIn: 1 });
    const refusals = [old, get.replace("a%20b", "other")].map(async (url) => (await fetch(url)).text());
    expect(await Promise.all(refusals)).toEqual([
      expect.stringContaining("<Code>AccessDenied</Code>"),
      expect.stringContaining("<Code>SignatureDoesNotMatch</Code>"),
    ]);
  });

  test("a presigned upload gets the metadata that the SDK has moved into its query string", async () => {
    const s3 = connect();
    const put = await getSignedUrl(s3, new PutObjectCommand({ Bucket, Key: "k", Metadata: { colour: "red" } }));
    await fetch(put, { method: "PUT", body: "by URL" });
    expect(objects.get("k").Metadata).toEqual({ colour: "red" });
  });

  test("hears of a wrong secret while it is still uploading, and corrects its clock", async () => {
    const stranger = connect({ credentials: { accessKeyId: "AKIDMADEUP", secretAccessKey: "wrong" } });
    const refused = await failureOf(stranger.putObject({ Bucket, Key: "k", Body: Buffer.alloc(8_000_000) }));
    expect([refused.name, objects.size]).toEqual(["SignatureDoesNotMatch", 0]);
    const late = connect({ systemClockOffset: -3_600_000 });
    expect((await failureOf(late.listBuckets())).name).toBe("RequestTimeTooSkewed");
    expect((await late.listBuckets()).Buckets).toHaveLength(1);
  });
});
