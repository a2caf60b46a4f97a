import { fork } from "node:child_process";
import { once } from "node:events";
import { connect } from "node:net";
import { s } from "swage";
import { restJson1 } from "swage/protocols";
import { createServer } from "swage/server";
import { book } from "./books.mjs";
import { interleaved, timeCalls } from "./timing.mjs";

const CONNECTIONS = 16;
const ROUND_MILLIS = 100;

const get = (path) => `GET ${path} HTTP/1.1\r\nhost: a\r\n\r\n`;

function post(count) {
  const body = JSON.stringify({ books: Array.from({ length: count }, (_, index) => book(index)) });
  return `POST /books HTTP/1.1\r\nhost: a\r\ncontent-type: application/json\r\ncontent-length: ${body.length}\r\n\r\n${body}`;
}

const REQUESTS = {
  "one item out": get("/books/9781000000007"),
  "20 items in": post(20),
  "200 items in": post(200),
  "100 items out": get("/books?count=100"),
  "1,000 items out": get("/books?count=1000"),
};

/** Repeats a request on a bare socket, since an HTTP client would cost more than the server. Gives the count of replies. */
function repeat(socket, request, until) {
  return new Promise((resolve, reject) => {
    let count = 0;
    let left = 0;
    socket.removeAllListeners("data").on("data", (chunk) => {
      if (left === 0) {
        const head = /^HTTP\/1.1 200 .*?content-length: (\d+).*?\r\n\r\n/s.exec(chunk.toString("latin1", 0, 300));
        if (!head) return reject(new Error(`The server answered ${chunk}`));
        left = head[0].length + Number(head[1]);
      }
      left -= chunk.length;
      if (left > 0) return;
      count++;
      if (performance.now() < until) socket.write(request);
      else resolve(count);
    });
    socket.write(request);
  });
}

async function start(name) {
  const child = fork(new URL("./served.mjs", import.meta.url), [name], { execArgv: [] });
  const [port] = await once(child, "message");
  const sockets = Array.from({ length: CONNECTIONS }, () => connect({ host: "127.0.0.1", port, noDelay: true }));
  const cpu = async () => {
    child.send("cpu");
    const [{ user, system }] = await once(child, "message");
    return user + system;
  };
  return {
    async microsFor(request) {
      const before = await cpu();
      const counts = await Promise.all(
        sockets.map((socket) => repeat(socket, request, performance.now() + ROUND_MILLIS)),
      );
      return ((await cpu()) - before) / counts.reduce((sum, count) => sum + count);
    },
    stop() {
      for (const socket of sockets) socket.destroy();
      child.kill();
    },
  };
}

/** A call, in memory, of each in turn of ten operations that are spread through the service. */
function routingAmong(count) {
  const input = s.structure("r#In", { id: s.required(s.string(), { httpLabel: true }) });
  const operations = Array.from({ length: count }, (_, index) => {
    const http = { method: "GET", uri: `/things/{id}/part${index}` };
    return [`op${index}`, s.operation(`r#Op${index}`, { input, traits: { http } })];
  });
  const service = s.service("r#Things", { protocol: restJson1, operations: Object.fromEntries(operations) });
  const { handle } = createServer(service, Object.fromEntries(operations.map(([name]) => [name, () => {}])));
  let turn = 0;
  return async () => {
    const path = `/things/7/part${((turn++ % 10) + 1) * (count / 10) - 1}`;
    const { response } = await handle({ method: "GET", hostname: "a", path, headers: {} });
    if (response.statusCode !== 200) throw new Error(`${path} was not routed`);
  };
}

export async function* serving() {
  const servers = { sdk: await start("fastify"), swage: await start("swage") };
  const ours = {};
  try {
    for (const [name, text] of Object.entries(REQUESTS)) {
      const request = Buffer.from(text);
      await interleaved(servers, 6, (server) => server.microsFor(request));
      const micros = await interleaved(servers, 9, (server) => server.microsFor(request));
      yield { work: `Serving ${name}`, peer: "Fastify", unit: "µs of CPU", ...micros };
      ours[name] = micros.swage;
    }
    const growth = (small, large) => `${(ours[large] / ours[small]).toFixed(1)}x`;
    const [read, written] = [growth("20 items in", "200 items in"), growth("100 items out", "1,000 items out")];
    yield { note: `At 10 times the size: ${read} the CPU for items in, and ${written} for items out.` };
  } finally {
    for (const server of Object.values(servers)) server.stop();
  }
  const { sdk, swage } = await timeCalls({ sdk: routingAmong(10), swage: routingAmong(1000) });
  yield { work: "A call among 1,000 operations", peer: "Among 10", unit: "µs", sdk: sdk * 1000, swage: swage * 1000 };
}
