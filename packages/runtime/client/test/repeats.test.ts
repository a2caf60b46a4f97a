// Which calls may be sent twice, and how long a first attempt is given.

import { createClient } from "@swage/client";
import { restJson1 } from "@swage/protocols";
import { s } from "@swage/schema";
import { replying } from "../../../../test-support/in-memory";
import { serve } from "../../../../test-support/server";

const Again = s.structure("t#Again", {}, { error: "server", httpError: 507, retryable: {} });
const failing = (code) => () => Object.assign(new Error(code), { code });
const reset = failing("ECONNRESET");

function send({ name = "Op", method = "POST", traits = {}, input = {}, sdkId = undefined, options = {} }) {
  const operation = s.operation(`t#${name}`, {
    input: s.structure("t#Input", input),
    output: s.structure("t#Output", { id: s.string() }),
    errors: [Again],
    traits: { http: { method, uri: "/" }, ...traits },
  });
  const service = s.service("t#S", { protocol: restJson1, traits: { sdkId } });
  const client = createClient(service, { endpoint: "http://t.test", ...options });
  return client
    .send(operation)
    .catch((error) => error)
    .finally(() => client.destroy());
}

test.each([
  ["resets", (response) => response.destroy()],
  [
    "cuts its 200 short",
    (response) => response.writeHead(200, { "content-length": 9 }).write("{", () => response.destroy()),
  ],
])("a POST runs once when the server acts and then %s", async (_, end) => {
  let runs = 0;
  const { endpoint, close } = await serve((_, response) => ++runs && end(response));
  const error = await send({ options: { endpoint } });
  await close();
  expect([error.code, runs]).toEqual(["ECONNRESET", 1]);
  expect(await send({ options: { endpoint, maxAttempts: 2 } })).toMatchObject({
    code: "ECONNREFUSED",
    $metadata: { attempts: 2 },
  });
});

describe("on a fake clock", () => {
  beforeEach(() => jest.useFakeTimers({ doNotFake: ["nextTick"], now: Date.UTC(2030, 10, 6, 8, 49, 30) }));
  afterEach(() => jest.useRealTimers());

  async function outcomeOf(reply, { options, ...call } = {}) {
    const outcome = send({ ...call, options: { requestHandler: replying(reply), ...options } });
    await jest.runAllTimersAsync();
    return outcome;
  }

  test.each([
    [reset, {}, 1],
    [{ status: 500 }, {}, 1],
    [{ status: 502 }, {}, 1],
    [{ status: 504 }, { method: "PATCH" }, 1],
    [() => new Promise(() => {}), { options: { timeouts: { attempt: 50 } } }, 1],
    [failing("ECONNREFUSED"), {}, 3],
    [{ status: 429 }, {}, 3],
    [{ status: 503 }, {}, 3],
    [{ status: 500, headers: { "retry-after": "0" } }, {}, 3],
    [{ status: 500, headers: { "retry-after": "soon" } }, {}, 1],
    [{ status: 500, headers: { "x-amzn-errortype": "Again" } }, {}, 3],
    [reset, { traits: { readonly: true } }, 3],
    [reset, { traits: { idempotent: true } }, 3],
    [reset, { method: "DELETE" }, 3],
    [reset, { input: { token: s.member(s.string(), { idempotencyToken: true }) } }, 3],
    [reset, { sdkId: "Any" }, 3],
    [reset, { sdkId: "Any", options: { retryNonIdempotent: false } }, 1],
    [reset, { options: { retryNonIdempotent: true } }, 3],
  ])("case %#, %j with %j, gets %i attempts", async (reply, call, attempts) => {
    expect((await outcomeOf(reply, call)).$metadata.attempts).toBe(attempts);
  });

  test.each([
    ["x-amz-retry-after", "1500", 1500],
    ["retry-after", "Wed, 06 Nov 2030 08:49:37 GMT", 7000],
    ["retry-after", "Wednesday, 06-Nov-30 08:49:37 GMT", 7000],
    ["retry-after", "Wed Nov  6 08:49:37 2030", 7000],
  ])("%s: %s is waited out", async (name, value, delay) => {
    const error = await outcomeOf({ status: 503, headers: { [name]: value } }, { options: { maxAttempts: 2 } });
    expect(error.$metadata).toMatchObject({ attempts: 2, totalRetryDelay: delay });
  });

  /** Answers after some minutes, unless the idle timeout that it is given comes first. */
  const after =
    (minutes) =>
    (_, { idleTimeout }) =>
      idleTimeout > minutes * 60_000
        ? { body: '{"id":"done"}' }
        : Object.assign(new Error(`Timed out after ${idleTimeout} ms (timeouts.idle)`), { name: "TimeoutError" });
  const longPoll = { timeoutMillis: 600_000 };

  test.each([
    [15, { name: "Invoke", sdkId: "Lambda" }, "done"],
    [10, { traits: { longPoll } }, "done"],
    [4, { traits: { longPoll: { timeoutMillis: 20_000 } } }, "done"],
    [10, { traits: { longPoll }, options: { timeouts: { idle: 1000 } } }, "TimeoutError"],
    [15, { name: "Other", sdkId: "Lambda" }, "TimeoutError"],
  ])("a call of %i minutes, %j, runs once and gives %s", async (minutes, call, expected) => {
    const outcome = await outcomeOf(after(minutes), call);
    expect([outcome.id ?? outcome.name, outcome.$metadata.attempts]).toEqual([expected, 1]);
  });
});
