import { Agent as HttpAgent } from "node:http";
import { constants, createSecureServer, createServer } from "node:http2";
import { Agent, createServer as createTlsServer } from "node:https";
import { connect as connectTcp } from "node:net";
import { isConnectionError, isUnsent } from "@swage/transport";
import { selfSigned } from "./certificate";
import { connect, failureOf, overHttp1, stalledSource } from "./support";

const identity = selfSigned();
const tls = { ca: identity.cert };
const preferred = { protocol: "https:", transport: { tls }, options: { http2: "preferred" } };
const POST = { method: "POST", body: "work" };
const version = (request, response) => response.end(request.httpVersion);
const bothVersions = (listener, settings?) =>
  createSecureServer({ ...identity, allowHTTP1: true, ...settings }, listener);

describe("an agent", () => {
  test("carries HTTP/2 with its own TLS settings, beside its HTTP/1.1 sockets", async () => {
    const agent = new Agent({ ...tls, keepAlive: true });
    const { text } = await connect(bothVersions(version), { protocol: "https:", transport: { agent } });
    expect([await text(), await text({}, { http2: "required" }), await text()]).toEqual(["1.1", "2.0", "1.1"]);
    agent.destroy();
  });

  test("decides where HTTP/2 connects, as a proxy does", async () => {
    const agent = new HttpAgent();
    const direct = await connect(createServer(version), { transport: { agent } });
    const proxy = await connect(createServer((_, response) => response.end("proxied")));
    agent.createConnection = (_, done) => void setImmediate(() => done(null, connectTcp(proxy.port, "127.0.0.1")));
    expect(await direct.text(POST, { duplex: true })).toBe("proxied");
    expect(direct.seen.connections).toBe(0);
  });

  test("that fails fails the call, and the next asks it again", async () => {
    const agent = new HttpAgent();
    const { text } = await connect(createServer(version), { transport: { agent }, options: { http2: "required" } });
    const refusal = new Error("the proxy refused");
    jest.spyOn(agent, "createConnection").mockImplementationOnce((_, done) => void done(refusal));
    expect(await failureOf(text())).toBe(refusal);
    expect(await text()).toBe("2.0");
  });

  test("that leads to HTTP/1.1 alone is used for that, or named in the refusal", async () => {
    const { text } = await overHttp1(version, { agent: new HttpAgent() });
    expect(await text({}, { http2: "required" })).toBe("1.1");
    await expect(text({}, { duplex: true })).rejects.toThrow(/needs HTTP\/2.*"agent"/);
  });
});

describe.each([
  ["a reset", (stream) => stream.close(constants.NGHTTP2_HTTP_1_1_REQUIRED)],
  ["GOAWAY", (stream) => stream.session.goaway(constants.NGHTTP2_HTTP_1_1_REQUIRED)],
])("HTTP_1_1_REQUIRED in %s", (_, refuse) => {
  const start = () =>
    connect(
      bothVersions((request, response) => (request.stream ? refuse(request.stream) : version(request, response))),
      preferred,
    );

  test("sends the request over HTTP/1.1, and is remembered", async () => {
    const { text, seen } = await start();
    expect([await text(POST), await text(POST), seen.connections]).toEqual(["1.1", "1.1", 2]);
  });

  test("fails a spent stream so that a new one may follow", async () => {
    const { text } = await start();
    const error = await failureOf(text({ body: stalledSource("abc") }));
    expect([isConnectionError(error), isUnsent(error)]).toEqual([true, true]);
    expect(await text({ body: stalledSource("abc") })).toBe("1.1");
  });

  test("refuses a request that cannot do without HTTP/2", async () => {
    const { text } = await start();
    await expect(text(POST, { http2: "required", duplex: true })).rejects.toThrow(/needs HTTP\/2/);
  });
});

test.each([
  ["refuses the protocols on offer", ["http/1.0"]],
  ["agrees to HTTP/2 and does not speak it", ["h2"]],
])("a TLS server that %s gets HTTP/1.1", async (_, ALPNProtocols) => {
  const { text } = await connect(createTlsServer({ ...identity, ALPNProtocols }, version), preferred);
  expect(await text(POST)).toBe("1.1");
});

test("the host header names the TLS server, as over HTTP/1.1", async () => {
  const server = bothVersions((request, response) => response.end(`${request.socket.servername}`));
  const transport = { tls: { ...tls, checkServerIdentity() {} } };
  const { text } = await connect(server, { ...preferred, transport });
  const headers = { host: "shop.test:8443" };
  expect([await text({ headers }), await text({ headers }, { http2: undefined })]).toEqual(["shop.test", "shop.test"]);
});

test("a response may have hundreds of headers", async () => {
  const headers = Object.fromEntries(Array.from({ length: 300 }, (_, i) => [`x-meta-${i}`, `${i}`]));
  const server = bothVersions((_, response) => response.writeHead(200, headers).end());
  const { send } = await connect(server, preferred);
  expect((await send()).headers).toMatchObject(headers);
});
