import assert from "node:assert";
import {
  type CallOptions,
  type Client,
  type ClientOptions,
  createClient,
  httpApiKeyAuth,
  httpBasicAuth,
  httpBearerAuth,
  type Paginator,
  paginate,
  SerdeError,
  ServiceError,
  type StreamingInput,
  type StreamingOutput,
  s,
  ValidationError,
  validate,
  WaiterError,
  waitUntil,
} from "swage";
import { encodeMessage } from "swage/event-stream";
import * as protocols from "swage/protocols";
import { type FakeClient, type FakeHandlers, fakeClient } from "swage/testing";
import * as awkward from "../generated/awkward";
import * as library from "../generated/library";
import * as store from "../generated/store";
import * as weather from "../generated/weather";
import { all, answering, endpoint, failureOf, text } from "./support";

export async function callsWithEveryOption(): Promise<void> {
  const requestHandler = answering({ status: 503 }, { body: '{"name":"Oslo","reading":{"celsius":-2,"takenAt":1.5}}' });
  const logged: unknown[] = [];
  const log = (entry: unknown): void => void logged.push(entry);
  const options: ClientOptions<typeof weather.service> = {
    endpoint: new URL(`${endpoint}/base`),
    requestHandler,
    protocol: protocols.restJson1,
    maxAttempts: 1,
    timeouts: { connect: 9000, attempt: 9000, total: 9000, idle: 9000 },
    limits: { depth: 9, bodyBytes: 900, numberDigits: 9, frameBytes: 900 },
    validate,
    logger: { debug() {}, info: log, warn: log, error: log },
    disableHostPrefix: true,
    idempotencyToken: () => "token",
    disableRequestCompression: true,
    requestMinCompressionSizeBytes: 0,
    region: "eu-north-1",
    ignoreConfiguredEndpointUrls: true,
    useFipsEndpoint: false,
    useDualstackEndpoint: false,
    forcePathStyle: false,
    useAccelerateEndpoint: false,
    useGlobalEndpoint: false,
    accountIdEndpointMode: "disabled",
    requestChecksumCalculation: "WHEN_REQUIRED",
    responseChecksumValidation: "WHEN_REQUIRED",
    signer: { sign: async (request) => ({ ...request, headers: { ...request.headers, signed: "yes" } }) },
  };
  const client: Client<typeof weather.service> = createClient(weather.service, options);
  const commands: unknown[] = [];
  client.middlewareStack.add(
    (next, context) => (args) => {
      commands.push(context.commandName);
      return next(args);
    },
    { step: "build", name: "note" },
  );
  const callOptions: CallOptions = { abortSignal: new AbortController().signal, maxAttempts: 2, timeouts: {} };
  const city = await client.getCity({ cityId: "oslo" }, callOptions);
  assert.deepEqual([city.name, city.reading.takenAt.getTime(), city.$metadata.attempts], ["Oslo", 1500, 2]);
  const { path, headers } = requestHandler.sent[1];
  assert.deepEqual([path, headers["x-api-version"], headers.signed], ["/base/cities/oslo", "2026-01-01", "yes"]);
  assert.deepEqual([commands, logged.length], [["GetCityCommand"], 1]);
  const refused = await failureOf(client.getCity({ cityId: "OSLO" }));
  assert(refused instanceof ValidationError);
  assert.deepEqual(refused.problems[0].path, ["cityId"]);
  client.destroy();

  const fetch = async (url: string): Promise<Response> => new Response(JSON.stringify({ cityIds: [url] }));
  const listed = await createClient(weather.baseService, { endpoint, fetch }).send(weather.ListCities);
  assert.deepEqual(listed.cityIds, [`${endpoint}/cities`]);
  createClient(library.service, { endpoint, branch: "north", maxSockets: 2, tls: { ca: "" } }).destroy();
  assert.equal(createClient(awkward.service, { endpoint, protocol: protocols.awsJson1_0 }).$service, awkward.service);
}

export async function throwsTypedErrors(): Promise<void> {
  const missing = { status: 404, headers: { "x-amzn-errortype": "NotFound" }, body: '{"isbn":"1"}' };
  const requestHandler = answering(missing, { body: '{"book":{"title":7}}' });
  const client = createClient(library.service, { endpoint, requestHandler });
  const error = await failureOf(client.getBook({ isbn: "1" }));
  assert(error instanceof library.NotFound && ServiceError.is(error, library.NotFound$));
  assert.deepEqual([error.data.isbn, error.code, error.$fault], ["1", "NotFound", "client"]);
  assert.deepEqual([error.$metadata.httpStatusCode, error.$response?.statusCode], [404, 404]);
  const unread = await failureOf(client.getBook({ isbn: "1" }));
  assert(unread instanceof SerdeError);
  assert.deepEqual([unread.path, unread.limit, unread.$response?.statusCode], [["book", "title"], undefined, 200]);
  assert.equal(new SerdeError("why", { limit: "depth" }).reason, "why");
  assert.equal(new library.Withdrawn({ data: { isbn: "2" }, message: "gone" }).message, "gone");
}

export async function streams(): Promise<void> {
  const frame = encodeMessage({
    headers: {
      ":message-type": { type: "string", value: "event" },
      ":event-type": { type: "string", value: "reading" },
    },
    body: Buffer.from('{"celsius":3,"takenAt":0}'),
  });
  const watcher = createClient(weather.service, { endpoint, requestHandler: answering({ body: frame }) });
  const { events } = await watcher.watchCity({ cityId: "oslo" });
  assert.deepEqual(await all(events), [{ reading: { celsius: 3, takenAt: new Date(0) } }]);
  assert.deepEqual(weather.WatchCity.extensions, [protocols.eventStreams]);

  const requestHandler = answering({ body: "scanned" });
  const pages: StreamingInput = () => "paper";
  const scan = await createClient(library.service, { endpoint, requestHandler }).scan({ pages });
  const output: StreamingOutput = scan.pages;
  assert.deepEqual([await output.transformToString(), text(requestHandler.sent[0].body)], ["scanned", "paper"]);
}

export async function pagesAndWaitsOnFakes(): Promise<void> {
  const handlers: FakeHandlers<typeof weather.service> = {
    listCities: ({ nextToken }) => (nextToken ? { cityIds: ["b"] } : { cityIds: ["a"], nextToken: "1" }),
  };
  const fake: FakeClient<typeof weather.service> = fakeClient(weather.service, handlers);
  const pages: Paginator<weather.ListCitiesOutput, string> = paginate(fake, weather.ListCities, {}, { pageSize: 1 });
  assert.deepEqual(await all(pages.items()), ["a", "b"]);
  assert.deepEqual(fake.$calls[1], { operation: "ListCities", input: { pageSize: 1, nextToken: "1" } });

  const states = ["cold", "warm", "lost"];
  const client = fakeClient(store.service, { getObject: () => ({ State: states.shift() }) });
  const wait = () =>
    waitUntil(
      client,
      store.GetObject,
      "Thawed",
      { Bucket: "b", Key: "k" },
      { maxWait: 9000, minDelay: 1, maxDelay: 1 },
    );
  const result = await wait();
  assert.deepEqual([result.attempts, result.error ? result.error.data : result.output.State], [2, "warm"]);
  const failure = await failureOf(wait());
  assert(failure instanceof WaiterError);
  assert.deepEqual([failure.result.attempts, new WaiterError("Thawed", result).name], [1, "WaiterError"]);
}

const Ping = s.operation("t#Ping", {
  input: s.structure("t#PingInput", { id: s.string() }),
  traits: { http: { method: "POST", uri: "/ping" } },
});

export async function speaksEveryProtocol(): Promise<void> {
  const bodies = [
    [protocols.awsJson1_0, '{"id":"a"}'],
    [protocols.awsJson1_1, '{"id":"a"}'],
    [protocols.restJson1, '{"id":"a"}'],
    [protocols.simpleRestJson, '{"id":"a"}'],
    [protocols.rpcv2Json, '{"id":"a"}'],
    [protocols.rpcv2Cbor, "bidaa"],
    [protocols.restXml, "<id>a</id>"],
    [protocols.awsQuery, "Action=Ping&Version=1&id=a"],
    [protocols.ec2Query, "Action=Ping&Version=1&Id=a"],
  ] as const;
  for (const [protocol, body] of bodies) {
    const requestHandler = answering();
    await createClient(s.service("t#S", { version: "1", protocol }), { endpoint, requestHandler }).send(Ping, {
      id: "a",
    });
    assert(text(requestHandler.sent[0].body).includes(body), protocol.id);
  }
}

export async function authenticates(): Promise<void> {
  const service = s.service("t#S", {
    protocol: protocols.restJson1,
    auth: [httpApiKeyAuth, httpBasicAuth, httpBearerAuth],
    operations: { Ping },
    traits: { httpApiKeyAuth: { name: "authorization", in: "header", scheme: "Key" } },
  });
  const requestHandler = answering();
  const identities = [{ apiKey: "k" }, { basicAuth: { username: "u", password: "p" } }, { token: async () => "t" }];
  for (const identity of identities) await createClient(service, { endpoint, requestHandler, ...identity }).ping();
  assert.deepEqual(
    requestHandler.sent.map(({ headers }) => headers.authorization),
    ["Key k", "Basic dTpw", "Bearer t"],
  );
}
