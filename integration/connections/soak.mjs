// 50,000 calls, 64 at a time, with one request in ten faulted. It runs in a process of its own, to see its own heap.
import { createServer } from "node:http";
import { createClient, s } from "swage";
import { restJson1 } from "swage/protocols";

const CALLS = 50_000;
const FAULTS = [
  (response) => response.socket.resetAndDestroy(),
  (response) => response.socket.end(),
  (response) => response.writeHead(503).end("<html>down</html>"),
  (response) => response.writeHead(200, { "content-length": 99 }).write("{", () => response.destroy()),
  (response) => response.end("not JSON"),
  (response) => response.writeHead(404).end(),
];
const stall = (response) => response.write("{");

let requests = 0;
const sockets = new Set();
const server = createServer((request, response) => {
  const n = requests++;
  if (n % 10 > 0) response.end(JSON.stringify({ id: request.url.slice(1) }));
  else (n % 500 === 0 ? stall : FAULTS[(n / 10) % FAULTS.length])(response);
});
server.on("connection", (socket) => {
  sockets.add(socket);
  socket.on("close", () => sockets.delete(socket));
});
await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));

const Echo = s.operation("soak#Echo", {
  input: s.structure("soak#EchoInput", { id: s.required(s.string(), { httpLabel: true }) }),
  output: s.structure("soak#EchoOutput", { id: s.string() }),
  traits: { http: { method: "GET", uri: "/{id}" } },
});
const endpoint = `http://127.0.0.1:${server.address().port}`;
const requestHandler = process.argv[2] === "undici" ? (await import("swage/undici")).undiciHandler() : undefined;
const client = createClient(s.service("soak#Soak", { protocol: restJson1 }), {
  endpoint,
  requestHandler,
  timeouts: { attempt: 1000 },
});
const { signal } = new AbortController();
const report = { right: 0, wrong: 0, failed: {}, heap: [], sockets: [] };
let started = 0;

async function worker() {
  while (started < CALLS) {
    const id = `${++started}`;
    if (started % 10_000 === 0) {
      gc();
      report.heap.push(process.memoryUsage().heapUsed);
      report.sockets.push(sockets.size);
    }
    await client.send(Echo, { id }, { abortSignal: signal }).then(
      (output) => report[output.id === id ? "right" : "wrong"]++,
      (error) => {
        const kind = error.code ?? error.name;
        report.failed[kind] = (report.failed[kind] ?? 0) + 1;
      },
    );
  }
}

await Promise.all(Array.from({ length: 64 }, worker));
console.log(JSON.stringify(report));
// The client is left as it is: being idle, it must not keep the process alive.
server.unref();
for (const socket of sockets) socket.unref();
