import { getEventListeners } from "node:events";
import { createClient, eventStreams } from "@swage/client";
import { encodeMessage } from "@swage/event-stream";
import { awsJson1_1, restJson1 } from "@swage/protocols";
import { s } from "@swage/schema";
import { bytes, failureOf, replying } from "../../../../test-support/in-memory";
import { serve } from "../../../../test-support/server";

const Events = s.union(
  "t#Events",
  { tick: s.structure("t#Tick", {}), slow: s.structure("t#ThrottlingException", {}, { error: "client" }) },
  { streaming: true },
);
const Watch = s.operation("t#Watch", {
  input: s.structure("t#Input", { token: s.member(s.string(), { idempotencyToken: true }) }),
  output: s.structure("t#Output", { events: s.member(Events, { httpPayload: true }) }),
  extensions: [eventStreams],
  traits: { http: { method: "POST", uri: "/" } },
});
const text = (value: string) => ({ type: "string", value }) as const;
const frame = (kind, name) =>
  encodeMessage({ headers: { ":message-type": text(kind), [`:${kind}-type`]: text(name) }, body: bytes("{}") });
const [tick, throttled] = [frame("event", "tick"), frame("exception", "slow")];

const connect = (options, protocol = restJson1) =>
  createClient(s.service("t#S", { protocol, operations: { Watch } }), { endpoint: "http://t.test", ...options });

async function watch(replies, options = {}) {
  const requestHandler = replying(...replies.map((body) => ({ body })));
  const output = await connect({ requestHandler }).watch({}, options);
  return { requests: requestHandler.requests, output, events: output.events[Symbol.asyncIterator]() };
}

let random: jest.SpyInstance;
beforeEach(() => {
  random = jest.spyOn(Math, "random").mockReturnValue(0);
});
afterEach(() => random.mockRestore());

test.each([restJson1, awsJson1_1])(
  "a stream that opens with throttling is retried as it is read ($name)",
  async (protocol) => {
    const [responses, bodies] = [[], new Set()];
    const server = await serve(async (request, response) => {
      bodies.add(Buffer.concat(await request.toArray()).toString());
      const count = responses.push(response);
      response.writeHead(200, { "x-amzn-requestid": `r${count}` }).flushHeaders();
      if (count > 1) response.end(count === 2 ? throttled : Buffer.concat([tick, tick]));
    });
    const { signal } = new AbortController();
    const output = await connect({ endpoint: server.endpoint }, protocol).watch({}, { abortSignal: signal });
    responses[0].end(throttled);
    const events = output.events[Symbol.asyncIterator]();
    const results = await Promise.all([events.next(), events.next(), events.next()]);
    await server.close();
    expect(results.map(({ value }) => value)).toEqual([{ tick: {} }, { tick: {} }, undefined]);
    expect(output.$metadata).toMatchObject({ attempts: 3, requestId: "r3" });
    expect([bodies.size, getEventListeners(signal, "abort")]).toEqual([1, []]);
  },
);

test("it is tried no more than any call, and never after an event", async () => {
  const always = await watch([throttled]);
  expect(await failureOf(always.events.next())).toMatchObject({
    name: "ThrottlingException",
    $metadata: { attempts: 3 },
  });
  const late = await watch([Buffer.concat([tick, throttled])]);
  await late.events.next();
  expect([(await failureOf(late.events.next())).name, late.requests.length]).toEqual(["ThrottlingException", 1]);
});

test.each([
  ["an abort", {}, (_, controller) => controller.abort(), { name: "AbortError" }],
  ["the total timeout", { total: 50 }, () => {}, { name: "TimeoutError" }],
  ["closing", {}, (events) => events.return(), { done: true }],
])("%s ends the wait for that retry", async (_, timeouts, end, outcome) => {
  random.mockReturnValue(0.99);
  const controller = new AbortController();
  const { events, requests } = await watch([throttled, tick], { abortSignal: controller.signal, timeouts });
  const first = events.next().catch((error) => error);
  await new Promise(setImmediate);
  end(events, controller);
  expect(await first).toMatchObject(outcome);
  expect([requests.length, getEventListeners(controller.signal, "abort")]).toEqual([1, []]);
});
