import { once } from "node:events";
import { connect as connectHttp2, createServer as createHttp2Server } from "node:http2";
import { get } from "node:https";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import express from "express";
import { createClient } from "swage";
import { selfSigned } from "../../packages/runtime/transport/test/certificate";
import { listen, serve } from "../../test-support/server";
import { depot, depotServer } from "./depot";

const parcel = { tag: "é😀", text: "ø", count: 2n ** 60n, meta: { a: "1" } };
const cleanUp: (() => unknown)[] = [];
afterEach(() => Promise.all(cleanUp.splice(0).map((close) => close())));

async function started(starting) {
  const running = await starting;
  cleanUp.push(running.close);
  return running.endpoint ?? running.url;
}

function clientOf(options, service = depot) {
  const client = createClient(service, { maxAttempts: 1, ...options });
  cleanUp.push(client.destroy);
  return client;
}

test("the listener serves node:http, node:http2 and Express", async () => {
  const { listener } = depotServer();
  const onlyHttp2 = { ...depot, traits: { httpVersions: { http: ["h2"] } } };
  const clients = [
    clientOf({ endpoint: await started(serve(listener)) }),
    clientOf({ endpoint: await started(listen(createHttp2Server(listener))) }, onlyHttp2 as never),
    clientOf({ endpoint: `${await started(serve(express().use("/api", listener)))}/api` }),
  ];
  for (const client of clients) expect(await client.echo(parcel)).toMatchObject(parcel);
});

test("behind a body parser, a body is used only if no digit can have been lost", async () => {
  const server = depotServer();
  const client = clientOf({ endpoint: await started(serve(express().use(express.json(), server.listener))) });
  expect(await client.echo({ count: 5 })).toMatchObject({ count: 5 });
  await expect(client.echo(parcel)).rejects.toMatchObject({ name: "InternalFailure" });
  expect(`${server.errors}`).toContain("mount the server before any body parser");
});

describe("lambda", () => {
  const server = depotServer({
    echo: (input, { request }) => ({ ...input, tag: `${request.query.get("q")} ${request.headers.cookie}` }),
  });
  const headers = { "Content-Type": "application/json" };
  const body = '{"text":"ø"}';

  test.each([
    [
      "a REST API",
      {
        httpMethod: "POST",
        path: "/echo",
        headers,
        multiValueHeaders: { Cookie: ["a=1; b=2"] },
        queryStringParameters: { q: "2" },
        multiValueQueryStringParameters: { q: ["%+", "2"] },
        body,
      },
    ],
    [
      "an HTTP API's stage",
      {
        requestContext: { http: { method: "POST" }, stage: "prod" },
        rawPath: "/prod/echo",
        rawQueryString: "q=%25%2B&q=2",
        cookies: ["a=1", "b=2"],
        headers,
        body: Buffer.from(body).toString("base64"),
        isBase64Encoded: true,
      },
    ],
  ])("answers an event of %s", async (_, event) => {
    expect(await server.lambda(event)).toMatchObject({
      statusCode: 200,
      headers: { "x-tag": "%+,2 a=1; b=2" },
      body,
      isBase64Encoded: false,
    });
  });

  test("answers 500 for a stream that fails", async () => {
    const failing = depotServer({
      store: () => ({ body: new ReadableStream({ pull: (source) => source.error(new Error("boom")) }) }),
    });
    expect((await failing.lambda({ httpMethod: "PUT", path: "/files" })).statusCode).toBe(500);
    expect(failing.errors.map(String)).toEqual(["Error: boom"]);
  });

  test("gives bytes as base64, and refuses an event that is no request", async () => {
    const event = {
      requestContext: { http: { method: "PUT" }, stage: "$default" },
      rawPath: "/files",
      body: "/wA=",
      isBase64Encoded: true,
    };
    expect(await server.lambda(event)).toMatchObject({ statusCode: 200, body: "/wA=", isBase64Encoded: true });
    await expect(server.lambda({})).rejects.toThrow("not an HTTP request");
  });
});

describe("listen", () => {
  test("serves HTTP/1.1 and HTTP/2 under TLS", async () => {
    const tls = selfSigned();
    const url = await started(depotServer().listen({ tls }));
    const [response] = await once(get(`${url}/files`, { ca: tls.cert, agent: false }), "response");
    const session = connectHttp2(url, { ca: tls.cert });
    const [headers] = await once(session.request({ ":path": "/files" }).resume(), "response");
    session.close();
    expect([response.statusCode, response.headers.allow, headers[":status"]]).toEqual([405, "PUT", 405]);
  });

  test.each([
    [408, "POST /echo HTTP/1.1\r\nhost: a\r\n"],
    [408, "POST /echo HTTP/1.1\r\nhost: a\r\ncontent-length: 5\r\n\r\n{"],
    [413, "POST /echo HTTP/1.1\r\nhost: a\r\ncontent-length: 5000000\r\n\r\n{"],
  ])("answers %i to %j, and closes the connection", async (status, start) => {
    const { port } = new URL(await started(depotServer({}, { limits: { requestMillis: 100 } }).listen()));
    const socket = connect(Number(port), "127.0.0.1");
    socket.write(start);
    expect(await text(socket)).toMatch(`HTTP/1.1 ${status} `);
  });

  test("a caller that is still sending a large body gets its 413", async () => {
    const url = await started(depotServer().listen());
    const response = await fetch(`${url}/echo`, { method: "POST", body: new Uint8Array(20_000_000) });
    expect(response.status).toBe(413);
  });
});
