import { createHash } from "node:crypto";
import { gunzipSync, gzipSync } from "node:zlib";
import { operationExtensions, serviceExtensions } from "@swage/aws";
import type { OperationTraits, ServiceTraits } from "@swage/schema";
import { type ClientOptions, s } from "swage";
import * as aws from "swage/aws";
import type { DynamicService } from "swage/dynamic";
import { restJson1 } from "swage/protocols";
import { describeCorpus } from "../../test-support/corpus";
import { credentials } from "../../test-support/server";
import { awsService, connect, isolateEnvironment, type recorder, streamOf } from "./support";

type Answer = Parameters<typeof recorder>[0];

const hash = (name: string, data: string | Uint8Array) => createHash(name).update(data).digest();
const base64 = (name: string, data: string | Uint8Array) => hash(name, data).toString("base64");

isolateEnvironment();

describe("a streamed upload", () => {
  async function upload(
    traits: OperationTraits,
    body: unknown,
    options: ClientOptions = {},
    serviceTraits: ServiceTraits = {},
    answer?: Answer,
  ) {
    const input = s.structure("example#Input", () => ({
      body: s.member(s.blob("example#Body", { streaming: true }), { httpPayload: true }),
    }));
    const bare = s.operation("example#UploadArchive", {
      input,
      traits: { http: { method: "POST", uri: "/" }, ...traits },
    });
    const service = s.service("example#Store", {
      protocol: restJson1,
      extensions: serviceExtensions(serviceTraits),
      traits: serviceTraits,
    });
    const { client, sent } = connect(
      service,
      { endpoint: "https://example.test", credentials: undefined, ...options },
      answer,
    );
    await client.send({ ...bare, extensions: operationExtensions(serviceTraits, bare) }, { body: body as never });
    return sent[sent.length - 1];
  }
  const requestCompression = { encodings: ["GZIP"] };

  test("is compressed whatever its size, afresh for each attempt", async () => {
    const { bytes, headers } = await upload(
      { requestCompression },
      () => streamOf("a", "b"),
      {},
      {},
      (_, index) => ({ statusCode: index ? 200 : 503 }),
    );
    expect(gunzipSync(bytes).toString()).toBe("ab");
    expect([headers["content-encoding"], headers["content-length"]]).toEqual(["gzip", undefined]);
  });

  test("has the checksum and the length of the compressed bytes", async () => {
    const { bytes, headers } = await upload({ httpChecksumRequired: true, requestCompression }, "abc");
    expect(gunzipSync(bytes).toString()).toBe("abc");
    expect(headers).toMatchObject({ "content-md5": base64("md5", bytes), "content-length": `${bytes.length}` });
  });

  test("is not buffered for a hash that must come first", async () => {
    await expect(upload({ httpChecksumRequired: true }, streamOf("a"))).rejects.toThrow("pass bytes or a Blob");
    await expect(upload({}, streamOf("a"), {}, { sdkId: "Glacier" })).rejects.toThrow("pass bytes or a Blob");
  });

  test.each([0, 1, 2, 2.5, 5, 6.5])("gets Glacier's tree hash at %d MiB", async (size) => {
    const MIB = 2 ** 20;
    const data = Buffer.alloc(size * MIB, "seven b");
    let level = Array.from({ length: Math.ceil(size) || 1 }, (_, i) =>
      hash("sha256", data.subarray(i * MIB, (i + 1) * MIB)),
    );
    while (level.length > 1) {
      level = level.flatMap((left, i, all) =>
        i % 2 ? [] : [all[i + 1] ? hash("sha256", Buffer.concat([left, all[i + 1]])) : left],
      );
    }
    const { headers } = await upload(
      {},
      new Blob([data.subarray(0, 1000), data.subarray(1000)]),
      {},
      { sdkId: "Glacier" },
    );
    expect(headers["x-amz-sha256-tree-hash"]).toBe(level[0].toString("hex"));
    expect(headers["x-amz-content-sha256"]).toBe(hash("sha256", data).toString("hex"));
  });
});

describeCorpus("AWS services", () => {
  const services: Record<string, DynamicService> = {};
  beforeAll(async () => {
    for (const name of ["s3", "dynamodb", "cloudwatch", "route-53"]) services[name] = await awsService(name);
  });
  const object = { Bucket: "bucket", Key: "key" };

  async function sentBy(service: string, method: string, input: object, options?: ClientOptions) {
    const answer = method === "listHostedZones" ? () => ({ body: "<ListHostedZonesResponse/>" }) : undefined;
    const { client, sent } = connect(services[service], options, answer);
    await client[method](input);
    return sent[0];
  }

  describe("endpoints", () => {
    const hostOf = async (options?: ClientOptions) => (await sentBy("dynamodb", "listTables", {}, options)).hostname;

    test("come from options, then the service's variable, then the general ones", async () => {
      expect(await hostOf()).toBe("dynamodb.us-west-2.amazonaws.com");
      Object.assign(process.env, { AWS_USE_FIPS_ENDPOINT: "TRUE", AWS_USE_DUALSTACK_ENDPOINT: "true" });
      expect(await hostOf()).toBe("dynamodb-fips.us-west-2.api.aws");
      const plain = { useFipsEndpoint: false, useDualstackEndpoint: false };
      process.env.AWS_ENDPOINT_URL = "https://all.test";
      expect(await hostOf(plain)).toBe("all.test");
      process.env.AWS_ENDPOINT_URL_DYNAMODB = "https://one.test";
      expect(await hostOf(plain)).toBe("one.test");
      expect(await hostOf({ ...plain, endpoint: new URL("https://option.test") })).toBe("option.test");
      process.env.AWS_IGNORE_CONFIGURED_ENDPOINT_URLS = "true";
      expect(await hostOf(plain)).toBe("dynamodb.us-west-2.amazonaws.com");
      process.env.AWS_USE_FIPS_ENDPOINT = "yes";
      await expect(hostOf()).rejects.toThrow("AWS_USE_FIPS_ENDPOINT must be true or false");
    });

    test("take the account id from a provider", async () => {
      const provider = async () => ({ ...credentials, accountId: "111111111111" });
      expect(await hostOf({ credentials: provider })).toBe("111111111111.ddb.us-west-2.amazonaws.com");
    });

    test.each(["other.test/", "other.test#", "a@other.test", "a.b", "a b", ""])(
      "refuse the region %j",
      async (region) => {
        await expect(hostOf({ region })).rejects.toThrow(/region/i);
      },
    );

    test("say what to set when there is no region", async () => {
      await expect(hostOf({ region: undefined })).rejects.toThrow(
        "Missing Region. Set the region option or AWS_REGION",
      );
    });

    test("follow each call's input, past the size of the cache", async () => {
      const { client, sent } = connect(services.s3);
      const buckets = Array.from({ length: 600 }, (_, index) => `bucket-${index % 300}`);
      for (const Bucket of buckets) await client.headBucket({ Bucket });
      expect(sent.map(({ hostname }) => hostname.split(".")[0])).toEqual(buckets);
    });

    test("set the signing region and name", async () => {
      const scopeOf = async (...args: Parameters<typeof sentBy>) =>
        (await sentBy(...args)).headers.authorization.split("/").slice(2, 4);
      expect(await scopeOf("route-53", "listHostedZones", {})).toEqual(["us-east-1", "route53"]);
      const plain = { disableS3ExpressSessionAuth: true };
      expect(await scopeOf("s3", "headObject", { ...object, Bucket: "b--usw2-az1--x-s3" }, plain)).toEqual([
        "us-west-2",
        "s3express",
      ]);
    });

    test("that take only sigv4a need its extension or a signer", async () => {
      const input = { ...object, Bucket: "arn:aws:s3::123456789012:accesspoint:mfzwi23gnjvgw.mrap" };
      expect((await sentBy("s3", "headObject", input)).headers.authorization).toMatch(/^AWS4-ECDSA-P256-SHA256 /);
      const { client } = connect({ ...services.s3, extensions: serviceExtensions(services.s3.traits) });
      await expect(client.headObject(input)).rejects.toThrow("takes only sigv4a");
      const sign = jest.fn(async (request) => request);
      await sentBy("s3", "headObject", input, { signer: { sign } });
      expect(sign).toHaveBeenCalledWith(
        expect.anything(),
        expect.objectContaining({ signingRegion: "*", signingService: "s3" }),
      );
    });
  });

  describe.each(["with", "without"])("S3 addressing %s rules", (rules) => {
    test.each([
      [{}, "bucket", "bucket.s3.us-west-2.amazonaws.com/a//../b"],
      [{}, "dotted.name", "s3.us-west-2.amazonaws.com/dotted.name/a//../b"],
      [{}, "..", "s3.us-west-2.amazonaws.com/../a//../b"],
      [{}, "a/b", "s3.us-west-2.amazonaws.com/a%2Fb/a//../b"],
      [
        { useFipsEndpoint: true, useDualstackEndpoint: true },
        "bucket",
        "bucket.s3-fips.dualstack.us-west-2.amazonaws.com/a//../b",
      ],
      [{ useAccelerateEndpoint: true }, "bucket", "bucket.s3-accelerate.amazonaws.com/a//../b"],
      [{ endpoint: "http://127.0.0.1/base/" }, "bucket", "127.0.0.1/base/bucket/a//../b"],
      [{ endpoint: "https://store.test/base" }, "bucket", "bucket.store.test/base/a//../b"],
      [{ endpoint: "https://store.test", forcePathStyle: true }, "bucket", "store.test/bucket/a//../b"],
    ])("%j and %s", async (options, Bucket, expected) => {
      const { endpointRuleSet: _, ...traits } = services.s3.traits;
      const service =
        rules === "with" ? services.s3 : { ...services.s3, traits, extensions: serviceExtensions(traits) };
      const { client, sent } = connect(service, options);
      await client.headObject({ Bucket, Key: "a//../b" });
      expect(sent[0].hostname + sent[0].path).toBe(expected);
      await expect(client.headObject({ Bucket: " ", Key: "k" })).rejects.toThrow(/Bucket.*blank/);
    });
  });

  describe("S3 request checksums", () => {
    const checksumsOf = async (input: object, options?: ClientOptions, method = "putObject") => {
      const { headers } = await sentBy("s3", method, { ...object, Body: "123456789", ...input }, options);
      return Object.fromEntries(Object.entries(headers).filter(([name]) => /checksum|trailer/.test(name)));
    };
    const crc32 = { "x-amz-sdk-checksum-algorithm": "CRC32", "x-amz-checksum-crc32": "y/Q5Jg==" };

    test("default to CRC32, but not for a stream", async () => {
      expect(await checksumsOf({})).toEqual(crc32);
      expect(await checksumsOf({ Body: new Blob(["1234", "56789"]) })).toEqual(crc32);
      expect(await checksumsOf({ Body: streamOf("1") })).toEqual({});
      expect(
        await checksumsOf({ Body: streamOf("1") }, { requestChecksumCalculation: "WHEN_SUPPORTED" }),
      ).toHaveProperty("x-amz-trailer");
    });

    test("WHEN_REQUIRED keeps only those that are required or chosen", async () => {
      const options = { requestChecksumCalculation: "WHEN_REQUIRED" } as const;
      expect(await checksumsOf({}, options)).toEqual({});
      expect(await checksumsOf({ ChecksumAlgorithm: "CRC32" }, options)).toEqual(crc32);
      expect(await checksumsOf({ Tagging: { TagSet: [] } }, options, "putObjectTagging")).toHaveProperty(
        "x-amz-checksum-crc32",
      );
    });

    test("the user's own wins, and an unknown algorithm is refused", async () => {
      expect(await checksumsOf({ ChecksumSHA1: "mine" })).toEqual({ "x-amz-checksum-sha1": "mine" });
      expect(await checksumsOf({ ContentMD5: "mine" })).toEqual({});
      await expect(checksumsOf({ ChecksumAlgorithm: "XXHASH3" })).rejects.toThrow(
        /ChecksumAlgorithm.*expected one of CRC32/,
      );
    });

    test("follow a stream as a trailer, in chunks that S3 takes", async () => {
      const parts = ["a".repeat(40_000), "b".repeat(40_000), "end"];
      const input = { ...object, ContentLength: 80_003, ContentEncoding: "br", ChecksumAlgorithm: "SHA256" };
      const { headers, bytes } = await sentBy("s3", "putObject", { ...input, Body: streamOf(...parts) });
      expect(bytes.toString()).toBe(
        `13880\r\n${parts[0]}${parts[1]}\r\n3\r\nend\r\n0\r\nx-amz-checksum-sha256:${base64("sha256", parts.join(""))}\r\n\r\n`,
      );
      expect(headers).toMatchObject({
        "content-encoding": "br, aws-chunked",
        "x-amz-content-sha256": "STREAMING-UNSIGNED-PAYLOAD-TRAILER",
        "x-amz-decoded-content-length": "80003",
        "x-amz-trailer": "x-amz-checksum-sha256",
      });
      expect(headers).not.toHaveProperty("content-length");
      await expect(sentBy("s3", "putObject", { ...input, Body: streamOf("short") })).rejects.toThrow("has 5 bytes");
    });

    test("are left out of a presigned URL", async () => {
      const { client } = connect(services.s3);
      for (const name of ["PutObject", "GetObject"]) {
        expect(await aws.presign(client, services.s3.operations[name], object)).not.toMatch(/checksum/i);
      }
    });
  });

  describe("S3 response checksums", () => {
    const wrong = { "x-amz-checksum-sha256": base64("sha256", "other") };
    async function download(
      headers: Record<string, string>,
      options?: ClientOptions,
      body: unknown = streamOf("da", "ta"),
    ) {
      const { client, sent } = connect(services.s3, options, () => ({ headers, body }));
      return [await (await client.getObject(object)).Body.transformToString(), sent[0].headers["x-amz-checksum-mode"]];
    }

    test("are asked for and checked", async () => {
      expect(await download({ "x-amz-checksum-sha256": base64("sha256", "data") })).toEqual(["data", "ENABLED"]);
      await expect(download(wrong)).rejects.toMatchObject({ name: "SerdeError", $metadata: { httpStatusCode: 200 } });
      await expect(download(wrong, {}, Buffer.from("data"))).rejects.toThrow("SHA256 checksum is");
    });

    test("are passed over when composite, turned off or of bytes that the transport decoded", async () => {
      expect(await download({ "x-amz-checksum-crc32": "AAAAAA==-3" })).toEqual(["data", "ENABLED"]);
      expect(await download(wrong, { responseChecksumValidation: "WHEN_REQUIRED" })).toEqual(["data", undefined]);
      const encoded = { ...wrong, "content-encoding": "gzip", "content-length": `${gzipSync("data").length}` };
      expect(await download(encoded)).toEqual(["data", "ENABLED"]);
      await expect(download(encoded, {}, gzipSync("data"))).rejects.toThrow("checksum");
    });
  });

  describe("S3 errors under status 200", () => {
    const failure = (code: string) =>
      `<?xml version="1.0"?>\n   \n<Error><Code>${code}</Code><Message>late</Message></Error>\n`;
    const copy = (...bodies: string[]) =>
      connect(services.s3, {}, (_, index) => ({ body: streamOf(bodies[index]) })).client.copyObject({
        ...object,
        CopySource: "a/b",
      });

    test.each([failure("InternalError"), failure("ServiceUnavailable"), "", '<?xml version="1.0"?>\n  '])(
      "%j is retried",
      async (body) => {
        const output = await copy(body, "<CopyObjectResult><ETag>e</ETag></CopyObjectResult>");
        expect(output).toMatchObject({ CopyObjectResult: { ETag: "e" }, $metadata: { attempts: 2 } });
      },
    );

    test("a client's fault is thrown at once, with the real status", async () => {
      const expected = {
        name: "InvalidPart",
        message: "late",
        $fault: "client",
        $metadata: { attempts: 1, httpStatusCode: 200 },
      };
      await expect(copy(failure("InvalidPart"))).rejects.toMatchObject(expected);
    });

    test("an object that is an error document, and the errors of a batch, are results", async () => {
      const answering = (body: string) => connect(services.s3, {}, () => ({ body })).client;
      expect(await (await answering(failure("X")).getObject(object)).Body.transformToString()).toBe(failure("X"));
      const batch = answering("<DeleteResult><Error><Code>X</Code></Error></DeleteResult>");
      expect((await batch.deleteObjects({ Bucket: "bucket", Delete: { Objects: [] } })).Errors).toEqual([
        { Code: "X" },
      ]);
    });
  });

  test.each(["k".repeat(32), btoa("k".repeat(32))])(
    "S3 sends the customer key %s in base64 with its MD5",
    async (SSECustomerKey) => {
      expect((await sentBy("s3", "headObject", Object.freeze({ ...object, SSECustomerKey }))).headers).toMatchObject({
        "x-amz-server-side-encryption-customer-key": btoa("k".repeat(32)),
        "x-amz-server-side-encryption-customer-key-md5": base64("md5", "k".repeat(32)),
      });
    },
  );

  test("Route 53 takes back the ids that it gives", async () => {
    const AliasTarget = Object.freeze({
      HostedZoneId: "/hostedzone/Z2",
      DNSName: "/hostedzone/kept",
      EvaluateTargetHealth: false,
    });
    const Changes = [{ Action: "CREATE", ResourceRecordSet: { Name: "a", Type: "A", AliasTarget } }];
    const { path, bytes } = await sentBy("route-53", "changeResourceRecordSets", {
      HostedZoneId: "/hostedzone/Z1",
      ChangeBatch: { Changes },
    });
    expect(path).toMatch(/^\/2013-04-01\/hostedzone\/Z1\/rrset/);
    expect(bytes.toString()).toContain("<HostedZoneId>Z2</HostedZoneId><DNSName>/hostedzone/kept<");
    expect((await sentBy("route-53", "getChange", { Id: "/change/C1" })).path).toBe("/2013-04-01/change/C1");
  });

  test("compression follows its threshold and its switch", async () => {
    const encodingOf = async (size: number, options?: ClientOptions) =>
      (await sentBy("cloudwatch", "putMetricData", { Namespace: "n".repeat(size) }, options)).headers[
        "content-encoding"
      ];
    expect(await encodingOf(10_000)).toBeUndefined();
    expect(await encodingOf(10_240)).toBe("gzip");
    expect(await encodingOf(1, { requestMinCompressionSizeBytes: 0 })).toBe("gzip");
    expect(await encodingOf(10_240, { disableRequestCompression: true })).toBeUndefined();
    await expect(encodingOf(1, { requestMinCompressionSizeBytes: 10_485_761 })).rejects.toThrow("at most 10485760");
  });
});

describe("a service that is not AWS's", () => {
  const endpointRuleSet = {
    parameters: { Stage: { type: "string", required: true } },
    rules: [{ endpoint: { url: "https://{Stage}.example.test/v1", headers: { "X-Stage": ["{Stage}", "any"] } } }],
  };
  const traits = { endpointRuleSet, clientContextParams: { Stage: { type: "string" } } };
  const operations = { Ping: s.operation("example#Ping", { traits: { http: { method: "GET", uri: "/ping" } } }) };
  const service = s.service("example#Own", {
    protocol: restJson1,
    extensions: serviceExtensions(traits),
    traits,
    operations,
  });

  async function ping(options: ClientOptions) {
    const { client, sent } = connect(service, { credentials: undefined, ...options });
    await client.ping();
    return sent[0];
  }

  test("follows its rules, and not AWS's variables", async () => {
    process.env.AWS_ENDPOINT_URL = "https://aws.test";
    expect(await ping({ stage: "beta" })).toMatchObject({
      hostname: "beta.example.test",
      path: "/v1/ping",
      headers: { "x-stage": "beta,any" },
    });
    await expect(ping({})).rejects.toMatchObject({
      name: "EndpointError",
      message: "The endpoint parameter Stage is not set",
    });
  });

  test("takes the endpoint option in place of rules that have no use for it", async () => {
    expect(await ping({ endpoint: "http://local.test:81" })).toMatchObject({
      hostname: "local.test",
      port: 81,
      path: "/ping",
    });
  });
});

test("each behaviour in swage/aws has the name that it is exported by", () => {
  const behaviours = Object.entries(aws).filter(([, value]) => "role" in value);
  expect(behaviours.map(([, value]) => value.name)).toEqual(behaviours.map(([name]) => name));
  expect(behaviours.length).toBeGreaterThan(0);
});
