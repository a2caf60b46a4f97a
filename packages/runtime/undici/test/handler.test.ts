import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { createServer as createHttp2Server } from "node:http2";
import { isConnectionError } from "@swage/transport";
import { undiciHandler } from "@swage/undici";
import { Agent } from "undici";
import { connect, echo, failureOf, overTcp, overUndici, sleep, textOf } from "../../transport/test/support";

const answering = (answer, then = "end") =>
  overTcp((socket) => socket.once("data", () => socket[then](answer)), { create: undiciHandler });

test("requests go through undici, on one connection even after a HEAD", async () => {
  const methods = [];
  const note = ({ request }) => methods.push(request.method);
  const { text, seen } = await overUndici((_, response) => response.writeHead(200, { "content-length": 2 }).end("ok"));
  subscribe("undici:request:create", note);
  const texts = [await text({ method: "HEAD" }), await text({ method: "DELETE", body: "x" }), await text()];
  unsubscribe("undici:request:create", note);
  expect([texts, methods, seen.connections]).toEqual([["", "ok", "ok"], ["HEAD", "DELETE", "GET"], 1]);
});

test("a length of 0, which may have been signed, is sent with any method", async () => {
  const { text } = await overUndici((request, response) => response.end(request.headers["content-length"]));
  for (const method of ["GET", "DELETE", "PUT"]) {
    expect(await text({ method, headers: { "content-length": "0" } })).toBe("0");
  }
});

test("a request that asks for HTTP/2 gets it", async () => {
  const server = createHttp2Server((request, response) => response.end(request.httpVersion));
  const { text } = await connect(server, { create: undiciHandler });
  expect(await text({}, { http2: "required", duplex: true })).toBe("2.0");
});

test("headers and trailers come as Node would give them", async () => {
  const head = "HTTP/1.1 200 Fine\r\nA: 1 \t\r\na: 2\r\nconstructor: 3\r\nempty:\r\ntransfer-encoding: chunked\r\n\r\n";
  const response = await (await answering(`${head}2\r\nok\r\n0\r\nSum: 4\r\n\r\n`)).send();
  expect(await textOf(response)).toBe("ok");
  expect(response).toMatchObject({
    reason: "Fine",
    headers: { a: "1, 2", constructor: "3", empty: "" },
    trailers: { sum: "4" },
  });
});

test("chunks that are cut off fail, also on a connection that was to be closed", async () => {
  const { text } = await answering(
    "HTTP/1.1 200 OK\r\nconnection: close\r\ntransfer-encoding: chunked\r\n\r\n1\r\na\r\n",
  );
  expect(isConnectionError(await failureOf(text()))).toBe(true);
});

test.each(["content-length: 70000", "content-length: 70000\r\nconnection: close", "connection: close"])(
  "a whole body waits for a slow reader after the server has closed (%j)",
  async (framing) => {
    const response = await (await answering(`HTTP/1.1 200 OK\r\n${framing}\r\n\r\n${"a".repeat(70_000)}`)).send();
    expect(await textOf(await sleep(50, response))).toHaveLength(70_000);
  },
);

test("a dispatcher outlives destroy(), and no call goes around it", async () => {
  const dispatcher = new Agent();
  const { text, transport, seen } = await overUndici(echo, { dispatcher });
  await expect(text({}, { duplex: true })).rejects.toThrow(/needs HTTP\/2.*"dispatcher"/);
  expect(seen.connections).toBe(0);
  transport.destroy();
  expect(await text({ body: "a", headers: { expect: "100-continue" } }, { http2: "preferred" })).toBe("a");
  await dispatcher.destroy();
  await expect(text()).rejects.toMatchObject({ code: "UND_ERR_DESTROYED" });
});

test.each([
  [{ connections: 1 }, /Unknown undiciHandler option "connections".*maxSockets/],
  [{ maxSockets: 0 }, /at least 1/],
  [{ timeouts: { idle: -1 } }, /"idle" must be a positive/],
  [{ dispatcher: {} }, /a dispatcher of undici/],
  [{ dispatcher: new Agent(), tls: {} }, /set it on the dispatcher/],
])("options that could not take effect are refused (%#)", (options, message) => {
  expect(() => undiciHandler(options)).toThrow(message);
});
