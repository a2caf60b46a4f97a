// Every operation of nine real clients, with the SDK's protocol and with Swage's. The SDK writes the responses too.
import * as bedrock from "@aws-sdk/client-bedrock-runtime";
import * as cloudWatch from "@aws-sdk/client-cloudwatch";
import * as dynamoDb from "@aws-sdk/client-dynamodb";
import * as ec2 from "@aws-sdk/client-ec2";
import * as kinesis from "@aws-sdk/client-kinesis";
import * as lambda from "@aws-sdk/client-lambda";
import * as s3 from "@aws-sdk/client-s3";
import * as sqs from "@aws-sdk/client-sqs";
import * as sts from "@aws-sdk/client-sts";
import * as peer from "@aws-sdk/core/protocols";
import { NormalizedSchema } from "@smithy/core/schema";
import { EventStreamCodec } from "@smithy/eventstream-codec";
import * as swage from "swage/aws-sdk";
import { bytes, text } from "../../test-support/in-memory";
import { randomValues } from "./random";
import { clientOf, dataOf, meaningOf } from "./support";

const SEED = Number(process.env.SWAGE_SEED ?? 1);
const S3_MEMBERS = {
  Bucket: "bucket",
  ChecksumAlgorithm: undefined,
  ChecksumMode: undefined,
  ContentLength: undefined,
  Expires: new Date(1e12),
  ExpiresString: undefined,
};
const S3_OPTIONS = { responseChecksumValidation: "WHEN_REQUIRED" };

// The client's name, its module, the protocol's class, rounds per operation, fixed members and options.
const CASES = [
  ["DynamoDB", dynamoDb, "AwsJson1_0Protocol", 3],
  ["SQS", sqs, "AwsJson1_0Protocol", 3, {}, { md5: false, useQueueUrlAsEndpoint: false }],
  ["CloudWatch", cloudWatch, "AwsJson1_0Protocol", 1],
  ["CloudWatch", cloudWatch, "AwsSmithyRpcV2CborProtocol", 2],
  ["CloudWatch", cloudWatch, "AwsSmithyRpcV2JsonProtocol", 1],
  ["CloudWatch", cloudWatch, "AwsQueryProtocol", 1, {}, {}, { awsQueryCompatible: false }],
  ["Kinesis", kinesis, "AwsJson1_1Protocol", 2, {}, { endpoint: "https://kinesis.example" }],
  ["Kinesis", kinesis, "AwsSmithyRpcV2CborProtocol", 1, {}, { endpoint: "https://kinesis.example:8443/base" }],
  ["STS", sts, "AwsQueryProtocol", 4],
  ["EC2", ec2, "AwsEc2QueryProtocol", 1, { PresignedUrl: "https://ec2.example" }],
  ["Lambda", lambda, "AwsRestJsonProtocol", 2],
  ["BedrockRuntime", bedrock, "AwsRestJsonProtocol", 10],
  ["S3", s3, "S3RestXmlProtocol", 2, S3_MEMBERS, S3_OPTIONS],
  ["S3", s3, "AwsRestXmlProtocol", 1, S3_MEMBERS, { ...S3_OPTIONS, forcePathStyle: true }],
];

const frames = new EventStreamCodec(text, bytes);
const hasEvents = (schema) => NormalizedSchema.of(schema).getEventStreamMember();
const asBytes = (body = "") => (typeof body === "string" ? bytes(body) : new Uint8Array(body));

/** Plays the service, by having the SDK's protocol write a response's members as if they were a request's. */
function serverFor(className, namespace) {
  const isQuery = className.includes("Query");
  const isXml = isQuery || className.includes("Xml");
  const { [isXml ? "AwsRestXmlProtocol" : className]: Protocol } = peer;
  const protocol = new Protocol({ defaultNamespace: namespace });
  const context = { endpoint: async () => ({ protocol: "https:", hostname: "example", path: "/" }) };
  const ids = { "x-amzn-requestid": "request-1", "x-amz-id-2": "host-1" };

  async function write(schema, value) {
    const { headers, body } = await protocol.serializeRequest({ name: "", traits: 0, input: schema }, value, context);
    return { headers: { ...headers, ...ids }, body: asBytes(body) };
  }
  const children = (body) => /<[^?][^>]*>(.*)<\/[^>]*>$/s.exec(text(body))?.[1] ?? "";

  async function eventFrame(union, event) {
    const [[name, value]] = Object.entries(event);
    const member = union.getMemberSchema(name);
    const payload = [...member.structIterator()].find(([, schema]) => schema.getMergedTraits().eventPayload);
    const [schema, content] = payload ? [payload[1], value[payload[0]]] : [member, value];
    const body = schema.isBlobSchema() ? content : (await write(schema.getSchema(), content ?? {})).body;
    const kind = member.getMergedTraits().error ? "exception" : "event";
    const headers = {
      ":message-type": { type: "string", value: kind },
      [`:${kind}-type`]: { type: "string", value: name },
    };
    // There is no empty XML document.
    return frames.encode({
      headers,
      body: body?.length ? body : bytes(isXml && !schema.isBlobSchema() ? "<Event/>" : ""),
    });
  }

  return {
    async output([, , name, , , output], random) {
      const value = random.of(output);
      const stream = hasEvents(output);
      const { headers, body } = await write(output, value);
      if (stream) {
        const union = NormalizedSchema.of(output).getMemberSchema(stream);
        const events = await Promise.all([1, 2, 3, 4].map(() => eventFrame(union, random.of(union.getSchema()))));
        return { headers, body: Buffer.concat(events) };
      }
      // The SDK writes no body where no member is set, but a listing always has its root.
      if (isXml && !isQuery && body.length === 0 && name.startsWith("List"))
        return { headers, body: `<${name}Result/>` };
      if (!isQuery) return { headers, body };
      const members =
        className === "AwsQueryProtocol" ? `<${name}Result>${children(body)}</${name}Result>` : children(body);
      return { headers, body: `<${name}Response>${members}</${name}Response>` };
    },

    /** An error with the code `name`, and the members of `schema`. */
    async error(name, schema, random) {
      const { httpError: status = 400, awsQueryError: [queryCode = name] = [] } = schema[3] || {};
      const extra = {
        Detail: "more",
        ...(isXml ? { Code: isQuery ? queryCode : name } : { __type: `${namespace}#${name}` }),
      };
      const names = Object.keys(extra).filter((key) => !schema[4].includes(key));
      const wider = [3, namespace, "Error", 0, [...schema[4], ...names], [...schema[5], ...names.map(() => 0)]];
      const { headers, body } = await write(wider, { ...random.of(schema), ...extra });
      if (!isXml) return { status, headers: { ...headers, "x-amzn-query-error": `${queryCode};Sender` }, body };
      const error = `<Error>${children(body)}</Error>`;
      if (className === "AwsEc2QueryProtocol")
        return { status, headers, body: `<Response><Errors>${error}</Errors><RequestID>1</RequestID></Response>` };
      return {
        status,
        headers,
        body:
          className === "S3RestXmlProtocol" ? error : `<ErrorResponse>${error}<RequestId>1</RequestId></ErrorResponse>`,
      };
    },
  };
}

describe.each(CASES.map((row) => [row[0], row[2], row]))("%s with %s", (service, className, row) => {
  const [, sdk, , rounds, fixed, options, settings] = row;
  const schemas = Object.entries(sdk).flatMap(([name, schema]) => (name.endsWith("$") ? [schema] : []));
  const operations = schemas.filter((schema) => schema[0] === 9 && !hasEvents(schema[4]));
  const errors = schemas.filter((schema) => schema[0] === -3 && !schema[1].includes("synthetic"));
  const server = serverFor(className, operations[0][1]);
  const [theirs, ours] = [peer, swage].map(({ [className]: Protocol }) => {
    const protocol =
      Protocol &&
      class extends Protocol {
        constructor(given) {
          super({ ...given, ...settings });
        }
      };
    return clientOf(sdk[`${service}Client`], {
      ...options,
      ...(protocol && { protocol }),
      disableRequestCompression: true,
    });
  });

  async function compare([, , name], input, reply) {
    const [expected, actual] = [
      await theirs(new sdk[`${name}Command`](input), reply),
      await ours(new sdk[`${name}Command`](input), reply),
    ];
    if (!expected.request) throw expected.error;
    if (!actual.request) throw actual.error;
    expect({ name, ...meaningOf(actual.request) }).toEqual({ name, ...meaningOf(expected.request) });
    const outcomeOf = ({ output, error }) => dataOf({ name, output, error });
    expect(await outcomeOf(actual)).toEqual(await outcomeOf(expected));
    expect(actual.error?.constructor).toBe(expected.error?.constructor);
    return actual;
  }

  test("sends requests that mean the same, and gives equal outputs", async () => {
    const random = randomValues(SEED, fixed);
    for (const operation of operations) {
      for (let round = 0; round < rounds; round++) {
        const { error } = await compare(operation, random.of(operation[4]), await server.output(operation, random));
        // A stream may open with an exception, and S3's middleware refuses some empty responses.
        if (!hasEvents(operation[5]) && error?.message !== "S3 aborted request") expect(error).toBeUndefined();
      }
    }
  });

  test("throws equal errors, modelled or not", async () => {
    const random = randomValues(SEED, fixed);
    const unmodelled = [-3, "", "", { httpError: 500 }, [random.pick(["message", "Message"])], [0]];
    for (const schema of [...errors, unmodelled]) {
      const operation = random.pick(operations);
      const name = schema[2] || "NeverHeardOfIt";
      const { error } = await compare(operation, random.of(operation[4]), await server.error(name, schema, random));
      expect(error.constructor === sdk[`${service}ServiceException`]).toBe(schema === unmodelled);
    }
    for (const status of [304, 403, 404, 503]) {
      const operation = random.pick(operations);
      expect((await compare(operation, random.of(operation[4]), { status })).error.$response.statusCode).toBe(status);
    }
  });
});
