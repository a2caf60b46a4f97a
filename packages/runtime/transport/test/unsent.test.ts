import { constants, createServer } from "node:http2";
import { isUnsent } from "@swage/transport";
import { connect, echo, failureOf, overFetch, overHttp1, overHttp2, overUndici, POOLS, stalledSource } from "./support";

const POST = { method: "POST", body: "work" };
const unsent = async (call) => isUnsent(await failureOf(call));

describe.each([
  ["HTTP/1.1", overHttp1],
  ["HTTP/2", overHttp2],
  ["fetch", overFetch],
  ["undici", overUndici],
])("over %s", (_, over) => {
  test("a refused connection has sent nothing", async () => {
    const { send, close } = await over(echo);
    await close();
    expect(await unsent(send(POST))).toBe(true);
  });

  test.each([
    ["a reset", (response) => response.destroy()],
    ["silence", () => {}],
    ["a cut-off body", (response) => response.write("half", () => response.destroy(new Error()))],
  ])("after %s, the server may have acted", async (_, fault) => {
    const { text } = await over((_, response) => fault(response.on("error", () => {})));
    expect(await unsent(text(POST, { idleTimeout: 100 }))).toBe(false);
  });
});

test("a refused HTTP/2 stream was not acted on", async () => {
  const server = createServer().on("stream", (stream) =>
    stream.on("error", () => {}).close(constants.NGHTTP2_REFUSED_STREAM),
  );
  const { send } = await connect(server);
  expect(await unsent(send({ ...POST, body: stalledSource("abc") }, { http2: "required" }))).toBe(true);
});

test.each([
  [{ code: "ENOTFOUND" }, true],
  [{ code: "ETIMEDOUT", syscall: "connect" }, true],
  [{ code: "ETIMEDOUT", syscall: "read" }, false],
  [{ code: "ETIMEDOUT", errors: [{ syscall: "connect" }, { code: "ECONNREFUSED" }] }, true],
  [{ name: "TypeError", cause: { code: "UND_ERR_CONNECT_TIMEOUT" } }, true],
  [{ name: "TypeError", message: "Failed to fetch" }, false],
  [{ code: "ECONNRESET" }, false],
])("another transport's error %j is unsent: %s", (error, expected) => {
  expect(isUnsent(error)).toBe(expected);
});

describe.each(POOLS)("with %s", (_, { overHttp1, overTcp }) => {
  test.each([undefined, "required"])("a handshake that fails has sent nothing (http2: %s)", async (http2) => {
    const stalled = await overTcp((socket) => socket.resume(), { protocol: "https:" });
    expect(await unsent(stalled.send(POST, { http2, connectTimeout: 30 }))).toBe(true);
    expect(await unsent(stalled.send(POST, { http2, abortSignal: AbortSignal.timeout(30) }))).toBe(true);
    const reset = await overTcp((socket) => socket.once("data", () => socket.resetAndDestroy()), {
      protocol: "https:",
    });
    expect(await unsent(reset.send(POST, { http2 }))).toBe(true);
  });

  test("a wait for the pool has sent nothing", async () => {
    const { send } = await overHttp1(() => {}, { maxSockets: 1 });
    send().catch(() => {});
    expect(await unsent(send(POST, { connectTimeout: 30 }))).toBe(true);
  });
});
