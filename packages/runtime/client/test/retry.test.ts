import { getEventListeners } from "node:events";
import { Readable } from "node:stream";
import { createClient } from "@swage/client";
import { bytes, failureOf, replying, text } from "../../../../test-support/in-memory";
import { shop } from "../../../../test-support/shop";

const never = () => new Promise(() => {});
const reset = () => Object.assign(new Error("reset"), { code: "ECONNRESET" });

function setUp(replies, options = {}) {
  const requestHandler = replying(...replies);
  return {
    requests: requestHandler.requests,
    client: createClient(shop, { endpoint: "http://shop.test", requestHandler, ...options }),
  };
}

/** The outcome of a call, with the clock run forward. */
async function settle(call) {
  const outcome = call.catch((error) => error);
  await jest.runAllTimersAsync();
  return outcome;
}

beforeEach(() => jest.useFakeTimers({ doNotFake: ["nextTick"] }));
afterEach(() => {
  jest.useRealTimers();
  jest.restoreAllMocks();
});

describe("retries", () => {
  test.each([
    [{ status: 503, body: "<html>down</html>" }, 3],
    [{ status: 429 }, 3],
    [{ status: 400, body: '{"__type":"x#ThrottlingException"}' }, 3],
    [{ status: 409, headers: { "x-amzn-errortype": "Busy" } }, 3],
    [reset, 3],
    [{ status: 404 }, 1],
    [{ status: 501 }, 1],
    [{ status: 200, body: "not JSON" }, 1],
    [{ status: 503, headers: { "retry-after": "3600" } }, 1],
  ])("case %# is tried the right number of times", async (reply, attempts) => {
    const { client, requests } = setUp([reply]);
    expect((await settle(client.putItem({ id: "a" }))).$metadata.attempts).toBe(attempts);
    expect(requests).toHaveLength(attempts);
  });

  test("back off exponentially, wait out Retry-After, and keep the idempotency token", async () => {
    jest.spyOn(Math, "random").mockReturnValue(0.5);
    const { client, requests } = setUp([
      { status: 500 },
      { status: 500 },
      { status: 503, headers: { "retry-after": "2" } },
      {},
    ]);
    const output = await settle(client.putItem({ id: "a" }, { maxAttempts: 4 }));
    expect(output.$metadata).toMatchObject({ attempts: 4, totalRetryDelay: 50 + 100 + 2000 });
    expect(new Set(requests.map((request) => text(request.body))).size).toBe(1);
    expect(new Set(requests.map((request) => request.headers)).size).toBe(4);
  });

  test("stop when the quota is spent, and resume after successes", async () => {
    let status = 500;
    const { client } = setUp([() => ({ status })], { maxAttempts: 1000 });
    const attempts = async () => (await settle(client.putItem({ id: "a" }))).$metadata.attempts;
    expect([await attempts(), await attempts()]).toEqual([101, 1]);
    status = 200;
    for (let i = 0; i < 5; i++) await attempts();
    status = 500;
    expect(await attempts()).toBe(2);
  });

  test("never replay a stream, but call a body function again", async () => {
    const stream = setUp([{ status: 503 }]);
    await settle(stream.client.transfer({ body: Readable.from(["a"]) }));
    expect(stream.requests).toHaveLength(1);

    const made = setUp([{ status: 503 }]);
    let count = 0;
    await settle(made.client.transfer({ body: async () => bytes("x".repeat(++count)) }));
    expect(made.requests.map(({ body, headers }) => [text(body), headers["content-length"]])).toEqual([
      ["x", "1"],
      ["xx", "2"],
      ["xxx", "3"],
    ]);
  });
});

describe("timeouts hold for a handler that ignores them", () => {
  const stalledBody = () => ({ body: { [Symbol.asyncIterator]: () => ({ next: never }) } });

  test.each([
    ["attempt", never, 3],
    ["attempt", stalledBody, 3],
    ["idle", never, 3],
    ["idle", stalledBody, 3],
    ["total", never, 1],
    ["total", stalledBody, 1],
  ])("%s, case %#", async (name, reply, attempts) => {
    const { client } = setUp([reply], { timeouts: { [name]: 50 } });
    const error = await settle(client.putItem({ id: "a" }));
    expect(error).toMatchObject({
      name: "TimeoutError",
      message: `Timed out after 50 ms (timeouts.${name})`,
      $metadata: { attempts },
    });
  });

  test.each(["attempt", "idle", "total"])("%s covers a streamed body", async (name) => {
    const { body } = await setUp([stalledBody]).client.transfer({}, { timeouts: { [name]: 50 } });
    expect((await settle(body.transformToByteArray())).name).toBe("TimeoutError");
  });

  test("the default idle timeout closes a body that is never read", async () => {
    const body = Readable.from(["x"]);
    await setUp([{ body }]).client.transfer({});
    await jest.advanceTimersByTimeAsync(300_000);
    expect(body.destroyed).toBe(true);
  });

  test("and leave no timer behind", async () => {
    const { client } = setUp([() => ({ body: Readable.from([bytes("{}")]) })], {
      timeouts: { attempt: 50, total: 50, idle: 50 },
    });
    await client.putItem({ id: "a" });
    await (await client.transfer({})).body.transformToString();
    expect(jest.getTimerCount()).toBe(0);
  });
});

describe("abort", () => {
  test("before the call sends nothing", async () => {
    const { client, requests } = setUp([{}]);
    const error = await failureOf(client.putItem({ id: "a" }, { abortSignal: AbortSignal.abort("why") }));
    expect([error.name, error.cause, requests.length]).toEqual(["AbortError", "why", 0]);
  });

  test.each(["signal", "destroy"])("by %s ends a backoff at once", async (how) => {
    const { client, requests } = setUp([{ status: 503, headers: { "retry-after": "30" } }]);
    const controller = new AbortController();
    const failure = failureOf(client.putItem({ id: "a" }, { abortSignal: controller.signal }));
    await jest.advanceTimersByTimeAsync(1);
    if (how === "signal") controller.abort();
    else client.destroy();
    expect((await failure).name).toBe("AbortError");
    await jest.advanceTimersByTimeAsync(0);
    expect([jest.getTimerCount(), requests.length]).toEqual([0, 1]);
  });

  test("reaches the handler, and leaves a shared signal with no listeners", async () => {
    const controller = new AbortController();
    const options = { abortSignal: controller.signal };
    let given: AbortSignal;
    const hang = (_, { abortSignal }) => {
      given = abortSignal;
      return never();
    };
    const { client } = setUp([{}, { status: 404 }, () => ({ body: Readable.from(["x"]) }), hang]);
    await client.putItem({ id: "a" }, options);
    await failureOf(client.putItem({ id: "a" }, options));
    await (await client.transfer({}, options)).body.transformToString();
    expect(getEventListeners(controller.signal, "abort")).toEqual([]);
    const failure = failureOf(client.putItem({ id: "a" }, options));
    await jest.advanceTimersByTimeAsync(0);
    controller.abort();
    expect([(await failure).name, given.aborted]).toEqual(["AbortError", true]);
  });
});
