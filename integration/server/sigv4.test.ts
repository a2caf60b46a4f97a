import { SignatureV4 } from "@smithy/signature-v4";
import { createClient } from "swage";
import { serviceOf } from "swage/dynamic";
import { assembleModel } from "swage/model";
import { createServer, sigv4Verifier } from "swage/server";
import { credentials } from "../../test-support/server";
import { Sha256 } from "../aws/support";

const model = (name) => `$version: "2"
namespace vault
@aws.protocols#restJson1 @aws.auth#sigv4(name: "${name}")
service Vault { operations: [Put, Peek, Upload, Talk] }
@http(method: "POST", uri: "/put/{key+}")
operation Put { input := { @required @httpLabel key: String, @httpQuery("q") q: Words, @httpHeader("x-note") note: String, text: String }, output: Who }
@readonly @optionalAuth @http(method: "GET", uri: "/peek")
operation Peek { output: Who }
@http(method: "POST", uri: "/upload")
operation Upload { input := { @required @httpPayload data: Data }, output: Who }
@http(method: "POST", uri: "/talk")
operation Talk { input := { @httpPayload lines: Lines }, output: Who }
structure Who { who: String, got: String }
list Words { member: String }
@streaming blob Data
@streaming union Lines { line: Line }
structure Line { text: String }`;

const TEMPORARY = { accessKeyId: "ASIATEMPORARY", secretAccessKey: "temporary-secret", sessionToken: "a/token+=" };
const SECRETS = new Map([
  [credentials.accessKeyId, credentials.secretAccessKey],
  [TEMPORARY.accessKeyId, TEMPORARY],
]);

function vault(name = "vault") {
  const service = serviceOf(assembleModel([{ file: "vault.smithy", text: model(name) }]));
  const answer = (got, { identity }) => ({ who: identity?.accessKeyId, got });
  const handlers = {
    put: ({ key, q, note, text }, context) => answer([key, q, note, text].join("|"), context),
    peek: (_, context) => answer("", context),
    upload: async ({ data }, context) => answer(await data.transformToString(), context),
    async talk({ lines }, context) {
      let got = "";
      for await (const { line } of lines) got += line.text;
      return answer(got, context);
    },
  };
  const authenticate = sigv4Verifier({ service: name, region: "eu-west-1", secrets: (id) => SECRETS.get(id) });
  return { service, server: createServer(service, handlers, { authenticate }) };
}
const { service, server } = vault();

const signerFor = (changes = {}) =>
  new SignatureV4({ service: "vault", region: "eu-west-1", credentials, sha256: Sha256, ...changes });
const put = (changes = {}) => ({
  method: "POST",
  protocol: "http:",
  hostname: "vault.test",
  path: "/put/a%20b//%C3%A9",
  query: { q: ["z z", "a+b"] },
  headers: { host: "vault.test", "content-type": "application/json", "x-note": "two  spaces" },
  body: '{"text":"hi"}',
  ...changes,
});
const peek = put({ method: "GET", path: "/peek", query: {}, headers: { host: "vault.test" }, body: undefined });
const minutes = (count) => ({ signingDate: new Date(Date.now() + count * 60_000) });

async function send(request, to = server) {
  const { response } = await to.handle(await request);
  return [response.statusCode, response.headers["x-amzn-errortype"] ?? JSON.parse(Buffer.from(response.body))];
}
const ACCEPTED = [200, { who: credentials.accessKeyId, got: "a b//é|z z,a+b|two  spaces|hi" }];
const MISMATCH = [403, "SignatureDoesNotMatch"];

test("takes what the AWS SDK signs, with or without a content hash, and by S3's rules", async () => {
  expect(await send(signerFor().sign(put()))).toEqual(ACCEPTED);
  expect(await send(signerFor({ applyChecksum: false }).sign(put()))).toEqual(ACCEPTED);
  expect(await send(signerFor().sign(put(), minutes(-4)))).toEqual(ACCEPTED);
  expect(await send(signerFor({ service: "s3", uriEscapePath: false }).sign(put()), vault("s3").server)).toEqual(
    ACCEPTED,
  );
  expect((await send(signerFor({ credentials: TEMPORARY }).sign(put())))[1].who).toBe(TEMPORARY.accessKeyId);
});

test.each([
  ["path", { path: "/put/other" }, {}, MISMATCH],
  ["query", { query: { q: ["z z"] } }, {}, MISMATCH],
  ["header", {}, { "x-note": "other" }, MISMATCH],
  ["host", {}, { host: "other.test" }, MISMATCH],
  ["body", { body: '{"text":"ho"}' }, {}, [400, "XAmzContentSHA256Mismatch"]],
  ["content hash", {}, { "x-amz-content-sha256": "UNSIGNED-PAYLOAD" }, MISMATCH],
  ["set of x-amz headers", {}, { "x-amz-acl": "public-read" }, [403, "AccessDenied"]],
  ["date", {}, { "x-amz-date": "yesterday" }, [400, "IncompleteSignature"]],
  ["Authorization", {}, { authorization: "AWS4-HMAC-SHA256 Credential=x" }, [400, "IncompleteSignature"]],
])("refuses a request whose %s was changed", async (_, changes, headers, expected) => {
  const signed = await signerFor().sign(put());
  expect(await send({ ...signed, ...changes, headers: { ...signed.headers, ...headers } })).toEqual(expected);
});

test.each([
  [{ credentials: { ...credentials, secretAccessKey: "wrong" } }],
  [{ credentials: { accessKeyId: "AKIANOBODY", secretAccessKey: "unknown" } }],
  [{ credentials: { ...TEMPORARY, sessionToken: "another" } }],
  [{ region: "us-east-1" }],
  [{ service: "other" }],
])("refuses a signer with %j, even where auth is optional", async (changes) => {
  expect(await send(signerFor(changes).sign(peek))).toEqual(MISMATCH);
});

test("a request with no signature has no identity, and a body must be signed", async () => {
  expect([await send(peek), await send(put())]).toEqual([
    [200, { got: "" }],
    [401, "UnauthorizedException"],
  ]);
  const unsigned = put({ headers: { ...put().headers, "x-amz-content-sha256": "UNSIGNED-PAYLOAD" } });
  expect(await send(signerFor().sign(unsigned))).toEqual([403, "AccessDenied"]);
});

test.each([6, -6])("refuses a clock that is %d minutes off", async (count) => {
  expect(await send(signerFor().sign(put(), minutes(count)))).toEqual([403, "RequestTimeTooSkewed"]);
});

test("a presigned URL holds until it expires, and its lifetime cannot be changed", async () => {
  const presign = (expiresIn) => signerFor().presign(peek, { ...minutes(-30), expiresIn });
  expect(await send(presign(3600))).toEqual([200, { who: credentials.accessKeyId, got: "" }]);
  const expired = await presign(60);
  expect(await send(expired)).toEqual([403, "AccessDenied"]);
  expect(await send({ ...expired, query: { ...expired.query, "X-Amz-Expires": "3600" } })).toEqual(MISMATCH);
});

test("a streamed body is held to its hash as it is read", async () => {
  const signed = await signerFor().sign(put({ path: "/upload", headers: { host: "vault.test" }, body: "abc" }));
  expect((await send(signed))[1].got).toBe("abc");
  expect(await send({ ...signed, body: "abd" })).toEqual([400, "XAmzContentSHA256Mismatch"]);
});

test("each event's signature follows from the one before, up to the empty one", async () => {
  function talk(keep) {
    async function handle(request, options) {
      const frames = [];
      for await (const frame of request.body) frames.push(frame);
      return server.handle({ ...request, body: Buffer.concat(keep.map((index) => frames[index])) }, options);
    }
    const client = createClient(service, {
      endpoint: "http://vault.test",
      region: "eu-west-1",
      credentials,
      requestHandler: { handle },
      maxAttempts: 1,
    });
    return client.talk({ lines: ["a", "b"].map((text) => ({ line: { text } })) });
  }
  expect((await talk([0, 1, 2])).got).toBe("ab");
  await expect(talk([1, 0, 2])).rejects.toThrow("signature does not match");
  await expect(talk([0, 1])).rejects.toThrow("ends before its last");
});
