import { createServer } from "node:http2";
import { connect, overHttp1, overHttp2, overUndici, POOLS, sleep } from "./support";

const IDLE = { idleTimeout: 250 };

/** Does something every 40 ms, for twice the idle timeout. */
async function keepAt(sign) {
  for (let i = 0; i < 13; i++) sign(await sleep(40));
}

test.each([
  ["HTTP/1.1", overHttp1, (response) => response.writeProcessing()],
  ["undici", overUndici, (response) => response.writeProcessing()],
  ["HTTP/2", overHttp2, (response) => response.stream.additionalHeaders({ ":status": 102 })],
  ["HTTP/2, as pings,", overHttp2, (response) => response.stream.session.ping(() => {})],
])("over %s interim answers keep a call alive", async (_, over, sign) => {
  const { text } = await over((_, response) => keepAt(() => sign(response)).then(() => response.end("ok")));
  expect(await Promise.all([text({}, IDLE), text({}, IDLE)])).toEqual(["ok", "ok"]);
});

test("so does an HTTP/2 server that takes an upload a little at a time", async () => {
  const server = createServer({ settings: { initialWindowSize: 1000 } }, async (request, response) => {
    request.on("readable", () => {});
    await keepAt(() => request.stream.read());
    response.end("ok");
  });
  const { text } = await connect(server, { options: { http2: "required" } });
  expect(await text({ body: new Uint8Array(2_000_000) }, IDLE)).toBe("ok");
});

test("another stream's bytes do not keep a silent one alive", async () => {
  const { text } = await overHttp2((request, response) => request.url === "/" && response.end());
  let failure: Error | undefined;
  text({ path: "/silent" }, IDLE).catch((error) => (failure = error));
  for (let i = 0; i < 200 && !failure; i++) await sleep(10, await text());
  expect(failure?.message).toMatch(/timeouts\.idle/);
});

describe.each(POOLS)("with %s", (_, { overHttp1, overTcp }) => {
  test("headers that trickle keep a call alive", async () => {
    const { text } = await overTcp((socket) =>
      socket.once("data", async () => {
        socket.write("HTTP/1.1 200 OK\r\nx-slow: ");
        await keepAt(() => socket.write("."));
        socket.end("\r\n\r\nok");
      }),
    );
    expect(await text({}, IDLE)).toBe("ok");
  });

  test("an answer that came while the process was held up is read, not timed out", async () => {
    const { text } = await overHttp1((_, response) => {
      response.end("ok");
      setImmediate(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400));
    });
    expect(await text({}, IDLE)).toBe("ok");
  });
});
