import { createHash } from "node:crypto";
import { gunzipSync, gzipSync } from "node:zlib";
import { SignatureV4 } from "@smithy/signature-v4";
import { createClient } from "swage";
import { presign } from "swage/aws";
import { credentials, serve } from "../../test-support/server";
import { awsTraits, connect, dateOf, isolateEnvironment, Sha256, smallService, stoppedClock } from "./support";

const service = smallService(`@aws.protocols#restJson1 ${awsTraits("Store", "store")}
  service Store { operations: [Put, Squeeze, Get, Exchange] }
  @streaming blob Bytes
  structure Carrying { @httpPayload body: Bytes = ""
  }
  @http(method: "POST", uri: "/put") operation Put { input: Carrying }
  @http(method: "POST", uri: "/squeeze") @requestCompression(encodings: ["gzip"]) @httpChecksumRequired
  operation Squeeze { input: Carrying }
  @http(method: "POST", uri: "/exchange") operation Exchange { errors: [ExpiredTokenException] }
  @error("client") structure ExpiredTokenException {}
  enum Mode { ENABLED }
  @http(method: "GET", uri: "/get") @aws.protocols#httpChecksum(requestValidationModeMember: "mode", responseAlgorithms: ["SHA256"])
  operation Get {
    input := { @httpHeader("x-mode") mode: Mode }
    output: Carrying
  }`);
const { Put } = service.operations;
const sha256 = (data, encoding) => createHash("sha256").update(data).digest(encoding);

isolateEnvironment();
const pass = stoppedClock();

describe("a Blob is hashed", () => {
  const signer = new SignatureV4({ credentials, region: "us-west-2", service: "store", sha256: Sha256 });

  test.each([{}, { signer }])("in a presigned URL, as its bytes are", async (options) => {
    const urlOf = (body) => presign(connect(service, options).client, Put, { body });
    expect(await urlOf(new Blob(["abc"]))).toBe(await urlOf("abc"));
    expect(await urlOf(() => new Blob(["abc"]))).toBe(await urlOf(() => "abc"));
    expect(await urlOf(new Blob(["abd"]))).not.toBe(await urlOf("abc"));
  });

  test.each([{}, { signer }])("after it is compressed", async (options) => {
    const { client, sent } = connect(service, options);
    await client.squeeze({ body: new Blob(["abc"]) });
    const [{ headers, bytes }] = sent;
    expect(`${gunzipSync(bytes)}`).toBe("abc");
    expect(headers).toMatchObject({
      "x-amz-content-sha256": sha256(bytes, "hex"),
      "content-md5": createHash("md5").update(bytes).digest("base64"),
      "content-length": `${bytes.length}`,
    });
  });
});

describe("presign", () => {
  const urlOf = (options, client = connect(service).client) => presign(client, Put, {}, options);

  test("gives the same URL for the same signingDate, also through a signer", async () => {
    const signingDate = new Date("2024-02-29T23:59:59Z");
    const url = await urlOf({ signingDate });
    pass(86_400_000);
    expect([url.includes("X-Amz-Date=20240229T235959Z"), await urlOf({ signingDate })]).toEqual([true, url]);
    const signer = new SignatureV4({ credentials, region: "unused", service: "unused", sha256: Sha256 });
    const theirs = await urlOf({ signingDate }, connect(service, { signer }).client);
    expect(theirs.split(/[?&]/).sort()).toEqual(url.split(/[?&]/).sort());
  });

  test.each([
    [{ expires: 60 }, 'Unknown presign option "expires"'],
    [{ signingDate: new Date(Number.NaN) }, "a valid Date"],
    [{ signingDate: "2024-01-01" }, "a valid Date"],
    [60, "an object of options"],
  ])("refuses %j", (options, message) => expect(urlOf(options)).rejects.toThrow(message));
});

test.each([
  ["with a date", () => ({ date: new Date(Date.now()).toUTCString() })],
  ["with none", () => ({})],
])("a signature that expired in a freeze is made again, after a refusal %s", async (_, headers) => {
  const { client, sent } = connect(service, {}, (request, index) => {
    if (index === 0) pass(600_000);
    const late = Date.now() - +dateOf(request.headers["x-amz-date"]) > 300_000;
    return late ? { statusCode: 400, headers: headers(), body: '{"__type":"InvalidSignatureException"}' } : {};
  });
  expect((await client.put()).$metadata.attempts).toBe(2);
  expect(+dateOf(sent[1].headers["x-amz-date"])).toBe(Date.now());
});

describe("an expired token", () => {
  const expired = { statusCode: 400, body: '{"__type":"ExpiredTokenException"}' };
  const refusingFirst = ({ headers }) => (headers.authorization.includes("AKID1/") ? expired : {});
  const counting = () => {
    const provider = jest.fn(async () => ({ ...credentials, accessKeyId: `AKID${provider.mock.calls.length}` }));
    return provider;
  };

  test("has the identity fetched again, once for all calls that met it", async () => {
    const provider = counting();
    const { client } = connect(service, { credentials: provider }, refusingFirst);
    const outputs = await Promise.all([client.put(), client.put(), client.put()]);
    expect(outputs.map(({ $metadata }) => $metadata.attempts)).toEqual([2, 2, 2]);
    expect(provider.mock.calls).toEqual([[], [{ forceRefresh: true }]]);
  });

  test.each([
    ["a second time", () => counting(), "put", 2],
    ["with fixed credentials", () => credentials, "put", 1],
    ["where it is the operation's own error", () => counting(), "exchange", 1],
  ])("is thrown %s", async (_, identity, method, attempts) => {
    const { client } = connect(service, { credentials: identity(), maxAttempts: 5 }, () => expired);
    await expect(client[method]()).rejects.toMatchObject({ name: "ExpiredTokenException", $metadata: { attempts } });
  });
});

describe("a download with a Content-Encoding", () => {
  const stored = gzipSync("data");

  test.each([
    ["in chunks", {}],
    ["with a length", { "content-length": stored.length }],
  ])("is checked on Node, %s", async (_, headers) => {
    let checksum = sha256(stored, "base64");
    const server = await serve((_request, response) => {
      response
        .writeHead(200, { ...headers, "content-encoding": "gzip", "x-amz-checksum-sha256": checksum })
        .end(stored);
    });
    const client = createClient(service, { endpoint: server.endpoint, region: "us-west-2", credentials });
    const download = async () => Buffer.from(await (await client.get()).body.transformToByteArray());
    try {
      expect(await download()).toEqual(stored);
      checksum = sha256("other", "base64");
      await expect(download()).rejects.toThrow("SHA256 checksum is");
    } finally {
      client.destroy();
      await server.close();
    }
  });

  test.each(["gzip", "identity", "aws-chunked"])(
    "is checked through a handler that leaves %s alone",
    async (encoding) => {
      const headers = { "content-encoding": encoding, "x-amz-checksum-sha256": sha256("other", "base64") };
      await expect(connect(service, {}, () => ({ headers, body: stored })).client.get()).rejects.toThrow("checksum");
    },
  );
});
