import assert from "node:assert";
import {
  type AggregateSchema,
  type Document,
  type InputOf,
  type Limits,
  type Members,
  type OneOf,
  type OperationSchema,
  type OutputOf,
  type Problem,
  type ReadonlyDocument,
  redact,
  type Schema,
  type ServiceSchema,
  type SimpleSchema,
  s,
  type Unit,
  validate,
} from "swage";
import { cborCodec } from "swage/cbor";
import {
  decodeMessage,
  decodeMessages,
  encodeMessage,
  encodeMessages,
  type FrameOptions,
  type Message,
  MessageDecoder,
  type MessageHeader,
  type MessageInput,
  messageDecoderStream,
  messageEncoderStream,
} from "swage/event-stream";
import { type JsonOptions, jsonCodec } from "swage/json";
import { type QueryOptions, queryCodec } from "swage/query";
import { type XmlOptions, xmlCodec } from "swage/xml";
import { all, bytes, text } from "./support";

const Secret: SimpleSchema<string> = s.string("t#Secret", { sensitive: true, length: { min: 2 } });
const Everything = s.structure("t#Everything", {
  secret: s.required(Secret),
  flag: s.member(s.boolean(), { jsonName: "Flag" }),
  blob: s.blob(),
  byte: s.byte(),
  short: s.short(),
  integer: s.integer(),
  long: s.long(),
  float: s.float(),
  double: s.double(),
  big: s.bigInteger(),
  decimal: s.bigDecimal(),
  at: s.timestamp(),
  suit: s.enum("t#Suit", ["club"]),
  rank: s.intEnum("t#Rank", [1]),
  list: s.list("t#List", s.string()),
  map: s.map("t#Map", { value: s.integer() }),
  choice: s.union("t#Choice", { none: s.unit(), some: s.string() }),
});
const choice: OneOf<{ none: Unit; some: string }> = { some: "x" };
const value = {
  ...{ secret: "hush", flag: true, blob: bytes("b"), byte: 1, short: 2, integer: 3, long: 2n ** 60n, float: 0.5 },
  ...{ double: 0.1, big: 10n ** 30n, decimal: "1.5", at: new Date(1500), rank: 1, list: ["a"], map: { k: 1 } },
  suit: "club",
  choice,
} satisfies InputOf<typeof Everything>;

export function encodesAndDecodes(): void {
  const limits: Partial<Limits> = { depth: 9 };
  const json: JsonOptions = {
    limits,
    strict: true,
    jsonName: false,
    timestampFormat: "date-time",
    bigNumbers: "string",
  };
  const xml: XmlOptions = { limits, namespace: { uri: "urn:t" } };
  for (const codec of [jsonCodec(), jsonCodec(json), xmlCodec(xml), cborCodec({ limits })]) {
    const read: OutputOf<typeof Everything> = codec.decode(Everything, codec.encode(Everything, value));
    assert.deepEqual({ ...read, blob: text(read.blob) }, { ...value, blob: "b" });
  }
  const query: QueryOptions = { limits, dialect: "ec2" };
  assert.equal(text(queryCodec(query).encode(Everything, { secret: "a b" }, "Action=A")), "Action=A&Secret=a%20b");
  const given: ReadonlyDocument = { list: [1, null] };
  const document: Document = jsonCodec().decode(s.document(), jsonCodec().encode(s.document(), given));
  assert.deepEqual(document, given);
}

export function describesShapes(): void {
  const problems: Problem[] = validate(Everything, { secret: "x" }, { depth: 9 });
  assert.deepEqual([problems.length, problems[0].path], [1, ["secret"]]);
  assert.deepEqual(redact(Everything, { secret: "hush", byte: 1 }), { secret: "<redacted>", byte: 1 });
  const input: AggregateSchema = Everything;
  const members: Members = input.members();
  const schema: Schema = input;
  const Put: OperationSchema = s.operation("t#Put", { input });
  const service: ServiceSchema = s.withOperations(s.service("t#S", { version: "1" }), { Put });
  assert.deepEqual(
    [Object.keys(members)[0], schema.kind, service.operations.Put.input.id],
    ["secret", "structure", schema.id],
  );
}

export async function framesMessages(): Promise<void> {
  const options: FrameOptions = { limits: { frameBytes: 900 } };
  const id: MessageHeader = { type: "long", value: 1n };
  const input: MessageInput = { headers: { id }, body: bytes("x") };
  const frame = encodeMessage(input, options);
  const decoder = new MessageDecoder(options);
  decoder.push(frame);
  const piped = new ReadableStream<MessageInput>({ pull: (controller) => controller.enqueue(input) })
    .pipeThrough(messageEncoderStream(options))
    .pipeThrough(messageDecoderStream(options));
  const messages: (Message | undefined)[] = [
    decodeMessage(frame, options),
    decoder.next(),
    (await all(decodeMessages(encodeMessages([input], options), options)))[0],
    (await piped.getReader().read()).value,
  ];
  decoder.end();
  for (const message of messages) assert.deepEqual([message?.headers.id, text(message?.body)], [id, "x"]);
}
