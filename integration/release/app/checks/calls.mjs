import assert from "node:assert/strict";
import { PassThrough, Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { test } from "node:test";
import { buildSync } from "esbuild";
import { JSDOM } from "jsdom";
import { createClient } from "swage";
import { lights, meters, serve } from "./support.mjs";

let last;
const endpoint = await serve(async (request, response) => {
  last = request;
  response.end((await text(request)) || "{}");
});
const connect = (options, service = lights) => createClient(service, { endpoint, ...options });

test("identities are sent or refused", async () => {
  await connect({ token: "t" }).getLamp({ room: "hall" });
  assert.equal(last.headers.authorization, "Bearer t");
  assert.throws(() => connect({ apiKey: "k" }), /apiKey option cannot be sent/);
  await connect({}, meters).readMeter({ authorization: "Own" });
  assert.equal(last.headers.authorization, "Own");
});

test("headers", async () => {
  await connect({ headers: { a: "1" } }).getLamp({ room: "hall" }, { headers: async () => ({ b: "2" }) });
  assert.deepEqual([last.headers.a, last.headers.b], ["1", "2"]);
});

test("validateResponses", async () => {
  assert.equal((await connect().getLamp({ room: "hall" })).lit, false);
  await assert.rejects(connect({ validateResponses: true }).getLamp({ room: "hall" }), /lit: a required member/);
});

test("values of jsdom's realm, by either transport", async () => {
  const { window } = new JSDOM("", { runScripts: "outside-only" });
  for (const options of [{}, { fetch }]) {
    for (const body of [new window.Blob(["hi"]), new window.File(["hi"], "a"), window.Uint8Array.of(104, 105)]) {
      assert.equal(await text((await connect(options).echo({ body })).body), "hi");
    }
  }
});

test("a download is a Readable, and both ways report progress", async () => {
  const body = "x".repeat(1e6);
  const [up, down] = [[], []];
  const options = { onUploadProgress: (it) => up.push(it), onDownloadProgress: (it) => down.push(it) };
  const output = await connect().echo({ body }, options);
  assert(output.body instanceof Readable);
  assert.equal(await pipeline(output.body, new PassThrough(), text), body);
  for (const steps of [up, down]) {
    assert(steps.length > 3);
    assert.deepEqual(steps.at(-1), { loaded: 1e6, total: 1e6 });
  }
});

test("in a page, the endpoint may be a path, and progress is a plugin", async () => {
  const contents = `import { createClient, progress } from "swage";
    import { service } from "./src/lights.ts";
    const client = createClient(service, { endpoint: "/api", token: "t" });
    window.steps = [];
    const call = () => client.echo({ body: new Blob(["hi"]) }, { onDownloadProgress: (it) => steps.push(it.loaded) });
    window.refusal = call().catch((error) => error.message);
    client.middlewareStack.use(progress);
    window.answer = call().then(({ body }) => body.transformToString());`;
  const [bundle] = buildSync({ stdin: { contents, resolveDir: "." }, bundle: true, write: false }).outputFiles;
  const { window } = new JSDOM("", { url: `${endpoint}/shop/`, runScripts: "outside-only" });
  Object.assign(window, { fetch, Request, AbortController, TextEncoder, TextDecoder }).eval(bundle.text);
  assert.match(await window.refusal, /middlewareStack.use\(progress\)/);
  assert.deepEqual([await window.answer, last.url, [...window.steps]], ["hi", "/api/echo", [0, 2]]);
});
