import { once } from "node:events";
import { readFileSync } from "node:fs";
import { Agent, request } from "node:http";
import { connect } from "node:http2";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { serviceOf } from "swage/dynamic";
import { assembleModel } from "swage/model";
import { createServer } from "swage/server";

const MODEL = "integration/server/behaviour.smithy";
export const service = serviceOf(assembleModel([{ file: MODEL, text: readFileSync(MODEL, "utf8") }]));
export const JSON_TYPE = { "content-type": "application/json" };
export const VERSIONS = ["HTTP/1.1", "HTTP/2"];

const locate = ({ place }, { operation }) => ({ by: operation.id.split("#")[1], place });
export const HANDLERS = {
  check: (input) => input,
  peek: () => ({ length: 7 }),
  store: async ({ data }) => ({ length: (await data.transformToByteArray()).length }),
  fetch: () => ({ data: "abc" }),
  watch: () => ({}),
  locate,
  locateFile: locate,
  locateNew: locate,
  locateTags: locate,
};

export const pause = (millis: number) => setTimeout(millis, undefined, { ref: false });

export async function until(condition: () => unknown) {
  for (const end = Date.now() + 5000; !condition(); await pause(2))
    if (Date.now() > end) throw new Error(`This never held: ${condition}`);
}

/** Waits until a count has stopped growing, and gives it. */
export async function settled(count: () => number) {
  for (let last = -1; ; await pause(60)) {
    if (count() === last) return last;
    last = count();
  }
}

const ignore = () => {};

function http1Caller(url: string) {
  const agent = new Agent({ keepAlive: true });
  function open(method: string, path: string, headers = {}) {
    const upload = request(url, { method, path, headers, agent }).on("error", ignore);
    const head = once(upload, "response").then(([body]) => ({ status: body.statusCode, headers: body.headers, body }));
    head.catch(ignore);
    return { upload, head, cancel: () => upload.destroy() };
  }
  return { open, drop: () => agent.destroy() };
}

function http2Caller(url: string) {
  const session = connect(url).on("error", ignore);
  function open(method: string, path: string, { host = "depot.test", ...headers } = {}) {
    const controller = new AbortController();
    const options = { signal: controller.signal, endStream: method === "GET" || method === "HEAD" };
    const upload = session.request({ ":method": method, ":path": path, ":authority": host, ...headers }, options);
    const head = once(upload, "response").then(([headers]) => ({ status: headers[":status"], headers, body: upload }));
    upload.on("error", ignore);
    head.catch(ignore);
    return { upload, head, cancel: () => controller.abort() };
  }
  return { open, drop: () => session.destroy() };
}

const cleanUps = [];
afterEach(() => Promise.all(cleanUps.splice(0).map((cleanUp) => cleanUp())));

/** Serves the depot for one test, and gives a caller that has nothing of Swage's in it. */
export async function depot(version: string, handlers = {}, options = {}, served = service) {
  const faults = [];
  const onError = (error) => faults.push(error);
  const { url, close } = await createServer(served, { ...HANDLERS, ...handlers }, { onError, ...options }).listen();
  const { open, drop } = (version === "HTTP/2" ? http2Caller : http1Caller)(url);
  cleanUps.push(() => {
    drop();
    return close({ graceMillis: 0 });
  });
  async function call(method: string, path: string, headers = {}, content?: string | Uint8Array) {
    const { upload, head } = open(method, path, headers);
    // Node would send the headers in the encoding of a string.
    upload.end(content && Buffer.from(content));
    const answer = await head;
    const body = await text(answer.body);
    const json = /json/.test(answer.headers["content-type"]) && body ? JSON.parse(body) : undefined;
    return { ...answer, body, json, type: answer.headers["x-amzn-errortype"] };
  }
  const check = (input, headers = {}) => call("POST", "/check", { ...JSON_TYPE, ...headers }, JSON.stringify(input));
  return { url, close, open, drop, call, check, faults };
}
