// Where node:http and node:http2, left as they come, would not do what `listen` promises.
import { once } from "node:events";
import { connect } from "node:net";
import { buffer } from "node:stream/consumers";
import { s } from "swage";
import { awsJson1_1 } from "swage/protocols";
import { createServer } from "swage/server";
import { depot, HANDLERS, pause, service, VERSIONS } from "./behaviour-support";

const LARGE = Buffer.alloc(24_000_000);

async function unreadDownload(version: string) {
  const server = await depot(version, { fetch: () => ({ data: LARGE }) });
  const { upload, head } = server.open("GET", "/blob");
  upload.end();
  return { ...server, body: (await head).body };
}

test("a large response does not cost the other calls of its HTTP/2 connection", async () => {
  expect((await (await unreadDownload("HTTP/2")).check({ name: "beside" })).json.name).toBe("beside");
});

test.each(VERSIONS)("closing lets a large response finish over %s", async (version) => {
  const { close, body } = await unreadDownload(version);
  const closed = close({ graceMillis: 60_000 });
  await pause(20);
  expect((await buffer(body)).length).toBe(LARGE.length);
  await closed;
});

test("closing does not wait for an idle HTTP/2 caller to agree", async () => {
  const { url, close } = await depot("HTTP/1.1");
  const socket = connect({ port: Number(new URL(url).port), host: "127.0.0.1", allowHalfOpen: true });
  socket.write("PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n");
  await once(socket, "data");
  expect(await Promise.race([close({ graceMillis: 60_000 }), pause(3000).then(() => "open")])).toBeUndefined();
  socket.destroy();
});

test.each(VERSIONS)("an initial request that does not come gets a 408 over %s", async (version) => {
  const lines = s.union("t#Lines", { line: s.structure("t#Line", {}) }, { streaming: true });
  const Talk = s.operation("t#Talk", { input: s.structure("t#TalkInput", { room: s.string(), lines }) });
  const chat = s.service("t#Chat", { protocol: awsJson1_1, operations: { Talk } });
  const { open } = await depot(version, { talk() {} }, { limits: { requestMillis: 100 } }, chat);
  const headers = { "x-amz-target": "Chat.Talk", "content-type": "application/vnd.amazon.eventstream" };
  const { upload, head } = open("POST", "/", headers);
  upload.write(Uint8Array.of(0));
  expect(await Promise.race([head, pause(3000)])).toMatchObject({ status: 408 });
});

test("closing does not wait for a TLS handshake", async () => {
  const { url, close } = await createServer(service, HANDLERS).listen({ tls: {} });
  const socket = connect(Number(new URL(url).port), "127.0.0.1").on("error", () => {});
  await once(socket, "connect");
  await pause(20);
  expect(await Promise.race([close({ graceMillis: 60_000 }), pause(3000).then(() => "open")])).toBeUndefined();
  socket.destroy();
});
