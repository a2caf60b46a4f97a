// The servers here frame and verify with the AWS SDK's libraries, not ours.

import { createServer } from "node:http2";
import { EventStreamCodec } from "@smithy/eventstream-codec";
import { SignatureV4 } from "@smithy/signature-v4";
import { createClient } from "swage";
import { serviceOf } from "swage/dynamic";
import { loadModel } from "swage/model";
import { corpusPath, describeCorpus } from "../../test-support/corpus";
import { bytes, failureOf, text } from "../../test-support/in-memory";
import { credentials, listen, serve } from "../../test-support/server";
import { Sha256 } from "../aws/support";

const codec = new EventStreamCodec(text, bytes);
const EVENT_STREAM = { "content-type": "application/vnd.amazon.eventstream" };

function frame(kind, type, body) {
  const headers = { ":message-type": kind, [`:${kind}-type`]: type, ":content-type": "application/json" };
  const typed = Object.entries(headers).map(([name, value]) => [name, { type: "string", value }]);
  return codec.encode({ headers: Object.fromEntries(typed), body: bytes(JSON.stringify(body)) });
}

async function* messagesIn(stream) {
  let buffer = Buffer.alloc(0);
  for await (const chunk of stream.iterator({ destroyOnReturn: false })) {
    buffer = Buffer.concat([buffer, chunk]);
    while (buffer.length >= 4 && buffer.length >= buffer.readUInt32BE()) {
      const length = buffer.readUInt32BE();
      yield codec.decode(new Uint8Array(buffer.subarray(0, length)));
      buffer = buffer.subarray(length);
    }
  }
}

const cleanUps = [];
afterEach(() => Promise.all(cleanUps.splice(0).map((cleanUp) => cleanUp())));

async function clientOf(name, server, options = {}) {
  const service = serviceOf(await loadModel(corpusPath("aws-models", `${name}.json`)));
  const client = createClient(service, { endpoint: server.endpoint, region: "eu-north-1", credentials, ...options });
  cleanUps.push(() => client.destroy(), server.close);
  return client;
}

describeCorpus("event streams of real models, on loopback", () => {
  test("Bedrock's ConverseStream delivers its events, then its exception", async () => {
    const server = await serve((_, response) => {
      response.writeHead(200, EVENT_STREAM);
      response.write(frame("event", "messageStart", { role: "assistant", p: "padding" }));
      for (const byte of frame("event", "contentBlockDelta", { contentBlockIndex: 0, delta: { text: "Hei" } }))
        response.write(Uint8Array.of(byte));
      response.end(frame("exception", "throttlingException", { message: "Slow down" }));
    });
    const { stream } = await (await clientOf("bedrock-runtime", server)).converseStream({ modelId: "m:1" });
    const seen = [];
    const error = await failureOf(async () => {
      for await (const event of stream) seen.push(event);
    });
    expect(seen).toEqual([
      { messageStart: { role: "assistant" } },
      { contentBlockDelta: { contentBlockIndex: 0, delta: { text: "Hei" } } },
    ]);
    expect(error).toMatchObject({ name: "ThrottlingException", message: "Slow down" });
  });

  test("Kinesis's SubscribeToShard uses one HTTP/2 session, and break closes its stream", async () => {
    const http2 = createServer();
    const closings = [];
    http2.on("stream", (stream) => {
      closings.push(new Promise((resolve) => stream.on("error", () => {}).on("close", resolve)));
      stream.resume().respond({ ":status": 200, ...EVENT_STREAM });
      stream.write(frame("event", "initial-response", {}));
      const Records = [{ SequenceNumber: "1", PartitionKey: "k", Data: "aGk=" }];
      stream.write(
        frame("event", "SubscribeToShardEvent", { Records, ContinuationSequenceNumber: "2", MillisBehindLatest: 0 }),
      );
    });
    const server = await listen(http2);
    const client = await clientOf("kinesis", server);
    const ConsumerARN = "arn:aws:kinesis:eu-north-1:123456789012:stream/s/consumer/c:1";
    const data = [];
    for (const ShardId of ["a", "b"]) {
      const { EventStream } = await client.subscribeToShard({
        ConsumerARN,
        ShardId,
        StartingPosition: { Type: "LATEST" },
      });
      for await (const event of EventStream) {
        data.push(text(event.SubscribeToShardEvent.Records[0].Data));
        break;
      }
    }
    await Promise.all(closings);
    expect([data, closings.length, server.sockets.size]).toEqual([["hi", "hi"], 2, 1]);
  });

  const audio = { LanguageCode: "en-US", MediaEncoding: "pcm", MediaSampleRateHertz: 16_000 };

  test("Transcribe is duplex, with a server that is silent until the first signed event", async () => {
    const signer = new SignatureV4({ service: "transcribe", region: "eu-north-1", credentials, sha256: Sha256 });
    const verdicts = [];
    const http2 = createServer().on("stream", async (stream, headers) => {
      let priorSignature = /Signature=(\w+)/.exec(headers.authorization)[1];
      for await (const { headers: envelope, body } of messagesIn(stream)) {
        const signed = { headers: codec.formatHeaders({ ":date": envelope[":date"] }), payload: body };
        priorSignature = await signer.sign(signed, { priorSignature, signingDate: envelope[":date"].value });
        verdicts.push([
          body.length > 0,
          priorSignature === Buffer.from(envelope[":chunk-signature"].value).toString("hex"),
        ]);
        if (body.length === 0) break;
        if (!stream.headersSent)
          stream.respond({ ":status": 200, "x-amzn-transcribe-session-id": "s1", ...EVENT_STREAM });
        const Transcript = text(codec.decode(body).body).toUpperCase();
        stream.write(
          frame("event", "TranscriptEvent", { Transcript: { Results: [{ Alternatives: [{ Transcript }] }] } }),
        );
      }
      stream.end();
    });
    let answered: () => void;
    async function* AudioStream() {
      for (const word of ["one", "two"]) {
        const answer = new Promise<void>((resolve) => {
          answered = resolve;
        });
        yield { AudioEvent: { AudioChunk: bytes(word) } };
        await answer;
      }
    }
    const client = await clientOf("transcribe-streaming", await listen(http2));
    const output = await client.startStreamTranscription({ ...audio, AudioStream: AudioStream() });
    const words = [];
    for await (const event of output.TranscriptResultStream) {
      words.push(event.TranscriptEvent.Transcript.Results[0].Alternatives[0].Transcript);
      answered();
    }
    expect([output.SessionId, words]).toEqual(["s1", ["ONE", "TWO"]]);
    expect(verdicts).toEqual([
      [true, true],
      [true, true],
      [false, true],
    ]);
  });

  test("fetch says that it cannot do duplex, before sending", async () => {
    const server = await serve(() => {});
    const client = await clientOf("transcribe-streaming", server, { fetch });
    expect((await failureOf(client.startStreamTranscription({ ...audio, AudioStream: [] }))).message).toMatch(
      /duplex/i,
    );
    expect(server.sockets.size).toBe(0);
  });
});
