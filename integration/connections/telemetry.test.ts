import { Readable } from "node:stream";
import { inspect } from "node:util";
import { context, propagation, SpanKind, SpanStatusCode, trace } from "@opentelemetry/api";
import { MeterProvider, MetricReader } from "@opentelemetry/sdk-metrics";
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-node";
import { createClient, ServiceError, s } from "swage";
import { openTelemetry } from "swage/opentelemetry";
import { eventStreams, restJson1 } from "swage/protocols";
import { createServer } from "swage/server";
import { failureOf } from "../../test-support/in-memory";
import { serve } from "../../test-support/server";

const Gone = s.structure("t#Gone", { message: s.string() }, { error: "client", httpError: 410 });
const input = s.structure("t#In", { mode: s.required(s.string(), { httpLabel: true }) });
const operation = (name, members, extensions = []) =>
  s.operation(`t#${name}`, {
    input,
    output: s.structure(`t#${name}Out`, members),
    errors: [Gone],
    extensions,
    traits: { http: { method: "GET", uri: `/${name}/{mode}` } },
  });
const payload = (schema) => s.member(schema, { httpPayload: true });
const events = s.union("t#Events", { tick: s.structure("t#Tick", {}), gone: Gone }, { streaming: true });
const operations = {
  Get: operation("Get", {}),
  Fetch: operation("Fetch", { body: payload(s.blob("t#Body", { streaming: true })) }),
  Watch: operation("Watch", { events: payload(events) }, [eventStreams]),
};
const service = s.service("t.lamps#S", { protocol: restJson1, operations });

const exporter = new InMemorySpanExporter();
const tracer = trace.getTracer("test");
const reader = new (class extends MetricReader {})();
const telemetry = openTelemetry({ meterProvider: new MeterProvider({ readers: [reader] }) });
const gone = () => new ServiceError({ schema: Gone, data: { message: "hunter2" } });

async function* items(item, mode) {
  yield item;
  await new Promise((resolve) => setTimeout(resolve, 20));
  tracer.startSpan("late").end();
  if (mode === "gone") throw gone();
}

const handlers = {
  async get({ mode }, { signal }) {
    tracer.startSpan("inner").end();
    if (mode === "gone") throw gone();
    if (mode === "hang") await new Promise((resolve) => signal.addEventListener("abort", resolve));
    if (mode === "crash") throw new Error("hunter2");
  },
  fetch: ({ mode }) => ({ body: items(Uint8Array.of(1), mode) }),
  watch: ({ mode }) => ({ events: items({ tick: {} }, mode) }),
};
const serving = serve(createServer(service, handlers, { telemetry, onError() {} }).listener);

async function connect() {
  const client = createClient(service, { endpoint: (await serving).endpoint, token: "hunter2", maxAttempts: 2 });
  client.middlewareStack.use(telemetry);
  return client;
}

const named = (name) => exporter.getFinishedSpans().filter((span) => span.name === name);
const ofKind = (kind) => exporter.getFinishedSpans().filter((span) => span.kind === kind);
const parentOf = (span) => span.parentSpanContext?.spanId;
const idOf = (span) => span.spanContext().spanId;

/** Each side's outcome, once the server has this many. */
async function outcomes(count = 1) {
  while (ofKind(SpanKind.SERVER).length < count) await new Promise((resolve) => setTimeout(resolve, 5));
  const spans = [...ofKind(SpanKind.CLIENT), ...ofKind(SpanKind.SERVER)];
  expect(
    inspect(
      spans.map(({ name, attributes, events, status }) => [name, attributes, events, status]),
      { depth: 9 },
    ),
  ).not.toContain("hunter2");
  return spans.map(({ attributes, status }) => {
    expect(attributes["error.type"]).toBe(
      status.code === SpanStatusCode.ERROR ? attributes["rpc.status_code"] : undefined,
    );
    return `${attributes["rpc.status_code"]}${status.code === SpanStatusCode.ERROR ? "!" : ""}`;
  });
}

beforeAll(() => new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register());
beforeEach(() => exporter.reset());
afterAll(async () => {
  for (const api of [trace, context, propagation]) api.disable();
  await (await serving).close();
});

test("one trace leads from the caller through both sides into the handler, and both durations are recorded", async () => {
  const client = await connect();
  await tracer.startActiveSpan("outer", (span) => client.get({ mode: "hunter2" }).finally(() => span.end()));
  expect(await outcomes()).toEqual(["OK", "OK"]);
  const [served, called] = named("t.lamps.S/Get");
  expect([named("inner")[0], served, called].map(parentOf)).toEqual([served, called, named("outer")[0]].map(idOf));
  const shared = { "rpc.system.name": "smithy", "rpc.method": "t.lamps.S/Get", "rpc.status_code": "OK" };
  const peer = { "server.address": "127.0.0.1", "server.port": (await serving).port };
  expect(called.attributes).toEqual({ ...shared, ...peer, "http.response.status_code": 200 });
  const { metrics } = (await reader.collect()).resourceMetrics.scopeMetrics[0];
  expect(metrics).toMatchObject([
    {
      descriptor: { name: "rpc.client.call.duration", unit: "s" },
      dataPoints: [{ attributes: { ...shared, ...peer } }],
    },
    { descriptor: { name: "rpc.server.call.duration" }, dataPoints: [{ attributes: shared, value: { count: 1 } }] },
  ]);
});

test.each([
  ["gone", ["Gone!", "Gone"]],
  ["crash", ["InternalFailure!", "InternalFailure!", "InternalFailure!"]],
  ["hang", ["TimeoutError!", "AbortError"]],
])("a failure (%s) is named, and is the server's only if it is at fault", async (mode, expected) => {
  await failureOf((await connect()).get({ mode }, { timeouts: { total: mode === "hang" ? 500 : 20_000 } }));
  expect(await outcomes(expected.length - 1)).toEqual(expected);
});

test("a request that is no operation does not give a span its path", async () => {
  await fetch(`${(await serving).endpoint}/hunter2`);
  expect(await outcomes()).toEqual(["UnknownOperationException"]);
  expect(ofKind(SpanKind.SERVER)[0].attributes["rpc.method"]).toBe("_OTHER");
});

test.each([
  ["fetch", "whole", ["OK", "OK"]],
  ["fetch", "gone", ["Error!", "Gone!"]],
  ["watch", "whole", ["OK", "OK"]],
  ["watch", "gone", ["Gone!", "Gone"]],
])("the spans of %s last to the end of its stream (%s)", async (method, mode, expected) => {
  const { body, events } = await (await connect())[method]({ mode });
  expect(ofKind(SpanKind.CLIENT)).toEqual([]);
  await Readable.from(body ?? events)
    .toArray()
    .catch(() => {});
  expect(await outcomes()).toEqual(expected);
  expect(parentOf(named("late")[0])).toBe(idOf(ofKind(SpanKind.SERVER)[0]));
});
