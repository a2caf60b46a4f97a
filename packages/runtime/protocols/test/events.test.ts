import { PassThrough } from "node:stream";
import { inspect } from "node:util";
import { ServiceError } from "@swage/bindings";
import { decodeMessage, encodeMessage } from "@swage/event-stream";
import { awsJson1_1, awsQuery, ec2Query, restJson1 } from "@swage/protocols";
import { s } from "@swage/schema";
import { bytes, failureOf, text } from "../../../../test-support/in-memory";
import { ALL, call } from "./support";

const Failed = s.structure("t#Failed", { message: s.string() }, { error: "server" });
const Events = s.union(
  "t#Events",
  {
    tick: s.structure("t#Tick", { n: s.integer(), id: s.member(s.long(), { eventHeader: true }) }),
    raw: s.structure("t#Raw", { data: s.member(s.blob(), { eventPayload: true }) }),
    failed: Failed,
  },
  { streaming: true },
);
const members = { events: s.member(Events, { httpPayload: true }) };
const withName = { ...members, name: s.member(s.string(), { httpHeader: "X-Name" }) };

function frame(headers, body = "") {
  const typed = Object.entries(headers).map(([name, value]) => [`:${name}`, { type: "string", value }]);
  return encodeMessage({ headers: Object.fromEntries(typed), body: bytes(body) });
}
const event = (type, body) => frame({ "message-type": "event", "event-type": type }, body);
const tick = (n) => event("tick", `{"n":${n}}`);
const receive = async (...frames) =>
  (await call({ output: members, reply: { body: Buffer.concat(frames) } })).result.events;

async function drain(events) {
  const seen = [];
  try {
    for await (const each of events) seen.push(each);
  } catch (error) {
    return { seen, error };
  }
  return { seen };
}

test.each(ALL.filter((protocol) => protocol !== awsQuery && protocol !== ec2Query))(
  "$name carries events and initial messages both ways",
  async (protocol) => {
    const sent = [{ tick: { n: 1, id: 2n ** 62n } }, { raw: { data: bytes("\0") } }, { raw: { data: bytes("") } }];
    async function* echo(frames) {
      for await (const each of frames) {
        const message = decodeMessage(each);
        const isInitial = message.headers[":event-type"]?.value === "initial-request";
        yield isInitial
          ? encodeMessage({
              ...message,
              headers: { ...message.headers, ":event-type": { type: "string", value: "initial-response" } },
            })
          : each;
      }
    }
    const value = { name: "n", events: [...sent, { failed: { message: "m" } }] };
    const { result } = await call({
      protocol,
      input: withName,
      output: withName,
      value,
      reply: ({ headers, body }) => ({ headers, body: echo(body) }),
    });
    const { seen, error } = await drain(result.events);
    expect([result.name, seen]).toEqual(["n", sent]);
    expect([ServiceError.is(error, Failed), error.message, error.$fault]).toEqual([true, "m", "server"]);
  },
);

test("an unknown event arrives as $unknown, and the stream goes on", async () => {
  expect(await drain(await receive(event("new", '{"a":1}'), event("binary", "<>"), tick(1)))).toEqual({
    seen: [{ $unknown: ["new", { a: 1 }] }, { $unknown: ["binary", bytes("<>")] }, { tick: { n: 1 } }],
  });
});

test.each([
  [frame({ "message-type": "error", "error-code": "Oops", "error-message": "m" }), { name: "Oops", message: "m" }],
  [
    frame({ "message-type": "exception", "exception-type": "newer" }, '{"Message":"m"}'),
    { name: "newer", message: "m" },
  ],
  [frame({ "message-type": "exception", "exception-type": "failed" }, "plain"), { name: "Failed", message: "plain" }],
  [event("tick", '{"n":"x"}'), { name: "SerdeError", path: ["tick", "n"], $metadata: { httpStatusCode: 200 } }],
  [tick(2).subarray(0, 20), { name: "SerdeError" }],
])("events before a fault are delivered, then it throws (%#)", async (fault, expected) => {
  const events = await receive(tick(1), fault);
  expect(await drain(events)).toMatchObject({ seen: [{ tick: { n: 1 } }], error: expected });
  expect(await drain(events)).toEqual({ seen: [] });
});

test("the reader shows in the stack of an exception that it waited for", async () => {
  const body = new PassThrough();
  const reading = drain((await call({ output: members, reply: { body } })).result.events);
  body.end(frame({ "message-type": "exception", "exception-type": "failed" }, "{}"));
  expect((await reading).error.stack).toContain("events.test.ts");
});

describe("an initial response", () => {
  test("is not awaited where the output has only the stream, and is skipped when it comes", async () => {
    const body = new PassThrough();
    const { result } = await call({ protocol: awsJson1_1, output: members, reply: { body } });
    body.end(Buffer.concat([event("initial-response", "{}"), tick(1)]));
    expect(await drain(result.events)).toEqual({ seen: [{ tick: { n: 1 } }] });
  });

  test("may be left out without losing the first event", async () => {
    const { result } = await call({ protocol: awsJson1_1, output: withName, reply: { body: tick(1) } });
    expect([result.name, await drain(result.events)]).toEqual([undefined, { seen: [{ tick: { n: 1 } }] }]);
  });
});

test("reads that overlap get the events in order", async () => {
  const body = new PassThrough();
  const events = (await call({ output: members, reply: { body } })).result.events[Symbol.asyncIterator]();
  const reads = Promise.all([events.next(), events.next(), events.next()]);
  body.end(Buffer.concat([tick(1), tick(2)]));
  expect((await reads).map(({ value }) => value?.tick.n)).toEqual([1, 2, undefined]);
});

test.each(["break", "destroy"])("%s closes the body and the input", async (how) => {
  const source = { next: () => new Promise(() => {}), return: jest.fn() };
  const body = new PassThrough();
  body.write(tick(1));
  const value = { events: { [Symbol.asyncIterator]: () => source } };
  const { result, client } = await call({
    protocol: restJson1,
    input: members,
    output: members,
    value,
    reply: { body },
  });
  const events = result.events[Symbol.asyncIterator]();
  await events.next();
  expect(source.return).not.toHaveBeenCalled();
  const waiting = events.next();
  if (how === "break") {
    await events.return();
    expect((await waiting).done).toBe(true);
  } else {
    client.destroy();
    expect((await failureOf(waiting)).name).toBe("AbortError");
  }
  expect([body.destroyed, source.return.mock.calls.length]).toEqual([true, 1]);
});

test("an input event that cannot be written names its member", async () => {
  const consume = async ({ body }) => {
    for await (const each of body) text(each);
    return {};
  };
  const { error } = await call({ input: members, value: { events: [{ tick: { n: "1" } }] }, reply: consume });
  expect(error.message).toBe("Events.tick.n: expected an integer, got a string");
});

test("an exception that echoes sensitive input does not show it", async () => {
  const body = frame({ "message-type": "exception", "exception-type": "failed" }, '{"message":"bad hunter2"}');
  const input = { key: s.member(s.string(), { sensitive: true }) };
  const { result } = await call({ input, output: members, value: { key: "hunter2" }, reply: { body } });
  expect(inspect((await drain(result.events)).error)).not.toContain("hunter2");
});

test("after destroy, events that had arrived are not given out", async () => {
  const body = new PassThrough();
  body.write(Buffer.concat([tick(1), tick(2)]));
  const { result, client } = await call({ output: members, reply: { body } });
  await result.events.next();
  client.destroy();
  expect(await drain(result.events)).toMatchObject({ seen: [], error: { name: "AbortError" } });
});
