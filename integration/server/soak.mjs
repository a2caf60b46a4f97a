// Good calls, beside callers that are slow, leave or send too much. It runs in a process of its own, to see its own heap.
import { once } from "node:events";
import { Agent, request } from "node:http";
import { connect as connectHttp2 } from "node:http2";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { serviceOf } from "swage/dynamic";
import { loadModel } from "swage/model";
import { createServer } from "swage/server";

const ROUNDS = 5;
const GOOD_CALLS = 2000;
const BAD_CALLS = 15;
const CHUNK = Buffer.alloc(40_000, " ");
const BOMB = gzipSync(Buffer.alloc(20_000_000));
const ignore = () => {};

const report = { right: 0, wrong: 0, outcomes: {}, faults: [], heap: [], running: [], resources: [] };
let running = 0;

async function* endless(item) {
  running++;
  try {
    for (;;) yield item;
  } finally {
    running--;
  }
}

async function store({ data }) {
  running++;
  try {
    return { length: (await data.transformToByteArray()).length };
  } finally {
    running--;
  }
}

const service = serviceOf(await loadModel("integration/server/behaviour.smithy"));
const echo = (input) => input;
const handlers = {
  ...Object.fromEntries(
    ["check", "peek", "locate", "locateFile", "locateNew", "locateTags"].map((name) => [name, echo]),
  ),
  store,
  fetch: () => ({ data: endless(CHUNK) }),
  watch: () => ({ lines: endless({ line: { text: "again" } }) }),
};
const limits = { bodyBytes: 100_000, streamBytes: 100_000, requestMillis: 2000 };
const onError = (error) => report.faults.push(`${error?.stack}`);
const { url, close } = await createServer(service, handlers, { limits, onError }).listen();
const port = Number(new URL(url).port);

const agent = new Agent({ keepAlive: true });
// Good and bad streams share this connection.
const session = connectHttp2(url, { maxSessionMemory: 100 });
const JSON_TYPE = { "content-type": "application/json" };

async function goodCall(n) {
  const [method, path, body] = ["POST", "/check", JSON.stringify({ name: `${n}` })];
  const upload =
    n % 2
      ? request(url, { method, path, headers: JSON_TYPE, agent })
      : session.request({ ":method": method, ":path": path, ...JSON_TYPE });
  const [response] = await once(upload.end(body), "response");
  report[JSON.parse(await text(n % 2 ? response : upload)).name === `${n}` ? "right" : "wrong"]++;
}

/** Writes to a new connection, and gives the status that has come when it closes. `act` may close it. */
async function raw(start, act = ignore) {
  const socket = connect(port, "127.0.0.1").on("error", ignore);
  let status;
  socket.on("data", (chunk) => (status ??= chunk.toString("latin1", 9, 12)));
  await once(socket, "connect");
  socket.write(start);
  act(socket);
  await new Promise((resolve) => socket.on("close", resolve));
  return status;
}

async function stream(method, path, act) {
  const controller = new AbortController();
  const upload = session.request({ ":method": method, ":path": path, ...JSON_TYPE }, { signal: controller.signal });
  let status;
  upload.on("error", ignore).on("response", (headers) => (status = headers[":status"]));
  act(upload.resume(), () => controller.abort());
  await new Promise((resolve) => upload.on("close", resolve));
  return status;
}

const head = (line, ...more) =>
  [`${line} HTTP/1.1`, "host: a", "content-type: application/json", ...more, "\r\n"].join("\r\n");
const soon = (action) => setTimeout(action, 20);
const onAnswer = (socket) => socket.once("data", () => socket.destroy());
function drip(socket) {
  const timer = setInterval(() => socket.write("a"), 50);
  socket.on("close", () => clearInterval(timer)).once("data", () => socket.destroy());
}
const chunked = `${CHUNK.length.toString(16)}\r\n${CHUNK}\r\n`.repeat(4);

const BAD = {
  silent: () => raw(""),
  "slow headers": () => raw("POST /check HTTP/1.1\r\nx: ", drip),
  "slow body": () => raw(head("POST /check", "content-length: 9999"), drip),
  "stalled upload": () => raw(head("POST /blob", "content-length: 9999"), onAnswer),
  "cut body": () => raw(`${head("POST /check", "content-length: 99")}{`, (socket) => soon(() => socket.destroy())),
  "reset upload": () =>
    raw(`${head("POST /blob", "content-length: 99")}a`, (socket) => soon(() => socket.resetAndDestroy())),
  "left download": () => raw(head("GET /blob"), onAnswer),
  "left events": () => raw(head("GET /talk"), onAnswer),
  "left pipeline": () => raw(head("GET /blob").repeat(3), onAnswer),
  "large headers": () => raw(head("GET /at/x", `x: ${"a".repeat(20_000)}`)),
  "large length": () => raw(head("POST /check", "content-length: 999999999"), onAnswer),
  "large chunks": () => raw(head("POST /blob", "transfer-encoding: chunked") + chunked, onAnswer),
  "large when inflated": () =>
    raw(head("POST /check", "content-encoding: gzip", `content-length: ${BOMB.length}`), (socket) =>
      onAnswer(socket).write(BOMB),
    ),
  "HTTP/2 slow body": () => stream("POST", "/check", (upload, cancel) => upload.on("end", cancel).write("{")),
  "HTTP/2 cut upload": () => stream("POST", "/blob", (upload, cancel) => upload.write("a", () => soon(cancel))),
  "HTTP/2 left download": () => stream("GET", "/blob", (upload, cancel) => upload.once("data", cancel)),
  "HTTP/2 large body": () => stream("POST", "/check", (upload) => upload.end(Buffer.alloc(300_000))),
};

async function misbehave([name, act]) {
  const outcomes = await Promise.all(Array.from({ length: BAD_CALLS }, act));
  report.outcomes[name] = [
    ...new Set([...(report.outcomes[name] ?? []), ...outcomes.map((status) => `${status ?? "none"}`)]),
  ];
}

for (let round = 0, n = 0; round < ROUNDS; round++) {
  const worker = async () => {
    while (n < (round + 1) * GOOD_CALLS) await goodCall(n++);
  };
  await Promise.all([...Object.entries(BAD).map(misbehave), ...Array.from({ length: 8 }, worker)]);
  for (let tries = 0; tries === 0 || (running > 0 && tries < 50); tries++)
    await new Promise((resolve) => setTimeout(resolve, 100));
  gc();
  gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  report.heap.push(heapUsed + arrayBuffers);
  report.running.push(running);
  report.resources.push(process.getActiveResourcesInfo().length);
}
// Nothing but closing the server is needed for the process to end.
await close();
console.log(JSON.stringify(report));
