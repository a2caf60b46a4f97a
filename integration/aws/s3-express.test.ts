import { inspect } from "node:util";
import { HeadBucketCommand, S3Client } from "@aws-sdk/client-s3";
import { createClient } from "swage";
import { presign } from "swage/aws";
import { describeCorpus } from "../../test-support/corpus";
import { failureOf } from "../../test-support/in-memory";
import { credentials } from "../../test-support/server";
import { compareWithSdk } from "./oracle";
import { awsService, connect, isolateEnvironment, settle, smallS3, stoppedClock } from "./support";

const s3 = smallS3();
const Bucket = "fast--usw2-az1--x-s3";
const isSession = ({ query }) => "session" in query;

/** Opens numbered sessions of five minutes. */
function sessions(answer = (_request) => ({})) {
  let count = 0;
  return (request) => {
    if (!isSession(request)) return answer(request);
    const Expiration = new Date(Date.now() + 300_000).toISOString();
    const fields = {
      AccessKeyId: `SESSION${++count}`,
      SecretAccessKey: `secret-${count}`,
      SessionToken: `session-token-${count}`,
      Expiration,
    };
    const elements = Object.entries(fields).map(([name, value]) => `<${name}>${value}</${name}>`);
    return {
      body: Buffer.from(`<CreateSessionResult><Credentials>${elements.join("")}</Credentials></CreateSessionResult>`),
    };
  };
}

const signers = (sent) => sent.map(({ headers }) => /Credential=(\w+)/.exec(headers.authorization)[1]);

isolateEnvironment();
const pass = stoppedClock();

test("calls share one session for each bucket, and other buckets have none", async () => {
  const { client, sent } = connect(s3, { credentials: { ...credentials, sessionToken: "own-token" } }, sessions());
  await Promise.all([client.headBucket({ Bucket }), client.putObject({ Bucket, Key: "k" })]);
  await client.headBucket({ Bucket: "other--x-s3" });
  await client.headBucket({ Bucket: "plain" });
  expect(signers(sent)).toEqual(["AKIDMADEUP", "SESSION1", "SESSION1", "AKIDMADEUP", "SESSION2", "AKIDMADEUP"]);
  expect(sent[1].headers["x-amz-s3session-token"]).toBe("session-token-1");
  expect(sent[1].headers).not.toHaveProperty("x-amz-security-token");
});

test("a session is renewed in the background in its last minute, and waited for after its end", async () => {
  const { client, sent } = connect(s3, {}, sessions());
  for (const wait of [0, 230_000, 20_000, 0, 300_000]) {
    pass(wait);
    await client.headBucket({ Bucket });
    await settle();
  }
  expect(signers(sent.filter((each) => !isSession(each))).join()).toBe("SESSION1,SESSION1,SESSION1,SESSION2,SESSION3");
});

test("a session belongs to the identity that opened it", async () => {
  const identity = { ...credentials };
  const { client, sent } = connect(s3, { credentials: identity }, sessions());
  await client.headBucket({ Bucket });
  identity.accessKeyId = "AKIDOTHER";
  await client.headBucket({ Bucket });
  expect(signers(sent)).toEqual(["AKIDMADEUP", "SESSION1", "AKIDOTHER", "SESSION2"]);
});

test("a refusal to open one fails the call, and is not kept", async () => {
  const open = sessions();
  const { client } = connect(s3, {}, (request, index) => (index === 0 ? { statusCode: 403 } : open(request)));
  await expect(client.headBucket({ Bucket })).rejects.toMatchObject({ name: "Forbidden" });
  await expect(client.headBucket({ Bucket })).resolves.toBeDefined();
});

test("a session that S3 calls expired is replaced once, and its token stays out of the error", async () => {
  const expired = ({ headers }) => ({
    statusCode: 400,
    body: `<Error><Code>ExpiredToken</Code><Message>${headers["x-amz-s3session-token"]}</Message></Error>`,
  });
  const { client, sent } = connect(s3, { maxAttempts: 5 }, sessions(expired));
  const error = await failureOf(client.putObject({ Bucket, Key: "k" }));
  expect(signers(sent)).toEqual(["AKIDMADEUP", "SESSION1", "AKIDMADEUP", "SESSION2"]);
  expect([error.name, inspect(error).includes("session-token")]).toEqual(["ExpiredToken", false]);
});

test.each([
  [{ disableS3ExpressSessionAuth: true }, {}],
  [{}, { AWS_S3_DISABLE_EXPRESS_SESSION_AUTH: "true" }],
])("%j and %j turn sessions off", async (options, variables) => {
  Object.assign(process.env, variables);
  const { client, sent } = connect(s3, options);
  await client.headBucket({ Bucket });
  expect(signers(sent)).toEqual(["AKIDMADEUP"]);
});

test("a presigned URL carries the session", async () => {
  const url = await presign(connect(s3, {}, sessions()).client, s3.operations.PutObject, { Bucket, Key: "k" });
  expect(url).toMatch(/X-Amz-Credential=SESSION1.*X-Amz-S3session-Token=session-token-1/);
});

describeCorpus("beside the AWS SDK", () => {
  test("both requests are the same", async () => {
    const service = await awsService("s3");
    const [ours, theirs] = await compareWithSdk(
      (options) => createClient(service, options).headBucket({ Bucket }),
      (options) => new S3Client(options).send(new HeadBucketCommand({ Bucket })),
      sessions,
    );
    expect(ours).toHaveLength(2);
    expect(ours).toEqual(theirs);
  });
});
