import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { createClient, s } from "swage";
import { encodeMessage } from "swage/event-stream";
import { eventStreams, restJson1 } from "swage/protocols";
import { liveBytes } from "./timing.mjs";

const EVENT_BYTES = 65_536;
const EVENTS = 2 ** 30 / EVENT_BYTES;

const Chunk = s.structure("bench#Chunk", { data: s.required(s.blob(), { eventPayload: true }) });
const Watch = s.operation("bench#Watch", {
  output: s.structure("bench#WatchOutput", {
    events: s.required(s.union("bench#Events", { chunk: Chunk }, { streaming: true }), { httpPayload: true }),
  }),
  extensions: [eventStreams],
  traits: { http: { method: "GET", uri: "/" } },
});

/** The server writes as fast as the socket takes, and the reader sleeps after every fourth event. */
export async function* streamMemory() {
  const headers = {
    ":message-type": { type: "string", value: "event" },
    ":event-type": { type: "string", value: "chunk" },
  };
  const frame = encodeMessage({ headers, body: new Uint8Array(EVENT_BYTES) });
  const server = createServer((_, response) => Readable.from(Array(EVENTS).fill(frame)).pipe(response));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const client = createClient(s.service("bench#Bench", { protocol: restJson1 }), {
    endpoint: `http://127.0.0.1:${server.address().port}`,
  });
  const before = liveBytes();
  const samples = [];
  let count = 0;
  for await (const event of (await client.send(Watch)).events) {
    assert.equal(event.chunk.data.length, EVENT_BYTES);
    if (count % (EVENTS / 8) === EVENTS / 16) samples.push(((liveBytes() - before) / 1e6).toFixed(1));
    if (++count % 4 === 0) await sleep(1);
  }
  assert.equal(count, EVENTS);
  client.destroy();
  server.close();
  yield {
    note: `Live memory added at each eighth of a 1 GiB event stream with a slow reader: ${samples.join(", ")} MB.`,
  };
}
