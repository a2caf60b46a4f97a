import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { S3Client } from "@aws-sdk/client-s3";
import { createPresignedPost as sdkPresignedPost } from "@aws-sdk/s3-presigned-post";
import { paginate } from "swage";
import { createPresignedPost } from "swage/s3";
import { describeCorpus } from "../../test-support/corpus";
import { credentials } from "../../test-support/server";
import { awsService, connect, dateOf, isolateEnvironment, smallS3, streamOf } from "./support";

const s3 = smallS3();
const Bucket = "bucket";

isolateEnvironment();

test.each([
  ["eu-west-1", undefined, "<LocationConstraint>eu-west-1<"],
  ["eu-west-1", { LocationConstraint: "EU" }, "<LocationConstraint>EU<"],
  ["eu-west-1", { Location: "zone" }, /^((?!LocationConstraint).)*zone/],
  ["us-east-1", undefined, /^$/],
])("a bucket made in %s with %j names its region", async (region, CreateBucketConfiguration, body) => {
  const { client, sent } = connect(s3, { region });
  await client.createBucket(
    Object.freeze({ Bucket, CreateBucketConfiguration: Object.freeze(CreateBucketConfiguration) }),
  );
  expect(sent[0].bytes.toString()).toMatch(body);
});

describe("region redirects", () => {
  const options = { followRegionRedirects: true };
  const livesIn =
    (region, statusCode = 301) =>
    ({ hostname }) =>
      hostname.includes(region) ? {} : { statusCode, headers: { "x-amz-bucket-region": region } };
  const regionsOf = (sent) => sent.map(({ hostname, headers }) => `${hostname} ${headers.authorization.split("/")[2]}`);

  test("are followed and signed for, and the bucket's region is remembered", async () => {
    const { client, sent } = connect(s3, { ...options, maxAttempts: 1 }, livesIn("eu-north-1"));
    await client.putObject({ Bucket, Key: "k", Body: "data" });
    await client.headBucket({ Bucket });
    const moved = "bucket.s3.eu-north-1.amazonaws.com eu-north-1";
    expect(regionsOf(sent)).toEqual(["bucket.s3.us-west-2.amazonaws.com us-west-2", moved, moved]);
    expect([sent[1].path, `${sent[1].bytes}`]).toEqual(["/k", "data"]);
  });

  test("are not followed unasked, for another fault, to something that is no region, or twice", async () => {
    let hops = 0;
    const roaming = () => ({ statusCode: 301, headers: { "x-amz-bucket-region": `eu-west-${++hops}` } });
    for (const [given, answer, requests] of [
      [{}, livesIn("eu-north-1"), 1],
      [options, livesIn("eu-north-1", 400), 1],
      [options, livesIn("other.test/"), 1],
      [options, roaming, 2],
    ] as const) {
      const { client, sent } = connect(s3, given, answer);
      await expect(client.putObject({ Bucket, Key: "k" })).rejects.toHaveProperty("$metadata");
      expect(sent).toHaveLength(requests);
    }
  });

  test("are followed from HeadBucket's bare 400", async () => {
    await expect(connect(s3, options, livesIn("eu-north-1", 400)).client.headBucket({ Bucket })).resolves.toBeDefined();
  });

  test("never replay a spent stream, but the next one goes straight there", async () => {
    const { client, sent } = connect(s3, options, livesIn("eu-north-1"));
    const put = () => client.putObject({ Bucket, Key: "k", Body: streamOf("data"), ContentLength: 4 });
    await expect(put()).rejects.toMatchObject({ $metadata: { httpStatusCode: 301 } });
    await put();
    expect(sent.map(({ bytes }) => `${bytes}`)).toEqual(["data", "data"]);
  });
});

test("useContentMd5 replaces the checksum that DeleteObjects needs, and no other", async () => {
  const { client, sent } = connect(s3, { useContentMd5: true });
  await client.deleteObjects({ Bucket, Key: "k" });
  await client.putObject({ Bucket, Key: "k", Body: "data" });
  const usual = connect(s3);
  await usual.client.deleteObjects({ Bucket });
  const checksums = [...sent, ...usual.sent].map(({ headers }) =>
    Object.keys(headers).filter((name) => /md5|crc/.test(name)),
  );
  expect(checksums).toEqual([["content-md5"], ["x-amz-checksum-crc32"], ["x-amz-checksum-crc32"]]);
  expect(sent[0].headers["content-md5"]).toBe(createHash("md5").update(sent[0].bytes).digest("base64"));
});

test("an error under status 200 is seen in gzip too", async () => {
  const reply = { headers: { "content-encoding": "gzip" }, body: gzipSync("<Error><Code>InvalidPart</Code></Error>") };
  const completing = connect(s3, {}, () => reply).client.completeMultipartUpload({ Bucket, Key: "k", UploadId: "u" });
  await expect(completing).rejects.toMatchObject({ name: "InvalidPart" });
});

describe("listings with several tokens", () => {
  const element = (name, fields) =>
    `<${name}>${Object.entries(fields)
      .map(([key, value]) => `<${key}>${value}</${key}>`)
      .join("")}</${name}>`;

  test("go on while any token changes, drop one that ends, and stop where S3 says", async () => {
    const pages = [
      { IsTruncated: true, NextKeyMarker: "a", NextVersionIdMarker: "1", Version: "one" },
      { IsTruncated: true, NextKeyMarker: "a", NextVersionIdMarker: "2", Version: "two" },
      { IsTruncated: true, NextKeyMarker: "b/", NextVersionIdMarker: "", Version: "three" },
      { IsTruncated: false, NextKeyMarker: "c", Version: "four" },
    ];
    const { client, sent } = connect(s3, {}, (_, index) => ({ body: element("ListVersionsResult", pages[index]) }));
    const items = [];
    const input = { Bucket, KeyMarker: "0", VersionIdMarker: "0" };
    for await (const item of paginate(client, s3.operations.ListObjectVersions, input, { pageSize: 1 }).items())
      items.push(item);
    expect(items).toEqual(["one", "two", "three", "four"]);
    const asked = sent.map(({ query }) => [query["key-marker"], query["version-id-marker"], query["max-keys"]].join());
    expect(asked).toEqual(["0,0,1", "a,1,1", "a,2,1", "b/,,1"]);
  });

  describeCorpus("of AWS's models", () => {
    test.each([
      ["s3", 2],
      ["route-53", 6],
    ])("name members that %s has", async (name, count) => {
      const listings = Object.values((await awsService(name)).operations).filter(
        ({ traits }) => traits.paginated?.tokens,
      );
      expect(listings).toHaveLength(count);
      for (const { input, output, traits } of listings) {
        const { tokens, items, pageSize } = traits.paginated;
        expect(Object.keys(input.members())).toEqual(expect.arrayContaining([pageSize, ...Object.keys(tokens)]));
        expect(Object.keys(output.members())).toEqual(
          expect.arrayContaining([items, "IsTruncated", ...Object.values(tokens)]),
        );
      }
    });
  });
});

describe("a presigned POST", () => {
  const identity = { ...credentials, sessionToken: "to/ken" };

  test.each([
    { Key: "photos/é 1.jpg" },
    {
      // biome-ignore lint/suspicious/noTemplateCurlyInString: S3's own placeholder
      Key: "photos/${filename}",
      Expires: 60,
      Fields: { acl: "private" },
      Conditions: [{ acl: "private" }, ["content-length-range", 1, 9]],
    },
  ])("of %j is the AWS SDK's", async (given) => {
    const options = { Bucket, ...given } as never;
    const theirs = await sdkPresignedPost(new S3Client({ region: "us-west-2", credentials: { ...identity } }), options);
    const { client, sent } = connect(s3, { credentials: identity });
    const signingDate = dateOf(theirs.fields["X-Amz-Date"]);
    expect(await createPresignedPost(client, { ...(options as object), signingDate } as never)).toEqual(theirs);
    expect(sent).toEqual([]);
  });

  test.each([
    [{ Bucket }, "needs a Bucket and a Key"],
    [{ Bucket, Key: "k", expiresIn: 1 }, 'Unknown presigned POST option "expiresIn"'],
    [{ Bucket, Key: "k", Fields: { size: 1 } }, "an object of strings"],
  ])("of %j is refused", async (options, message) => {
    await expect(createPresignedPost(connect(s3).client, options as never)).rejects.toThrow(message);
  });
});
