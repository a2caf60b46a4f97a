import assert from "node:assert/strict";
import { inspect } from "node:util";
import { metrics } from "@opentelemetry/api";
import { MeterProvider, MetricReader } from "@opentelemetry/sdk-metrics";
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-node";
import { createClient, s } from "swage";
import { openTelemetry } from "swage/opentelemetry";
import { createServer } from "swage/server";
import { lights, serve } from "./support.mjs";

const service = s.withOperations(lights, { GetLamp: lights.operations.GetLamp });
const server = createServer(service, { getLamp: () => ({ lit: true }) }, { telemetry: openTelemetry() });
const client = createClient(service, { endpoint: await serve(server.listener) });
client.middlewareStack.use(openTelemetry());

// The SDK may start after the client and the server are made.
const exporter = new InMemorySpanExporter();
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
const reader = new (class extends MetricReader {})();
metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }));

await client.getLamp({ room: "hunter2" });
const [served, called] = exporter.getFinishedSpans();
assert.deepEqual([served.name, called.name], ["example.house.Lights/GetLamp", "example.house.Lights/GetLamp"]);
assert.equal(served.parentSpanContext.spanId, called.spanContext().spanId);
const recorded = (await reader.collect()).resourceMetrics.scopeMetrics[0].metrics;
assert.deepEqual(recorded.map(({ descriptor }) => descriptor.name).sort(), [
  "rpc.client.call.duration",
  "rpc.server.call.duration",
]);
assert(!inspect([served.attributes, called.attributes, recorded], { depth: 9 }).includes("hunter2"));
