import { PassThrough } from "node:stream";
import { createClient } from "swage";
import { bytes, failureOf, replying } from "../../test-support/in-memory";
import { shop } from "../../test-support/shop";

const MINUTE = 60_000;
const IDLE = "Timed out after 300000 ms (timeouts.idle)";
const never = () => new Promise(() => {});
const after = (minutes, value?) => new Promise((resolve) => setTimeout(resolve, minutes * MINUTE, value));
const clientWith = (reply) =>
  createClient(shop, { endpoint: "http://127.0.0.1", maxAttempts: 1, requestHandler: replying(reply) });

/** What a call gives or fails with, and the minute at which it does. */
async function outcomeOf(call) {
  const start = Date.now();
  const outcome = call.catch((error) => error.message).then((result) => [result, (Date.now() - start) / MINUTE]);
  await jest.advanceTimersByTimeAsync(60 * MINUTE);
  return outcome;
}

beforeEach(() => jest.useFakeTimers({ doNotFake: ["nextTick"] }));
afterEach(() => jest.useRealTimers());

test("a handler that never answers is aborted at the default idle timeout", async () => {
  let signal: AbortSignal | undefined;
  const client = clientWith((_, options) => {
    signal = options.abortSignal;
    return never();
  });
  expect(await outcomeOf(client.putItem({ id: "a" }))).toEqual([IDLE, 5]);
  expect(signal?.aborted).toBe(true);
});

test("a body that stalls times out, whether it is read whole or streamed", async () => {
  const bodies = [];
  const client = clientWith(() => ({ body: bodies[bodies.push(new PassThrough()) - 1] }));
  expect(await outcomeOf(client.putItem({ id: "a" }))).toEqual([IDLE, 5]);
  expect(await outcomeOf(client.transfer({}).then(({ body }) => body.transformToString()))).toEqual([IDLE, 5]);
  expect(bodies.map(({ destroyed }) => destroyed)).toEqual([true, true]);
});

test("a body that trickles does not", async () => {
  async function* body() {
    for (const part of ['{"id"', ':"ok"', "}"]) yield await after(4, bytes(part));
  }
  expect(await outcomeOf(clientWith({ body: body() }).putItem({ id: "a" }))).toMatchObject([{ id: "ok" }, 12]);
});

test("an upload times out only once its source is not what is waited for", async () => {
  async function* body() {
    yield await after(7, "late");
  }
  const client = clientWith((request) => request.body.toArray().then(never));
  expect(await outcomeOf(client.transfer({ body: body() }))).toEqual([IDLE, 12]);
});

test("large bytes, whose progress cannot be seen, get more time", async () => {
  const client = clientWith(() => after(12, { status: 200 }));
  expect(await outcomeOf(client.transfer({ body: new Uint8Array(3e6) }).then(() => "sent"))).toEqual(["sent", 12]);
});

test("middleware sees the handler's own stream", async () => {
  const body = new PassThrough();
  const client = clientWith({ body });
  const look = (next) => async (args) => Promise.reject((await next(args)).response.body);
  client.middlewareStack.add(look, { step: "deserialize", priority: "low" });
  expect(await failureOf(client.putItem({ id: "a" }))).toBe(body);
});
