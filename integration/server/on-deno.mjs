// Serves with Deno's own server under Hono, calls itself, and prints what came of it.
import { Hono } from "hono";
import { createClient } from "swage";
import { depot, depotServer } from "./depot";

const signals = [];
const echo = (input, { signal }) => signals.push(signal) && input;
const server = depotServer({ echo }, { basePath: "/api" });
const app = new Hono().all("/api/*", (context) => server.fetch(context.req.raw));
const running = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, app.fetch);
const endpoint = `http://127.0.0.1:${running.addr.port}/api`;
const client = createClient(depot, { endpoint, requestMinCompressionSizeBytes: 0 });

const { tag, text, count } = await client.echo({ tag: "é", text: "😀", count: 2n ** 60n });
const refused = await client.echo({ inner: { words: [`${"a".repeat(200)}!`] } }).catch((error) => error);
const file = await client.store({ algorithm: "SHA256", body: "a file" });
const report = [`${tag} ${text} ${count}`, refused.name, await file.body.transformToString()];
// A client on fetch refuses a duplex stream, so this one goes without it.
const direct = createClient(depot, { endpoint, requestHandler: server });
for await (const { say } of (await direct.chat({ events: [{ say: { text: "hello" } }] })).events) report.push(say.text);
await running.shutdown();
console.log(JSON.stringify([...report, signals.map(({ aborted }) => aborted), server.errors]));
