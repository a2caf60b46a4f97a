import { createHash } from "node:crypto";
import { crc32, gzipSync } from "node:zlib";
import { ServiceError } from "swage";
import { failureOf } from "../../test-support/in-memory";
import { awsTraits, connect, isolateEnvironment, smallService, streamOf } from "./support";

isolateEnvironment();

test("STS exchanges a token or an assertion without credentials, and unsigned even with them", async () => {
  const sts = smallService(`@aws.protocols#awsJson1_0 ${awsTraits("STS", "sts")}
    service Sts { operations: [AssumeRole, AssumeRoleWithSAML, AssumeRoleWithWebIdentity] }
    operation AssumeRole {}
    operation AssumeRoleWithSAML {}
    operation AssumeRoleWithWebIdentity {}`);
  const provider = jest.fn();
  for (const credentials of [undefined, provider]) {
    const { client, sent } = connect(sts, { credentials });
    await client.assumeRoleWithSAML().then(() => client.assumeRoleWithWebIdentity());
    expect(sent.map(({ headers }) => headers.authorization)).toEqual([undefined, undefined]);
  }
  expect(provider).not.toHaveBeenCalled();
  await expect(connect(sts, { credentials: undefined }).client.assumeRole()).rejects.toThrow("needs an identity");
});

describe.each(["", "@httpBearerAuth @auth([aws.auth#sigv4, httpBearerAuth])"])(
  "Bedrock's model with [%s]",
  (traits) => {
    const bedrock = (sdkId, more = traits) =>
      smallService(`@aws.protocols#awsJson1_0 ${awsTraits(sdkId, "bedrock")} ${more}
      service Bedrock { operations: [Converse, SignedOnly] }
      operation Converse {}
      @auth([aws.auth#sigv4]) operation SignedOnly {}`);

    async function schemeOf(options, method = "converse", service = bedrock("Bedrock Runtime")) {
      const { client, sent } = connect(service, options);
      await client[method]();
      return sent[0].headers.authorization.replace(/-HMAC.*/, "");
    }

    test("takes an API key from its variable, over credentials", async () => {
      expect([await schemeOf({}), await schemeOf({ token: "mine", credentials: undefined })]).toEqual([
        "AWS4",
        "Bearer mine",
      ]);
      process.env.AWS_BEARER_TOKEN_BEDROCK = "key";
      expect([await schemeOf({}), await schemeOf({ credentials: undefined })]).toEqual(["Bearer key", "Bearer key"]);
      expect([await schemeOf({ token: "mine" }), await schemeOf({}, "signedOnly")]).toEqual(["Bearer mine", "AWS4"]);
      expect(await schemeOf({}, "converse", bedrock("Bedrock Agent", ""))).toBe("AWS4");
    });
  },
);

describe("SQS", () => {
  const sqs = smallService(`@aws.protocols#awsJson1_0 ${awsTraits("SQS", "sqs")}
    service Sqs { operations: [SendMessage, SendMessageBatch, ReceiveMessage] }
    structure Any {
      QueueUrl: String, Id: String, MessageId: String, MessageBody: String, Body: String
      MD5OfMessageBody: String, MD5OfBody: String, Entries: Many, Successful: Many, Messages: Many
    }
    list Many { member: Any }
    operation SendMessage { input: Any, output: Any }
    operation SendMessageBatch { input: Any, output: Any }
    operation ReceiveMessage { input: Any, output: Any }`);
  const md5 = (text) => createHash("md5").update(text).digest("hex");

  test.each([
    [{}, "http://queues.example:9324/1/q", "http://queues.example:9324/"],
    [{}, "name-only", "https://sqs.us-west-2.amazonaws.com/"],
    [{ useQueueUrlAsEndpoint: false }, "https://queues.example/1/q", "https://sqs.us-west-2.amazonaws.com/"],
    [{ endpoint: "https://mine.example" }, "https://queues.example/1/q", "https://mine.example/"],
  ])("with %j sends for %s to %s", async (options, QueueUrl, expected) => {
    const { client, sent } = connect(sqs, options);
    await client.receiveMessage({ QueueUrl });
    expect(`${sent[0].protocol}//${sent[0].headers.host}${sent[0].path}`).toBe(expected);
  });

  test.each([
    ["sendMessage", { MessageBody: "é" }, (sum) => ({ MessageId: "m1", MD5OfMessageBody: sum })],
    [
      "sendMessageBatch",
      {
        Entries: [
          { Id: "a", MessageBody: "x" },
          { Id: "b", MessageBody: "é" },
        ],
      },
      (sum) => ({
        Successful: [
          { Id: "b", MessageId: "m1", MD5OfMessageBody: sum },
          { Id: "a", MessageId: "m2", MD5OfMessageBody: md5("x") },
        ],
      }),
    ],
    ["receiveMessage", {}, (sum) => ({ Messages: [{ MessageId: "m1", Body: "é", MD5OfBody: sum }] })],
  ])("%s checks the MD5 of each body", async (method, input, output) => {
    const open = (sum, options = {}) =>
      connect(sqs, options, () => ({ body: JSON.stringify(output(sum)) })).client[method](input);
    for (const fine of [open(md5("é")), open(undefined), open(md5("e"), { md5: false })])
      await expect(fine).resolves.toBeDefined();
    await expect(open(md5("e"))).rejects.toMatchObject({
      message: expect.stringMatching(/MD5.* m1$/),
      $metadata: { attempts: 1 },
    });
  });
});

describe("DynamoDB's x-amz-crc32", () => {
  const dynamoDb = smallService(`@aws.protocols#awsJson1_0 ${awsTraits("DynamoDB", "dynamodb")}
    service Db { operations: [Get] }
    operation Get { output := { text: String } }`);
  const reply = (body, signed = body, headers = {}) => ({
    headers: { "x-amz-crc32": `${crc32(signed)}`, ...headers },
    body: streamOf(body),
  });
  const get = (answer) => connect(dynamoDb, {}, answer).client.get();

  test.each([1, 5000])("has a damaged reply of %i characters retried, and then refused", async (length) => {
    const [good, bad] = ["a", "b"].map((char) => JSON.stringify({ text: char.repeat(length) }));
    expect(await get((_, index) => reply(index ? good : bad, good))).toMatchObject({
      ...JSON.parse(good),
      $metadata: { attempts: 2 },
    });
    await expect(get(() => reply(bad, good))).rejects.toMatchObject({ name: "SerdeError", $metadata: { attempts: 3 } });
  });

  test("is of the bytes as sent", async () => {
    const zipped = gzipSync('{"text":"a"}');
    const headers = { "content-encoding": "gzip", "content-length": `${zipped.length}` };
    for (const body of [zipped, '{"text":"a"}']) expect((await get(() => reply(body, zipped, headers))).text).toBe("a");
    await expect(get(() => reply(zipped, "other", headers))).rejects.toThrow("x-amz-crc32");
  });
});

describe("Route 53's refusal of a batch", () => {
  const route53 = smallService(`@aws.protocols#restXml ${awsTraits("Route 53", "route53")}
    service Dns { operations: [Change] }
    @http(method: "POST", uri: "/") operation Change { errors: [InvalidChangeBatch] }
    @error("client") structure InvalidChangeBatch { messages: Messages, message: String }
    list Messages { @xmlName("Message") member: String }`);
  const list = (...texts) => `<Messages>${texts.map((text) => `<Message>${text}</Message>`).join("")}</Messages>`;
  const wrapped = (code, rest) => `<ErrorResponse><Error><Code>${code}</Code>${rest}</Error></ErrorResponse>`;
  const errorOf = (body) => failureOf(connect(route53, {}, () => ({ statusCode: 400, body })).client.change());

  test.each([
    [
      `<?xml version="1.0"?><InvalidChangeBatch xmlns="urn:x">${list("a &amp; b", "c")}<RequestId>r</RequestId></InvalidChangeBatch>`,
      ["a & b", "c"],
      "a & b; c",
    ],
    [`<InvalidChangeBatch>${list("only")}</InvalidChangeBatch>`, ["only"], "only"],
    [wrapped("InvalidChangeBatch", `<Message>all</Message>${list("a")}`), ["a"], "all"],
    [wrapped("InvalidChangeBatch", "<Message>all</Message>"), undefined, "all"],
  ])("%s is that class", async (body, messages, message) => {
    const error = await errorOf(body);
    expect(ServiceError.is(error, route53.operations.Change.errors[0])).toBe(true);
    expect([error.data.messages, error.message, error.$metadata.httpStatusCode]).toEqual([messages, message, 400]);
  });

  test("leaves other errors alone", async () => {
    expect((await errorOf(wrapped("Other", list("a")))).name).toBe("Other");
  });
});

describe("a nested default", () => {
  const model = (traits) => `@aws.protocols#awsJson1_0 ${traits}
    service Small { operations: [Put] }
    structure Settings { size: Integer = 0
 inner: Many }
    list Many { member: Settings }
    operation Put {
      input := { settings: Settings }
      output := { settings: Settings }
    }`;

  test.each([
    [model(""), "com.amazonaws.small", { inner: [{}] }],
    [model(awsTraits("Small", "small")), "example", { inner: [{}] }],
    [model('@aws.api#service(sdkId: "Small")'), "example", { size: 0, inner: [{ size: 0 }] }],
  ])(
    "is left to the service only by AWS's models, and still filled in on reading",
    async (text, namespace, settings) => {
      const { client, sent } = connect(
        smallService(text, namespace),
        { endpoint: "https://small.example", ...(text.includes("sigv4") || { credentials: undefined }) },
        () => ({
          body: '{"settings":{}}',
        }),
      );
      expect((await client.put({ settings: { inner: [{}] } })).settings).toEqual({ size: 0 });
      expect(JSON.parse(`${sent[0].bytes}`)).toEqual({ settings });
    },
  );
});
