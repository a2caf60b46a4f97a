import { once } from "node:events";
import { PassThrough, Readable, Writable } from "node:stream";
import { text } from "node:stream/consumers";
import { finished, pipeline } from "node:stream/promises";
import { runInNewContext } from "node:vm";
import { createClient, s, validate } from "swage";
import { awsJson1_0, awsQuery, restJson1, restXml, rpcv2Cbor } from "swage/protocols";
import { fakeClient } from "swage/testing";
import { failureOf, replying } from "../../test-support/in-memory";
import { serve } from "../../test-support/server";

const message = s.structure("t#Message", {
  mode: s.member(s.string(), { httpHeader: "x-mode" }),
  body: s.member(s.blob("t#Body", { streaming: true }), { httpPayload: true }),
});
const traits = { http: { method: "PUT", uri: "/" } };
const Echo = s.operation("t#Echo", { input: message, output: message, traits });
const service = s.service("t#S", { protocol: restJson1, operations: { Echo } });

let server: Awaited<ReturnType<typeof serve>>;
let open: Writable;
beforeAll(async () => {
  server = await serve(async (request, response) => {
    const body = await text(request).catch(() => "");
    const mode = request.headers["x-mode"];
    open = response;
    if (!mode) response.end(body);
    else response.writeHead(200, { "content-length": 99 }).write(body, () => mode === "cut" && response.destroy());
  });
});
afterAll(() => server.close());

const connect = (options = {}) => createClient(service, { endpoint: server.endpoint, ...options });
const download = async (body, mode?) => (await connect().echo({ body, mode })).body;
const large = "x".repeat(1_000_000);

describe("a download on Node", () => {
  test.each([
    ["pipe", (body) => text(body.pipe(new PassThrough()))],
    ["pipeline", (body) => pipeline(body, new PassThrough(), text)],
    ["pipeline into a function", (body) => pipeline(body, text)],
    ["toWeb", (body) => new Response(Readable.toWeb(body)).text()],
    ["toArray", async (body) => (await body.setEncoding("utf8").toArray()).join("")],
    ["another call", async (body) => text(await download(body))],
  ])("goes into %s, and then has finished", async (_, read) => {
    const body = await download(large);
    expect(body).toBeInstanceOf(Readable);
    expect((await read(body)) === large).toBe(true);
    await finished(body);
    await expect(body.transformToString()).rejects.toThrow("already been read");
  });

  test("gives what came before a fault, and then fails the pipeline", async () => {
    const chunks = [];
    const sink = new Writable({ write: (chunk, _, done) => done(void chunks.push(chunk)) });
    await expect(pipeline(await download("abc", "cut"), sink)).rejects.toThrow("connection was lost");
    expect(chunks.join("")).toBe("abc");
  });

  test("closes its connection when destroyed, and is then no empty body", async () => {
    const body = await download("abc", "hold");
    body.destroy();
    await once(open, "close");
    expect((await failureOf(body.transformToString())).name).toBe("AbortError");
  });

  test("is made of a fake's text", async () => {
    const { body } = await fakeClient(service, { echo: { body: "abc" } }).echo();
    expect(await text(body.pipe(new PassThrough()))).toBe("abc");
  });
});

describe("progress", () => {
  async function steps(body, options?) {
    const seen = { up: [], down: [] };
    const listeners = { onUploadProgress: (it) => seen.up.push(it), onDownloadProgress: (it) => seen.down.push(it) };
    const output = await connect(options).echo({ body }, listeners);
    expect((await text(output.body)) === large).toBe(true);
    return seen;
  }
  const loadedOf = (events) => events.map(({ loaded }) => loaded);

  test.each([
    ["text", () => large, 1_000_000],
    ["a Blob", () => new Blob([large]), 1_000_000],
    ["a stream", () => Readable.from([large]), undefined],
  ])("rises in steps to the whole of %s", async (_, body, total) => {
    const { up, down } = await steps(body());
    expect(up).toEqual([0, 262_144, 524_288, 786_432, 1_000_000].map((loaded) => ({ loaded, total })));
    expect(down.length).toBeGreaterThan(4);
    expect(loadedOf(down)).toEqual(loadedOf(down).sort((a, b) => a - b));
    expect(down.at(-1)).toEqual({ loaded: 1_000_000, total: 1_000_000 });
  });

  test.each([{ fetch }, { requestHandler: replying({ body: large }) }])("has both ends with %p", async (options) => {
    const { up, down } = await steps(large, options);
    expect([loadedOf(up), down[0].loaded, down.at(-1).loaded]).toEqual([[0, 1_000_000], 0, 1_000_000]);
  });

  test("a listener that throws fails the call", async () => {
    const onUploadProgress = ({ loaded }) => loaded > 0 && JSON.parse("{");
    await expect(connect().echo({ body: large }, { onUploadProgress })).rejects.toThrow("JSON");
  });
});

describe("values from another realm", () => {
  const foreign = (code) => runInNewContext(code);
  const dates = s.list("t#Dates", s.timestamp(), { uniqueItems: true });
  const input = s.structure("t#In", {
    at: s.member(s.timestamp(), { httpHeader: "x-at" }),
    bytes: s.blob(),
    dates,
    map: s.map("t#Map", { value: s.blob() }),
  });
  const Put = s.operation("t#Put", { input, traits });
  const code =
    "({ at: new Date(1000), bytes: Uint8Array.of(1), dates: [new Date(0), new Date(5)], map: { a: Uint8Array.of(2) } })";

  test.each([restJson1, restXml, awsJson1_0, awsQuery, rpcv2Cbor])("are written alike in $name", async (protocol) => {
    const requestHandler = replying({ status: 400 });
    const client = connect({ protocol, requestHandler });
    const own = {
      at: new Date(1000),
      bytes: Uint8Array.of(1),
      dates: [new Date(0), new Date(5)],
      map: { a: Uint8Array.of(2) },
    };
    for (const value of [own, foreign(code)]) await failureOf(client.send(Put, value));
    expect(requestHandler.requests[1]).toEqual(requestHandler.requests[0]);
    expect(validate(input, foreign(code))).toEqual([]);
  });

  const bytes = () => foreign("Uint8Array.of(104, 105)");
  const blobLike = () => ({ size: 2, slice: blobLike, arrayBuffer: async () => bytes().buffer });
  describe.each([{}, { fetch }])("with %p", (options) => {
    test.each([
      ["bytes", bytes],
      ["a generator", () => foreign("(async function* () { yield Uint8Array.of(104, 105); })()")],
      ["a Blob with no stream", blobLike],
    ])("%s can be sent", async (_, body) => {
      expect(await text((await connect(options).echo({ body: body() })).body)).toBe("hi");
    });
  });
});
