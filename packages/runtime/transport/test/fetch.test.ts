import { fetchTransport, HttpRequest, isConnectionError } from "@swage/transport";
import { failureOf, stalledSource, textOf } from "./support";

function sendWith(fetch, request = {}, options = {}) {
  const base = { method: "PUT", protocol: "https:", hostname: "example.test", path: "/", headers: {} };
  return fetchTransport(fetch).handle(new HttpRequest({ ...base, ...request }), options);
}

async function expectRefusal(message, request, options?) {
  const fetch = jest.fn();
  const error = await failureOf(sendWith(fetch, request, options));
  expect(error.message).toMatch(message);
  expect(isConnectionError(error)).toBe(false);
  expect(fetch).not.toHaveBeenCalled();
}

afterEach(() => jest.restoreAllMocks());

test.each(["/a/../b", "/a/./b", "/a/%2E%2e/b", "/a/.", "/a\\b"])("the path %s is refused", (path) =>
  expectRefusal(/rewrite the path/, { path }),
);

test("duplex is refused", () => expectRefusal(/duplex/, { body: stalledSource() }, { duplex: true }));
test("a body on GET is refused", () => expectRefusal(/GET or HEAD/, { method: "GET", body: "a" }));
test("another host is refused", () => expectRefusal(/host header/, { headers: { host: "other.test" } }));

describe("in a browser", () => {
  const Real = Request;
  beforeEach(() => {
    // It drops forbidden headers, and turns a stream into text.
    jest.spyOn(globalThis, "Request").mockImplementation((url, { headers = [], body, method }) => {
      const allowed = headers.filter(([name]) => !/^(cookie|content-length|user-agent)$/.test(name));
      return new Real(url, { method, headers: allowed, body: body && `${body}` });
    });
  });

  test("a forbidden header is refused", () => expectRefusal(/header cookie/, { headers: { Cookie: "a=1" } }));
  test("a streamed body is refused", () => expectRefusal(/cannot stream/, { body: stalledSource() }));

  test("headers that fetch sets itself are no obstacle", async () => {
    const headers = { host: "example.test", "content-length": "1", "user-agent": "x" };
    const { response } = await sendWith(async () => new Response("ok"), { headers, body: "a" });
    expect(await textOf(response)).toBe("ok");
  });

  test("a hidden redirect is an error", async () => {
    await expect(sendWith(async () => ({ type: "opaqueredirect", status: 0 }))).rejects.toThrow(/redirect/);
  });

  test("a failed fetch is a connection error", async () => {
    const error = await failureOf(sendWith(() => Promise.reject(new TypeError("Failed to fetch"))));
    expect(isConnectionError(error)).toBe(true);
  });
});

test("a custom fetch's own error is passed on", async () => {
  const error = new Error("no mock for this");
  await expect(sendWith(() => Promise.reject(error))).rejects.toBe(error);
});

test("a fetch that ignores its signal still times out", async () => {
  await expect(sendWith(() => new Promise(() => {}), {}, { idleTimeout: 10 })).rejects.toThrow(/timeouts\.idle/);
});

describe("a Response with no body stream, as in React Native", () => {
  const bare = (rest) => async () => ({ status: 200, headers: new Headers(), type: "default", ...rest });

  test.each([undefined, null])("is read whole (body: %s)", async (body) => {
    const { response } = await sendWith(bare({ body, arrayBuffer: () => new Response("héllo").arrayBuffer() }));
    expect(await textOf(response)).toBe("héllo");
  });

  test("is read from the Blob that a handler makes of it", async () => {
    const body = Object.assign(new Blob(["héllo"]), { stream: undefined });
    expect(await textOf({ body })).toBe("héllo");
  });

  test("fails if it cannot be read", async () => {
    const { response } = await sendWith(bare({ arrayBuffer: () => Promise.reject(new Error("no reader")) }));
    await expect(textOf(response)).rejects.toThrow(/no reader/);
    await expect(sendWith(bare({}))).rejects.toThrow(/expected the body/);
  });
});
