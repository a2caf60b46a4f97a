import assert from "node:assert/strict";
import { Readable } from "node:stream";
import { createClient } from "swage";
import { importGenerated, options } from "./clients.mjs";
import { retainedBy, timeCalls } from "./timing.mjs";
import { converseStream, getItem, listObjects } from "./workloads.mjs";

const CHUNK = 16_384;

/** Answers from memory. A body of more than one chunk comes as a stream, as it would from a socket. */
function inMemory(contentType, body) {
  const chunks = Array.from({ length: Math.ceil(body.length / CHUNK) }, (_, i) =>
    body.subarray(i * CHUNK, (i + 1) * CHUNK),
  );
  return {
    async handle(request) {
      assert(request.headers.authorization.startsWith("AWS4-HMAC-SHA256"));
      return {
        response: {
          statusCode: 200,
          headers: { "content-type": contentType },
          body: chunks.length > 1 ? Readable.from(chunks) : body,
        },
      };
    },
  };
}

/** The same call by the AWS SDK, by the SDK with the drop-in and by a generated client, once they are seen to agree. */
export async function entrantsFor({ model, operation, sdk: [Client, Command, protocol], input, finish }, settings) {
  const ours = await importGenerated(model);
  const swage = createClient(ours.baseService, { ...options, ...settings });
  const sdk = new Client({ ...options, ...settings });
  const dropIn = new Client({ ...options, ...settings, protocol });
  const entrants = {
    sdk: () => sdk.send(new Command(input)).then(finish),
    dropIn: () => dropIn.send(new Command(input)).then(finish),
    swage: () => swage.send(ours[operation], input).then(finish),
  };
  const expected = await entrants.sdk();
  assert.deepEqual(await entrants.swage(), expected);
  assert.deepEqual(await entrants.dropIn(), expected);
  return entrants;
}

async function measure(workload, size) {
  const entrants = await entrantsFor(workload, { requestHandler: inMemory(workload.contentType, workload.body(size)) });
  return { ...(await timeCalls(entrants)), retained: size && (await retainedBy(entrants.swage)) };
}

export async function* calls() {
  const { sdk, dropIn, swage } = await measure(getItem);
  yield {
    work: "DynamoDB GetItem, signed",
    unit: "µs",
    sdk: sdk * 1000,
    dropIn: dropIn * 1000,
    swage: swage * 1000,
    floor: 5,
  };
  for (const [workload, name, size, floor] of [
    [listObjects, (keys) => `S3 ListObjectsV2, ${keys} keys`, 1000, 7],
    [converseStream, (events) => `Bedrock ConverseStream, ${events} events`, 5000, 7],
  ]) {
    const small = await measure(workload, size);
    yield { work: name(size.toLocaleString("en")), unit: "ms", ...small, floor };
    const large = await measure(workload, size * 10);
    const growth = (key) => `${(large[key] / small[key]).toFixed(1)}x`;
    yield {
      note: `At 10 times the size: ${growth("swage")} the time (the AWS SDK: ${growth("sdk")}), and ${growth("retained")} the memory kept.`,
    };
  }
}
