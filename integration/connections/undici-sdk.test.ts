import { getEventListeners } from "node:events";
import { Readable } from "node:stream";
import { GetObjectCommand, ListObjectsV2Command, PutObjectCommand, S3Client } from "@aws-sdk/client-s3";
import { S3RestXmlProtocol } from "swage/aws-sdk";
import { undiciHandler } from "swage/undici";
import { failureOf } from "../../test-support/in-memory";
import { served } from "./support";

const OBJECT = { Bucket: "bucket", Key: "a b" };
const credentials = { accessKeyId: "AKIDMADEUP", secretAccessKey: "made-up-secret" };

describe.each([
  ["the AWS SDK", {}],
  ["the drop-in", { protocol: S3RestXmlProtocol }],
])("%s on undici", (_, settings) => {
  async function clientFor(listener, options?, more?) {
    const { endpoint } = await served(listener);
    const requestHandler = undiciHandler(options);
    return new S3Client({ region: "us-east-1", credentials, endpoint, requestHandler, ...settings, ...more });
  }

  test("reads a listing, and retries a lost connection", async () => {
    let requests = 0;
    const client = await clientFor((request, response) =>
      requests++ === 0
        ? response.socket.end()
        : response.end(`<ListBucketResult><Name>${request.url.replace("&", " ")}</Name></ListBucketResult>`),
    );
    expect(await client.send(new ListObjectsV2Command({ Bucket: "bucket", Prefix: "é/" }))).toMatchObject({
      Name: "/bucket/?list-type=2 prefix=%C3%A9%2F",
      $metadata: { attempts: 2 },
    });
  });

  test.each([
    ["text", () => "data", 4],
    ["large bytes", () => Buffer.alloc(3e6, "data"), 3e6],
    ["a stream", () => Readable.from([Buffer.from("data")]), 4],
  ])("uploads %s, with header text as it was signed", async (_, body, ContentLength) => {
    let seen: unknown;
    const client = await clientFor(async (request, response) => {
      const bytes = Buffer.concat(await request.toArray());
      const { "content-disposition": disposition, "x-amz-decoded-content-length": decoded } = request.headers;
      seen = [`${Buffer.from(disposition, "latin1")}`, Number(decoded ?? bytes.length), bytes.includes("data")];
      response.end();
    });
    await client.send(new PutObjectCommand({ ...OBJECT, Body: body(), ContentLength, ContentDisposition: "日本.pdf" }));
    expect(seen).toEqual(["日本.pdf", ContentLength, true]);
  });

  test("gives a download as a Node stream, which fails if it is cut off", async () => {
    const client = await clientFor((request, response) =>
      request.headers.range ? response.write("half", () => response.destroy()) : response.end(Buffer.alloc(1e6)),
    );
    const { signal } = new AbortController();
    const { Body } = await client.send(new GetObjectCommand(OBJECT), { abortSignal: signal });
    expect(Body).toBeInstanceOf(Readable);
    expect((await Body.transformToByteArray()).length).toBe(1e6);
    expect(getEventListeners(signal, "abort")).toEqual([]);
    const cut = await client.send(new GetObjectCommand({ ...OBJECT, Range: "bytes=0-" }));
    expect((await failureOf(cut.Body.transformToString())).code).toBe("ECONNRESET");
  });

  test("aborts with an AbortError, which is not retried", async () => {
    const client = await clientFor(() => {});
    const call = client.send(new GetObjectCommand(OBJECT), { abortSignal: AbortSignal.timeout(50) });
    expect(await failureOf(call)).toMatchObject({ name: "AbortError", $metadata: { attempts: 1 } });
  });

  test.each([
    ["the handler's", { timeouts: { idle: 30 } }, {}, {}],
    ["a call's", {}, {}, { requestTimeout: 30 }],
    ["an extension's", {}, { extensions: [{ configure: (to) => to.updateHttpClientConfig("socketTimeout", 30) }] }, {}],
  ])("keeps %s timeout", async (_, options, more, callOptions) => {
    const client = await clientFor(() => {}, options, { maxAttempts: 1, ...more });
    expect((await failureOf(client.send(new GetObjectCommand(OBJECT), callOptions))).name).toBe("TimeoutError");
  });
});
