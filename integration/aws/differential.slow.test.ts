// Every operation of the corpus's AWS models, through Swage and through the AWS SDK's client of the same service.
import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { AwsQueryProtocol } from "@aws-sdk/core/protocols";
import { NormalizedSchema } from "@smithy/core/schema";
import { CHECKSUMS } from "@swage/aws";
import { parseUnmodelledXml } from "@swage/codec-xml";
import { decodeMessages } from "@swage/event-stream";
import { createClient } from "swage";
import { corpusPath, describeCorpus } from "../../test-support/corpus";
import { credentials } from "../../test-support/server";
import { DIFFERENCES } from "./differences";
import { formOf, sdkRecorder } from "./oracle";
import { randomInputs } from "./random-input";
import { awsService, isolateEnvironment, streamOf } from "./support";

const SEED = Number(process.env.SWAGE_SEED ?? 1);
const ROUNDS = 6;
const REGIONS = ["us-west-2", "us-east-1", "cn-north-1"];
const ACCOUNT = "123456789012";

const arnOf = (region: string, service: string, resource: string) =>
  `arn:${region.startsWith("cn-") ? "aws-cn" : "aws"}:${service}:${region}:${ACCOUNT}:${resource}`;
const allOf = (names: string[], values: unknown[]) => Object.fromEntries(names.map((name) => [name, values]));

/** For each model, the values of the members that decide where a request goes or what is added to it. */
const SERVICES = {
  "bedrock-runtime": () => ({}),
  cloudwatch: () => ({}),
  dynamodb: (region) => ({ TableName: ["table", arnOf(region, "dynamodb", "table/t")] }),
  kinesis: (region) => allOf(["StreamARN", "ConsumerARN", "ResourceARN"], [arnOf(region, "kinesis", "stream/s")]),
  lambda: () => ({}),
  "route-53": () => allOf(["Id", "HostedZoneId"], ["Z1", "/hostedzone/Z1"]),
  s3: () => ({
    Bucket: ["bucket", "dotted.name"],
    ChecksumAlgorithm: [undefined, "CRC32C", "SHA1", "SHA256"],
    ...allOf(["ContentLength", "Expires", "SSECustomerKeyMD5", "CopySourceSSECustomerKeyMD5"], [undefined]),
  }),
  sqs: () => ({ QueueUrl: [`https://sqs.eu-west-1.amazonaws.com/${ACCOUNT}/q`, "http://queues.example:9324/q"] }),
  sts: () => ({}),
  "transcribe-streaming": () => ({}),
};

/** An envelope's date and signature change by the millisecond, so the events inside are compared. */
async function eventsIn(bytes: Buffer) {
  const events = [];
  for await (const envelope of decodeMessages(streamOf(bytes))) {
    for await (const { headers, body } of decodeMessages(streamOf(envelope.body))) {
      const type = headers[":content-type"]?.value;
      events.push({ headers: { ...headers }, body: await meaningOf(Buffer.from(body), type) });
    }
  }
  return events;
}

/** A body without what its format leaves open: the order of members, and the choice of escapes. */
async function meaningOf(bytes: Buffer, type = "") {
  if (bytes.length === 0) return "";
  if (type.includes("eventstream")) return eventsIn(bytes);
  if (type.includes("json")) return JSON.parse(`${bytes}`);
  if (type.includes("form-urlencoded")) return Object.fromEntries(new URLSearchParams(`${bytes}`));
  return type.endsWith("/xml") ? JSON.parse(JSON.stringify(await parseUnmodelledXml(bytes))) : bytes.toString("hex");
}

/** Headers that follow from the body's bytes, in which the two may differ with the same meaning. */
const DERIVED = {
  "content-length": (bytes) => `${bytes.length}`,
  "x-amz-content-sha256": (bytes) => createHash("sha256").update(bytes).digest("hex"),
  "content-md5": (bytes) => createHash("md5").update(bytes).digest("base64"),
  ...Object.fromEntries(
    Object.entries(CHECKSUMS).map(([name, hasher]) => [
      `x-amz-checksum-${name.toLowerCase()}`,
      (bytes) => {
        const sum = hasher();
        sum.update(bytes);
        return Buffer.from(sum.digest()).toString("base64");
      },
    ]),
  ),
};

/** A client in each region. The function gives the request that a call sends, whatever becomes of the empty reply. */
function sender(create) {
  const requestHandler = sdkRecorder();
  const clients = REGIONS.map((region) =>
    create({ region, credentials: { ...credentials }, requestHandler, maxAttempts: 1 }),
  );
  return async (region: string, ...args) => {
    const failure = await clients[REGIONS.indexOf(region)].send(...args).catch((error) => error);
    const sent = requestHandler.sent.pop();
    if (!sent) return { refusal: `${failure}` };
    const form = await formOf(sent);
    for (const [name, derive] of Object.entries(DERIVED))
      if (name in form.headers && form.headers[name] === derive(sent.bytes)) form.headers[name] = "right";
    return { ...form, body: await meaningOf(Buffer.from(form.body, "latin1"), form.headers["content-type"]) };
  };
}

/** Each place where two values differ. */
function* differences(ours, theirs, path: string) {
  if (typeof ours === "object" && typeof theirs === "object" && ours && theirs) {
    for (const key of new Set([...Object.keys(ours), ...Object.keys(theirs)]))
      yield* differences(ours[key], theirs[key], path ? `${path}.${key}` : key);
  } else if (!isDeepStrictEqual(ours, theirs)) {
    yield { path, ours, theirs };
  }
}

isolateEnvironment();

describeCorpus("requests beside the AWS SDK's", () => {
  const met = new Set();

  test("are compared for every model", () => {
    expect(readdirSync(corpusPath("aws-models"))).toEqual(Object.keys(SERVICES).map((name) => `${name}.json`));
  });

  test.each(Object.entries(SERVICES))(
    "%s differs only as listed",
    async (name, fixed) => {
      const service = await awsService(name);
      const sdk = await import(`@aws-sdk/client-${name}`);
      const SdkClient = Object.entries(sdk).find(([key]) => /^[A-Z]\w+Client$/.test(key))[1];
      // This model is older than the service's move from awsQuery.
      const sdkOptions = name === "cloudwatch" ? { protocol: AwsQueryProtocol } : {};
      const logger = { debug() {}, info() {}, warn() {}, error() {} };
      const sendOurs = sender((options) => createClient(service, options));
      const sendTheirs = sender((options) => new SdkClient({ ...options, logger, ...sdkOptions }));
      const lacking = new Set<string>();
      const unexplained = new Map<string, string>();
      let seed = SEED * 1e6;
      for (const [operationName, operation] of Object.entries(service.operations)) {
        const Command = sdk[`${operationName}Command`];
        const theirSchema = NormalizedSchema.of(new Command({}).schema[4]);
        for (let round = 0; round < ROUNDS; round++, seed++) {
          const region = REGIONS[round % REGIONS.length];
          // Made twice, since the SDK changes its input.
          const inputOf = () => randomInputs(seed, fixed(region), lacking)(operation.input, theirSchema);
          const request = await sendOurs(region, operation, inputOf());
          const theirs = await sendTheirs(region, new Command(inputOf()));
          const refusal = request.refusal ?? theirs.refusal;
          if (refusal) unexplained.set(refusal, `${operationName}: ${request.refusal} / ${theirs.refusal}`);
          for (const found of refusal ? [] : differences(request, theirs, "")) {
            const listed = DIFFERENCES.find(({ holds }) =>
              holds({ ...found, service: name, operation: operationName, request }),
            );
            if (listed) met.add(listed);
            else unexplained.set(found.path, `${operationName}: ${JSON.stringify(found)}`);
          }
        }
      }
      expect([[...unexplained.values()], [...lacking]]).toEqual([[], []]);
    },
    120_000,
  );

  test("show each difference that is listed", () => {
    expect(DIFFERENCES.filter((each) => !met.has(each)).map(({ reason }) => reason)).toEqual([]);
  });
});
