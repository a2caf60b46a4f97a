import { brotliCompressSync, deflateSync, gzipSync } from "node:zlib";
import { DynamoDBClient, ListTablesCommand } from "@aws-sdk/client-dynamodb";
import { NodeHttpHandler } from "@smithy/node-http-handler";
import { s } from "swage";
import { AwsJson1_0Protocol } from "swage/aws-sdk";
import { restJson1 } from "swage/protocols";
import { undiciHandler } from "swage/undici";
import { decompress } from "../../packages/runtime/transport/src/gzip";
import { bytes, failureOf } from "../../test-support/in-memory";
import { credentials, serve } from "../../test-support/server";
import { clientOf, served } from "./support";

const JSON_TEXT = '{"id":"ok"}';
const answering =
  (body, encoding = "gzip", status = 200, headers = {}) =>
  (_, response) =>
    response.writeHead(status, { "content-encoding": encoding, "content-length": body.length, ...headers }).end(body);

describe.each([
  ["node:http", {}],
  ["fetch", { fetch }],
  ["undici", { requestHandler: undiciHandler() }],
  ["the AWS SDK's handler", { requestHandler: new NodeHttpHandler() }],
])("over %s", (name, transport) => {
  const clientFor = async (listener, options?, service?) =>
    clientOf(await serve(listener), { ...transport, maxAttempts: 1, ...options }, service);

  test.each([
    ["gzip", gzipSync],
    ["GZIP", gzipSync],
    ["deflate", deflateSync],
    ["br", brotliCompressSync],
    ["identity", Buffer.from],
  ])("a reply in %s is read", async (encoding, compress) => {
    const client = await clientFor(answering(compress(JSON_TEXT), encoding));
    expect((await client.putItem({ id: "a" })).id).toBe("ok");
  });

  test("an error in gzip is read, also that of a streaming call", async () => {
    const client = await clientFor(
      answering(gzipSync('{"message":"gone"}'), "gzip", 404, { "x-amzn-errortype": "NoSuchItem" }),
    );
    expect(await failureOf(client.putItem({ id: "a" }))).toMatchObject({ name: "NoSuchItem", message: "gone" });
    expect((await failureOf(client.transfer({}))).message).toContain("gone");
  });

  test.each([200, 400])("the body limit holds for what a %i decodes to", async (status) => {
    const bomb = gzipSync(" ".repeat(2_000_000));
    const client = await clientFor(answering(bomb, "gzip", status), { limits: { bodyBytes: 100_000 } });
    expect(await failureOf(client.putItem({ id: "a" }))).toMatchObject({ name: "SerdeError", limit: "bodyBytes" });
  });

  test("a blob that is itself gzip is decoded once", async () => {
    const output = s.structure("example#Output", { data: s.member(s.blob(), { httpPayload: true }) });
    const Get = s.operation("example#Get", { output, traits: { http: { method: "GET", uri: "/" } } });
    const archive = gzipSync("inner");
    const client = await clientFor(
      answering(gzipSync(archive)),
      {},
      s.service("example#Store", { protocol: restJson1 }),
    );
    expect((await client.send(Get, {})).data).toEqual(new Uint8Array(archive));
  });

  test("a streamed blob is as stored, or refused", async () => {
    const stored = gzipSync("data");
    const call = (await clientFor(answering(stored))).transfer({});
    if (name === "fetch") await expect(call).rejects.toThrow(/would decompress/);
    else expect(await (await call).body.transformToByteArray()).toEqual(new Uint8Array(stored));
  });
});

test("broken gzip is a SerdeError, and under an error's status that error", async () => {
  const cut = gzipSync(JSON_TEXT).subarray(0, 15);
  const failureFor = async (status) =>
    failureOf(clientOf(await serve(answering(cut, "gzip", status))).putItem({ id: "a" }));
  expect(await failureFor(200)).toMatchObject({
    message: expect.stringContaining("not valid gzip"),
    $metadata: { httpStatusCode: 200 },
  });
  expect((await failureFor(403)).name).toBe("Forbidden");
});

test("the drop-in reads a reply in gzip", async () => {
  const { endpoint } = await served(answering(gzipSync('{"TableNames":["a"]}')));
  const client = new DynamoDBClient({ endpoint, region: "eu-west-1", credentials, protocol: AwsJson1_0Protocol });
  expect((await client.send(new ListTablesCommand({}))).TableNames).toEqual(["a"]);
});

test("off Node, gzip is decoded within the limit", async () => {
  const zipped = gzipSync(JSON_TEXT);
  const tooLarge = () => Object.assign(new RangeError("too large"), { limit: "bodyBytes" });
  expect(await decompress(zipped, "gzip", 11, tooLarge)).toEqual(bytes(JSON_TEXT));
  await expect(decompress(zipped, "gzip", 10, tooLarge)).rejects.toThrow("too large");
  await expect(decompress(zipped.subarray(0, 15), "gzip", 11, tooLarge)).rejects.toThrow("not valid gzip");
});
