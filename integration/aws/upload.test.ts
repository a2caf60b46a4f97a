import { createHash } from "node:crypto";
import { createReadStream, mkdtempSync, openAsBlob, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { crc32 } from "node:zlib";
import { createClient, s } from "swage";
import { Upload } from "swage/s3";
import { failureOf } from "../../test-support/in-memory";
import { credentials } from "../../test-support/server";
import { isolateEnvironment, settle, smallS3, streamOf } from "./support";

const PART = 5 * 2 ** 20;
const s3 = smallS3();
const place = { Bucket: "bucket", Key: "a b" };
const data = Buffer.alloc(2 * PART + 1000, "a pattern whose length is odd");
const digestOf = (...parts) => parts.reduce((hash, part) => hash.update(part), createHash("md5")).digest("hex");

/** A store in memory. `onPart` may delay a part, or answer for it. */
function store(onPart = async (_number, _signal) => undefined, options = {}, others = {}) {
  const log = [];
  const requests = {};
  const parts = [];
  async function answer(step, request, signal) {
    if (step === "create") return { body: "<Result><UploadId>id</UploadId></Result>" };
    if (step === "complete") return { body: "<Result><ETag>whole</ETag></Result>" };
    if (step === "abort") return { statusCode: 204 };
    const number = Number(request.query.partNumber ?? 1);
    const refusal = await onPart(number, signal);
    if (!refusal) parts[number - 1] = request.body;
    log.push(`stored ${number}`);
    return refusal ?? { headers: { etag: `tag-${number}` } };
  }
  async function handle(request, { abortSignal }) {
    const { method, query } = request;
    const step = {
      DELETE: "abort",
      POST: query.uploadId ? "complete" : "create",
      PUT: query.uploadId ? "part" : "put",
    }[method];
    log.push(step);
    requests[step] = request;
    return {
      response: { statusCode: 200, headers: {}, ...(await (others[step]?.() ?? answer(step, request, abortSignal))) },
    };
  }
  const client = createClient(s3, { region: "us-west-2", credentials, requestHandler: { handle }, ...options });
  const upload = (params, more = {}) => new Upload({ client, params: { ...place, ...params }, ...more });
  return { log, requests, parts, upload };
}

const folder = mkdtempSync(join(tmpdir(), "swage-upload-"));
const file = join(folder, "data");
beforeAll(() => writeFileSync(file, data));
afterAll(() => rmSync(folder, { recursive: true }));
isolateEnvironment();

async function* refilling() {
  const buffer = Buffer.alloc(700_001);
  for (let at = 0; at < data.length; at += buffer.length) yield buffer.subarray(0, data.copy(buffer, 0, at));
}

test.each([
  ["bytes", () => data, data.length],
  ["a file's Blob", () => openAsBlob(file), data.length],
  ["a file's stream", () => createReadStream(file), data.length],
  ["a web stream", () => new Blob([data]).stream(), undefined],
  ["a function whose generator refills one buffer", () => refilling, undefined],
])("%s arrives whole, with progress", async (_, body, total) => {
  const { upload, parts } = store();
  const progress = [];
  const sending = upload({ Body: await body() }, { queueSize: 1 }).on("httpUploadProgress", (each) =>
    progress.push(each),
  );
  expect(await sending.done()).toMatchObject({ ETag: "whole" });
  expect([parts.map(({ length }) => length), digestOf(...parts)]).toEqual([[PART, PART, 1000], digestOf(data)]);
  expect(progress.map(({ loaded }) => loaded)).toEqual([PART, 2 * PART, data.length]);
  expect([progress[0].total, progress[2]]).toEqual([
    total,
    { loaded: data.length, total: data.length, part: 3, ...place },
  ]);
});

test.each([0, 5, PART])("%i bytes go in one PutObject", async (size) => {
  const { upload, log, requests } = store();
  const output = await upload(
    { Body: streamOf(data.subarray(0, size)), Tagging: "a=b" },
    { tags: [{ Key: "c&", Value: "d" }] },
  ).done();
  expect(output).toMatchObject({
    ...place,
    ETag: "tag-1",
    Location: "https://bucket.s3.us-west-2.amazonaws.com/a%20b",
  });
  expect(log).toEqual(["put", "stored 1"]);
  expect(requests.put.headers).toMatchObject({ "content-length": `${size}`, "x-amz-tagging": "a=b&c%26=d" });
});

test("each step gets its own members, and the list of parts is in order with their checksums", async () => {
  const { upload, requests } = store(
    async (number) => void (number === 1 && (await new Promise((go) => setTimeout(go, 150)))),
  );
  await upload({ Body: data.subarray(0, 2 * PART), ContentType: "text/plain", IfNoneMatch: "*" }).done();
  expect(requests.create.headers).toMatchObject({ "content-type": "text/plain", "x-amz-checksum-algorithm": "CRC32" });
  expect(requests.complete.headers["if-none-match"]).toBe("*");
  const entries = [1, 2].map((number) => {
    const sum = crc32(data.subarray((number - 1) * PART, number * PART))
      .toString(16)
      .padStart(8, "0");
    return `<Part><PartNumber>${number}</PartNumber><ETag>tag-${number}</ETag><ChecksumCRC32>${Buffer.from(sum, "hex").toString("base64")}</ChecksumCRC32></Part>`;
  });
  expect(`${Buffer.from(requests.complete.body)}`).toContain(`<Completed>${entries.join("")}</Completed>`);
});

test("checksums follow the client and the params", async () => {
  const none = store(undefined, { requestChecksumCalculation: "WHEN_REQUIRED" });
  await none.upload({ Body: data }).done();
  expect(
    JSON.stringify([
      none.requests.create.headers,
      none.requests.part.headers,
      `${Buffer.from(none.requests.complete.body)}`,
    ]),
  ).not.toMatch(/checksum/i);
  const { upload, requests } = store();
  await upload({ Body: data, ChecksumCRC32: "whole===" }).done();
  expect([requests.create.headers["x-amz-checksum-type"], requests.complete.headers["x-amz-checksum-crc32"]]).toEqual([
    "FULL_OBJECT",
    "whole===",
  ]);
  expect(requests.part.headers["x-amz-checksum-crc32"]).not.toBe("whole===");
  await expect(upload({ Body: data, ContentMD5: "x" }).done()).rejects.toThrow(
    "ContentMD5 cannot go with a body that takes several parts",
  );
});

test("a part is retried by itself", async () => {
  let refusals = 2;
  const { upload, log, parts } = store(async (number) =>
    number === 2 && refusals-- > 0 ? { statusCode: 500 } : undefined,
  );
  await upload({ Body: streamOf(data) }).done();
  expect([log.filter((step) => step === "part").length, digestOf(...parts)]).toEqual([5, digestOf(data)]);
});

test("only queueSize parts are on their way, and one more is read", async () => {
  let read = 0;
  let release: () => void;
  const held = new Promise<undefined>((resolve) => {
    release = () => resolve(undefined);
  });
  async function* endless() {
    for (read = 1; ; read++) yield data.subarray(0, PART / 5);
  }
  const { upload, log } = store(() => held);
  const sending = upload({ Body: endless() }, { queueSize: 2 });
  const failing = failureOf(sending.done());
  while (read < 16) await settle();
  await settle();
  expect([log, read]).toEqual([["create", "part", "part"], 16]);
  const aborting = sending.abort();
  release();
  await aborting;
  expect([log.slice(3), (await failing).name]).toEqual([["stored 1", "stored 2", "abort"], "AbortError"]);
});

describe("no parts are left", () => {
  test("by a part that fails, unless that is asked for", async () => {
    for (const leavePartsOnError of [false, true]) {
      const { upload, log } = store(async (number) => (number === 2 ? { statusCode: 403 } : undefined));
      const sending = upload({ Body: data }, { leavePartsOnError });
      expect([(await failureOf(sending.done())).name, sending.uploadId]).toEqual(["Forbidden", "id"]);
      expect([log.at(-1) === "abort", log.includes("complete")]).toEqual([!leavePartsOnError, false]);
    }
  });

  const broken = new Error("the source broke");
  async function* breaking() {
    yield data;
    throw broken;
  }

  test.each([
    ["a source that throws", { Body: breaking }, {}, "the source broke"],
    [
      "a source that ends early",
      { Body: () => streamOf(data), ContentLength: 3 * PART },
      {},
      `has ${data.length} bytes`,
    ],
    ["a refusal to complete", { Body: data }, { complete: () => ({ statusCode: 412 }) }, "412"],
  ])("by %s", async (_, params, others, message) => {
    const { upload, log } = store(undefined, {}, others);
    await expect(upload(params).done()).rejects.toThrow(message);
    expect(log.at(-1)).toBe("abort");
  });

  test("by an abort while the upload is being created", async () => {
    const abortController = new AbortController();
    const { upload, log } = store(undefined, {}, { create: () => void abortController.abort() });
    await expect(upload({ Body: data }, { abortController, leavePartsOnError: true }).done()).rejects.toHaveProperty(
      "name",
      "AbortError",
    );
    expect(log).toEqual(["create", "abort"]);
  });

  test("by an abort while the source and a part both hang", async () => {
    const Body = new PassThrough();
    Body.write(data.subarray(0, PART + 1));
    const controller = new AbortController();
    const { upload, log } = store(() => new Promise(() => controller.abort()));
    await expect(upload({ Body }, { abortSignal: controller.signal }).done()).rejects.toHaveProperty(
      "name",
      "AbortError",
    );
    expect([log, Body.destroyed]).toEqual([["create", "part", "abort"], true]);
  });

  test("without the error saying so", async () => {
    const { upload } = store(async () => ({ statusCode: 400 }), {}, { abort: () => ({ statusCode: 403 }) });
    await expect(upload({ Body: data }).done()).rejects.toThrow("the parts of upload id are left: Forbidden");
  });
});

test("what cannot work is refused before anything is sent", async () => {
  const { upload, log } = store();
  expect(() => upload({ Body: data }, { partSize: 1000 })).toThrow("5 MiB");
  expect(() => upload({ Body: data }, { concurrency: 2 })).toThrow('Unknown upload option "concurrency"');
  expect(() => upload({})).toThrow("needs params with a Bucket, a Key and a Body");
  const client = createClient(s.withOperations(s3, { PutObject: s3.operations.PutObject }));
  expect(() => new Upload({ client, params: { ...place, Body: "" } })).toThrow("has CreateMultipartUpload, UploadPart");
  await expect(upload({ Body: streamOf(), ContentLength: PART * 10_001 }, { partSize: PART }).done()).rejects.toThrow(
    "raise partSize",
  );
  await expect(upload({ Body: data }, { abortSignal: AbortSignal.abort() }).done()).rejects.toHaveProperty(
    "name",
    "AbortError",
  );
  expect(log).toEqual([]);
});
