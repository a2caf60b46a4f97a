import { ServiceError } from "@swage/bindings";
import { fakeClient, paginate, waitUntil } from "@swage/client";
import { s } from "@swage/schema";
import { failureOf } from "../../../../test-support/in-memory";

const Gone = s.structure("t#Gone", {}, { error: "client" });
const List = s.operation("t#List", {
  input: s.structure("t#ListInput", { from: s.document(), size: s.integer() }),
  traits: { paginated: { items: "page.items" } },
});
const stateIs = (state, expected) => ({
  state,
  matcher: {
    output: {
      path: "parts[].state",
      expected,
      comparator: state === "success" ? "allStringEquals" : "anyStringEquals",
    },
  },
});
const Describe = s.operation("t#Describe", {
  input: s.structure("t#DescribeInput", { count: s.integer() }),
  traits: {
    waitable: {
      Ready: {
        acceptors: [
          stateIs("success", "up"),
          stateIs("failure", "broken"),
          { state: "retry", matcher: { errorType: "t#Gone" } },
        ],
      },
      Deleted: { acceptors: [{ state: "success", matcher: { errorType: "Gone" } }] },
      Full: {
        acceptors: [
          {
            state: "success",
            matcher: {
              inputOutput: {
                path: "length(output.parts) == input.count",
                expected: "true",
                comparator: "booleanEquals",
              },
            },
          },
        ],
      },
    },
  },
});
const service = s.service("t#S", {
  operations: { List, Describe },
  traits: { paginated: { inputToken: "from", outputToken: "page.next", pageSize: "size" } },
});

const inTurn =
  (...answers) =>
  () => {
    const answer = answers.length > 1 ? answers.shift() : answers[0];
    if (answer instanceof Error) throw answer;
    return answer;
  };

async function all(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

describe("paginate", () => {
  const page = (items, next) => ({ page: { items, next } });

  test("follows tokens with the service's settings, past empty pages", async () => {
    const client = fakeClient(service, { list: inTurn(page([1, 2], "a"), page(undefined, "b"), page([3], "")) });
    expect(await all(paginate(client, List, Object.freeze({}), { pageSize: 2 }).items())).toEqual([1, 2, 3]);
    expect(client.$calls.map((call) => call.input)).toEqual([
      { size: 2 },
      { size: 2, from: "a" },
      { size: 2, from: "b" },
    ]);
  });

  test("stops on a token that comes twice in a row, by content", async () => {
    const client = fakeClient(service, { list: inTurn(page([], { a: 1, b: 2 }), page([], { b: 2, a: 1 })) });
    expect(await all(paginate(client, List))).toHaveLength(2);
  });

  test("goes on past a token that came earlier, and if asked to, past one that repeats", async () => {
    const pagesOf = (tokens, options?) =>
      all(paginate(fakeClient(service, { list: inTurn(...tokens.map((next) => page([], next))) }), List, {}, options));
    expect(await pagesOf(["A", "B", "A", undefined])).toHaveLength(4);
    expect(await pagesOf(["A", "A", "A", undefined], { stopOnSameToken: false })).toHaveLength(4);
  });

  test("stops at a page that says it is not truncated, unless that may have been filled in", async () => {
    const answers = () => [{ ...page([], "2"), IsTruncated: true }, { ...page([], "0"), IsTruncated: false }, page([])];
    expect(await all(paginate(fakeClient(service, { list: inTurn(...answers()) }), List))).toHaveLength(2);
    const Filled = { ...List, output: s.structure("t#Filled", { IsTruncated: s.required(s.boolean()) }) };
    expect(await all(paginate(fakeClient(service, { list: inTurn(...answers()) }), Filled))).toHaveLength(3);
  });

  test("gives a map's entries as items", async () => {
    expect(await all(paginate(fakeClient(service, { list: page({ k: "v" }) }), List).items())).toEqual([["k", "v"]]);
  });

  test("refuses an operation that is not paginated", () => {
    expect(() => paginate(fakeClient(service, {}), Describe)).toThrow("Describe is not paginated");
  });
});

describe("waitUntil", () => {
  const gone = new ServiceError({ schema: Gone });
  const parts = (...states) => ({ parts: states.map((state) => ({ state })) });
  const wait = (name, answers, options = {}) =>
    waitUntil(
      fakeClient(service, { describe: inTurn(...answers) }),
      Describe,
      name,
      { count: 2 },
      { maxWait: 5000, minDelay: 1, maxDelay: 2, ...options },
    );

  test("polls until an acceptor succeeds", async () => {
    expect(await wait("Ready", [gone, parts(), parts("up", "down"), parts("up", "up")])).toMatchObject({
      attempts: 4,
      output: parts("up", "up"),
    });
    expect(await wait("Deleted", [parts(), gone])).toEqual({ attempts: 2, error: gone });
    expect((await wait("Full", [{}, parts("a"), parts("a", "b")])).attempts).toBe(3);
  });

  test("fails on a failure state, or an error that no acceptor takes", async () => {
    expect(await failureOf(wait("Ready", [parts("up", "broken")]))).toMatchObject({
      name: "WaiterError",
      result: { attempts: 1 },
    });
    expect(await failureOf(wait("Full", [gone]))).toBe(gone);
  });

  test("ends at maxWait and on abort", async () => {
    expect((await failureOf(wait("Ready", [parts()], { maxWait: 20 }))).name).toBe("TimeoutError");
    const slow = { minDelay: 4000, maxDelay: 4000, abortSignal: AbortSignal.timeout(20) };
    expect((await failureOf(wait("Ready", [parts()], slow))).name).toBe("AbortError");
  });

  test("names the waiters that there are", async () => {
    await expect(wait("Redy", [])).rejects.toThrow('Describe has no waiter "Redy". It has Ready, Deleted, Full');
  });
});

test("a fake refuses bad input, and calls and handlers that do not belong", async () => {
  const client = fakeClient(service, { list: {} });
  await expect(client.list({ size: "1" })).rejects.toThrow("ListInput.size: must be a number");
  await expect(client.describe()).rejects.toThrow('The fake S has no handler "describe"');
  expect(() => fakeClient(service, { lst: {} })).toThrow('no operation for the handler "lst"');
});
