import { Readable } from "node:stream";
import { S3 } from "@aws-sdk/client-s3";
import { NodeHttpHandler } from "@smithy/node-http-handler";
import { s } from "swage";
import { s3 } from "swage/aws";
import { S3RestXmlProtocol } from "swage/aws-sdk";
import { restXml } from "swage/protocols";
import { failureOf } from "../../test-support/in-memory";
import { credentials } from "../../test-support/server";
import { clientOf, served } from "./support";

const Key = s.required(s.string(), { httpLabel: true });
const Body = s.member(s.blob("example#Body", { streaming: true }), { httpPayload: true });
const GetObject = s.operation("example#GetObject", {
  input: s.structure("example#GetObjectInput", { Key }),
  output: s.structure("example#GetObjectOutput", { Body }),
  traits: { http: { method: "GET", uri: "/{Key}" } },
});
const PutObject = s.operation("example#PutObject", {
  input: s.structure("example#PutObjectInput", {
    Key,
    Body,
    ContentLength: s.member(s.long(), { httpHeader: "Content-Length" }),
    ContentDisposition: s.member(s.string(), { httpHeader: "Content-Disposition" }),
    CacheControl: s.member(s.string(), { httpHeader: "Cache-Control" }),
  }),
  traits: { http: { method: "PUT", uri: "/{Key}" } },
});
const store = s.service("example#Store", { protocol: restXml, extensions: [s3], operations: { GetObject, PutObject } });

/** Gives "hello" with its length unless the key is "chunked", and keeps what is put. */
async function startStore() {
  const puts = [];
  const server = await served(async (request, response) => {
    const { headers, method, url } = request;
    if (method === "PUT") puts.push({ headers, body: `${Buffer.concat(await request.toArray())}` });
    else if (url.includes("chunked")) response.write("hello");
    else response.writeHead(200, { "content-length": 5, "x-amz-checksum-crc32": "NhCmhg==" }).write("hello");
    response.end();
  });
  const sdk = new S3({ endpoint: server.endpoint, region: "eu-west-1", credentials, protocol: S3RestXmlProtocol });
  return { puts, sdk, clientWith: (options?) => clientOf(server, options, store) };
}

describe("a download as an upload's body", () => {
  test.each([
    ["as it is", (body) => body],
    ["as a web stream", (body) => body.transformToWebStream()],
    ["from a function", (body) => () => body],
  ])("goes with its length, %s", async (_, wrap) => {
    const { puts, clientWith } = await startStore();
    const client = clientWith();
    await client.putObject({ Key: "b", Body: wrap((await client.getObject({ Key: "a" })).Body) });
    expect(puts).toMatchObject([{ headers: { "content-length": "5" }, body: "hello" }]);
  });

  test("goes with its length in the drop-in", async () => {
    const { puts, sdk } = await startStore();
    await sdk.putObject({ Bucket: "box", Key: "b", Body: (await sdk.getObject({ Bucket: "box", Key: "a" })).Body });
    expect(puts).toMatchObject([
      { headers: { "x-amz-decoded-content-length": "5" }, body: expect.stringContaining("hello") },
    ]);
  });

  test("of unknown length needs ContentLength", async () => {
    const { puts, clientWith } = await startStore();
    const client = clientWith();
    const copy = async (rest?) =>
      client.putObject({ Key: "b", ...(await client.getObject({ Key: "chunked" })), ...rest });
    await expect(copy()).rejects.toThrow(/set ContentLength/);
    await copy({ ContentLength: 5 });
    expect(puts).toMatchObject([{ body: "hello" }]);
  });
});

test("any stream of unknown length needs ContentLength for Amazon S3", async () => {
  const fetch = jest.fn();
  const client = (await startStore()).clientWith({ endpoint: "https://s3.eu-west-1.amazonaws.com", fetch });
  await expect(client.putObject({ Key: "b", Body: Readable.from(["x"]) })).rejects.toThrow(/set ContentLength/);
  expect(fetch).not.toHaveBeenCalled();
});

describe("header text", () => {
  const utf8 = (value) => `${Buffer.from(value, "latin1")}`;
  const HIDDEN_BREAK = "aÄ\x8dÄ\x8ax-extra: 1";

  test.each(["a\u010d\u010ax-extra: 1", "日本.pdf"])("%j arrives as it is", async (ContentDisposition) => {
    const { puts, clientWith } = await startStore();
    await clientWith().putObject({ Key: "a", Body: "x", ContentDisposition });
    expect([utf8(puts[0].headers["content-disposition"]), puts[0].headers["x-extra"]]).toEqual([
      ContentDisposition,
      undefined,
    ]);
  });

  test("through the AWS SDK's handler arrives as it is, or is refused", async () => {
    const { puts, clientWith } = await startStore();
    const client = clientWith({ requestHandler: new NodeHttpHandler() });
    for (const ContentDisposition of ["é", HIDDEN_BREAK]) {
      await expect(client.putObject({ Key: "a", Body: "x", ContentDisposition })).rejects.toThrow(/would garble/);
    }
    await client.putObject({ Key: "a", Body: "x", CacheControl: "é雨" });
    expect(puts.map(({ headers }) => utf8(headers["cache-control"]))).toEqual(["é雨"]);
  });

  test("that Node would turn into a line break is refused by the drop-in, and for any handler", async () => {
    const { puts, sdk, clientWith } = await startStore();
    const handler = new NodeHttpHandler();
    const wrapped = clientWith({ requestHandler: { handle: (...args) => handler.handle(...args) } });
    const input = { Key: "a", Body: "x", ContentDisposition: HIDDEN_BREAK };
    expect((await failureOf(sdk.putObject({ Bucket: "box", ...input }))).message).toMatch(/control character/);
    expect((await failureOf(wrapped.putObject(input))).message).toMatch(/control character/);
    expect(puts).toEqual([]);
  });
});
