import { inspect } from "node:util";
import { ServiceError } from "@swage/bindings";
import { createClient } from "@swage/client";
import { SerdeError } from "@swage/codec";
import { restJson1 } from "@swage/protocols";
import { s } from "@swage/schema";
import { failureOf, replying, text } from "../../../../test-support/in-memory";
import { Busy, NoSuchItem, PutItem, shop } from "../../../../test-support/shop";

const endpoint = "http://shop.test";
const clientOf = (reply, options = {}) =>
  createClient(shop, { endpoint, requestHandler: replying(reply), maxAttempts: 1, ...options });
const error = (type, status, body) => ({
  status,
  headers: { "X-Amzn-Errortype": type, "X-Amzn-RequestId": "r1" },
  body: JSON.stringify(body),
});

describe("options", () => {
  test.each([
    [{ endpoint, timeout: 5 }, 'Unknown client option "timeout"'],
    [{ endpoint, timeouts: { read: 5 } }, 'Unknown timeout "read"'],
    [{ endpoint, timeouts: { idle: 0 } }, 'The timeout "idle" must be a positive number'],
    [{ endpoint, maxAttempts: "3" }, '"maxAttempts" must be an integer of at least 1'],
    [{ endpoint, protocol: "restJson1" }, 'must be a protocol from "swage/protocols"'],
    [{ endpoint, requestHandler: replying(), maxSockets: 1 }, '"maxSockets" has no effect with a requestHandler'],
    [{ endpoint: "localhost:8080" }, 'starts with "http://" or "https://"'],
    [{ endpoint: "http://me:pw@shop.test" }, "must not hold credentials"],
    [{}, "Shop has no endpoint rules, so set the endpoint option"],
  ])("case %# is refused", (options, message) => {
    expect(() => createClient(shop, options)).toThrow(message);
  });

  test("a call's are checked too", async () => {
    await expect(clientOf({}).putItem({ id: "a" }, { signal: 1 })).rejects.toThrow('Unknown call option "signal"');
  });

  test("a service needs a protocol from somewhere", () => {
    const bare = s.service("t#Bare", {});
    expect(() => createClient(bare, { endpoint })).toThrow("Bare has no protocol that Swage supports");
    expect(createClient(bare, { endpoint, protocol: restJson1 }).$service).toBe(bare);
  });
});

test("operations cannot replace the client's own members, or make it a promise", async () => {
  const operations = Object.fromEntries(
    ["Then", "Destroy"].map((name) => [
      name,
      s.operation(`t#${name}`, { traits: { http: { method: "GET", uri: "/" } } }),
    ]),
  );
  const requestHandler = replying();
  const client = await createClient(s.service("t#S", { protocol: restJson1, operations }), {
    endpoint,
    requestHandler,
  });
  await client.send(operations.Destroy);
  client.destroy();
  expect(requestHandler.requests).toHaveLength(1);
  await expect(client.send(operations.Then)).rejects.toMatchObject({
    name: "AbortError",
    message: "The client was destroyed",
  });
});

test("an idempotency token is made only when absent, without changing the input", async () => {
  const requestHandler = replying();
  const client = createClient(shop, { endpoint, requestHandler });
  for (const input of [{ id: "a" }, { id: "a" }, { id: "a", token: "mine" }])
    await client.putItem(Object.freeze(input));
  const [first, second, third] = requestHandler.requests.map((request) => JSON.parse(text(request.body)).token);
  expect(first).toMatch(/^[0-9a-f-]{36}$/);
  expect([first === second, third]).toEqual([false, "mine"]);
});

describe("errors", () => {
  test("a modelled error keeps its members apart from its own fields", async () => {
    const thrown = await failureOf(
      clientOf(error("NoSuchItem", 404, { message: "m", name: "n", stack: "s" })).putItem({ id: "a" }),
    );
    expect(thrown).toMatchObject({
      name: "NoSuchItem",
      message: "m",
      data: { name: "n", stack: "s" },
      $fault: "client",
    });
    expect(thrown.$metadata).toEqual({ httpStatusCode: 404, requestId: "r1", attempts: 1, totalRetryDelay: 0 });
    expect([thrown.$response.statusCode, Object.keys(thrown).includes("$response")]).toEqual([404, false]);
  });

  test("guards and classes narrow by shape", async () => {
    class Missing extends ServiceError {
      static schema = NoSuchItem;
    }
    class Mine extends ServiceError {}
    const thrown = await failureOf(clientOf(error("NoSuchItem", 404, {})).putItem({ id: "a" }));
    expect([ServiceError.is(thrown, NoSuchItem), ServiceError.is(thrown, Busy), ServiceError.is(new Error())]).toEqual([
      true,
      false,
      false,
    ]);
    expect([thrown instanceof Missing, thrown instanceof Mine, new Mine() instanceof Mine]).toEqual([
      true,
      false,
      true,
    ]);
    expect(new Missing({ data: { message: "m" } })).toMatchObject({ name: "NoSuchItem", message: "m" });
  });

  test("the caller shows in the stack, even one that does not await", async () => {
    function myCaller() {
      return clientOf(error("NoSuchItem", 404, { message: "m" })).putItem({ id: "a" });
    }
    expect((await failureOf(myCaller())).stack).toMatch(/^NoSuchItem: m\n[\s\S]*myCaller/);
  });

  test("an unreadable response keeps its metadata and response", async () => {
    const thrown = await failureOf(
      clientOf({ headers: { "x-amzn-requestid": "r1" }, body: '{"id":1}' }).putItem({ id: "a" }),
    );
    expect(thrown).toBeInstanceOf(SerdeError);
    expect(thrown).toMatchObject({ path: ["id"], $metadata: { httpStatusCode: 200, requestId: "r1", attempts: 1 } });
    expect(text(thrown.$response.body)).toBe('{"id":1}');
  });

  test.each([
    ["a sensitive member", error("Busy", 409, { hint: "hunter2" })],
    ["a cut-off body that has one", { ...error("Busy", 409), body: '{"hint":"hunter2' }],
    ["an untagged body that has one", { status: 418, body: '{"hint":"hunter2"}' }],
    ["an echo of sensitive input", error("NoSuchItem", 404, { message: "bad value 'hunter2'" })],
  ])("%s does not show", async (_, reply) => {
    const thrown = await failureOf(clientOf(reply).putItem({ id: "a", password: "hunter2" }));
    expect(thrown).toBeInstanceOf(ServiceError);
    expect(inspect(thrown, { depth: 9, showHidden: true }) + JSON.stringify(thrown)).not.toContain("hunter2");
    expect(text(thrown.$response.body)).toContain("hunter2");
  });
});

test("validation is opt-in, and stops the call", async () => {
  await expect(clientOf({}).putItem({ id: "A", extra: 1 })).resolves.toBeDefined();
  const thrown = await failureOf(clientOf(new Error("sent"), { validate: true }).putItem({ id: "A", extra: 1 }));
  expect([thrown.name, thrown.problems.map((problem) => problem.path)]).toEqual([
    "ValidationError",
    [["id"], ["extra"]],
  ]);
});

test("the log has each call, and nothing sensitive", async () => {
  const logger = { info: jest.fn(), error: jest.fn() };
  const input = { id: "a", password: "hunter2" };
  await clientOf({ body: '{"id":"a","key":"hunter3"}' }, { logger }).send(PutItem, input);
  await failureOf(clientOf(error("Denied", 403, { message: "not hunter2" }), { logger }).send(PutItem, input));
  expect(logger.info.mock.calls).toMatchObject([
    [{ commandName: "PutItemCommand", input: { id: "a" }, output: { key: "<redacted>" } }],
  ]);
  expect(logger.error.mock.calls).toMatchObject([[{ error: { name: "Denied" }, metadata: { httpStatusCode: 403 } }]]);
  expect(inspect([logger.info.mock.calls, logger.error.mock.calls], { depth: 9, showHidden: true })).not.toContain(
    "hunter",
  );
});

test("an instance's getters are sent, also beside a token that is filled in", async () => {
  class Input {
    get id() {
      return "a";
    }
  }
  const echo = (request) => ({ body: JSON.stringify({ id: request.path }) });
  expect((await clientOf(echo).putItem(new Input())).id).toBe("/items/a");
});

test("a logger that fails does not fail the call, and a frozen response is read", async () => {
  const response = Object.freeze({ statusCode: 200, headers: Object.freeze({}), body: '{"id":"a"}' });
  const logger = { info: () => Promise.reject(new Error("the log is full")) };
  expect(
    (await clientOf({}, { logger, requestHandler: { handle: async () => ({ response }) } }).putItem({ id: "a" })).id,
  ).toBe("a");
});
