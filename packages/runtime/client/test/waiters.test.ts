import { Readable } from "node:stream";
import { createClient, fakeClient, waitUntil } from "@swage/client";
import { restJson1 } from "@swage/protocols";
import { s } from "@swage/schema";
import { failureOf, replying } from "../../../../test-support/in-memory";
import { loadJmespath } from "../src/jmespath";

const Output = s.structure("t#Output", {
  left: s.integer(),
  sums: s.list("t#Sums", s.bigDecimal()),
  reasons: s.list("t#Reasons", s.string()),
  pin: s.string("t#Pin", { sensitive: true }),
});
const holds = (path, state = "success", rest = {}) => ({
  state,
  matcher: { output: { path, expected: "true", comparator: "booleanEquals" } },
  ...rest,
});

function wait(acceptors, connect, input = {}) {
  const Get = s.operation("t#Get", {
    input: s.structure("t#Input", { id: s.string() }),
    output: Output,
    traits: { http: { method: "POST", uri: "/" }, waitable: { Done: { acceptors } } },
  });
  const client = connect(s.service("t#S", { protocol: restJson1, operations: { Get } }));
  return waitUntil(client, Get, "Done", input, { maxWait: 5000, minDelay: 1, maxDelay: 1 });
}
const giving =
  (...outputs) =>
  (service) =>
    fakeClient(service, { get: () => outputs.shift() });
const sending =
  (...replies) =>
  (service) =>
    createClient(service, { endpoint: "http://t.test", maxAttempts: 1, requestHandler: replying(...replies) });

test.each([
  ["none <= `0`", null],
  ["none >= none", null],
  ["text < `9`", null],
  ["one > `0` && one < `2`", true],
  ["one <= `0`", false],
  ["items[?n < `1`].id", ["zero"]],
  ["{ low: none < `1`, high: one >= `1` }", { low: null, high: true }],
  ["map(&n > `-1`, items)", [true, null]],
  ["items[1:].id | [0] == 'bare'", true],
  ['`{"type":"Comparator","name":"LT"}`', { type: "Comparator", name: "LT" }],
])("%s is %j", async (expression, expected) => {
  const json = { one: 1, text: "1", items: [{ id: "zero", n: 0 }, { id: "bare" }] };
  expect((await loadJmespath())(json, expression)).toEqual(expected);
});

test("an absent value is not zero, and a bigDecimal is a number", async () => {
  expect((await wait([holds("left <= `0`")], giving({}, { left: 0 }))).attempts).toBe(2);
  expect((await wait([holds("sum(sums) == `10.5`")], giving({ sums: ["9"] }, { sums: ["10", "0.50"] }))).attempts).toBe(
    2,
  );
});

test("a connection's failure is an acceptor's to match, but a mistake in the input is not", async () => {
  const refused = Object.assign(new Error("refused"), { code: "ECONNREFUSED" });
  const failed = (state) => ({ state, matcher: { success: false } });
  const up = { state: "success", matcher: { success: true } };
  expect((await wait([failed("retry"), up], sending(refused, { body: "<html>" }, {}))).attempts).toBe(3);
  expect((await wait([failed("success")], sending(refused))).error).toMatchObject({
    code: "ECONNREFUSED",
    cause: refused,
  });
  expect(await failureOf(wait([up], sending(refused)))).toBe(refused);
  await expect(wait([failed("success")], sending({}), { id: 1 })).rejects.toThrow("Input.id: expected a string");
});

test.each([
  ["reasons[0]", ": disk full"],
  ["reasons", ": disk full; no quota"],
  ["pin", ": <redacted>"],
  ["none", ""],
])("a failure gives the acceptor's message, %s", async (message, ending) => {
  const output = { left: 1, reasons: ["disk full", "no quota"], pin: "1234" };
  const error = await failureOf(wait([holds("left > `0`", "failure", { message })], giving(output)));
  expect(error.message).toBe(`The waiter Done reached a failure state${ending}`);
});

test("the streams of a poll are closed, unless it is the one that is returned", async () => {
  const outputs = [2, 0, 1].map((left) => ({ left, body: Readable.from(["x"]) }));
  const [acceptors, connect] = [[holds("left == `0`"), holds("left == `1`", "failure")], giving(...outputs)];
  await wait(acceptors, connect);
  await failureOf(wait(acceptors, connect));
  expect(outputs.map(({ body }) => body.destroyed)).toEqual([true, false, true]);
});
