import { once } from "node:events";
import { connect } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { createClient, ServiceError } from "swage";
import { awsJson1_1, restJson1, rpcv2Cbor } from "swage/protocols";
import { failureOf } from "../../test-support/in-memory";
import { credentials } from "../../test-support/server";
import { depot, depotServer, depotService } from "./depot";

const [Lost] = depot.operations.Echo.errors;
const cleanUp: (() => unknown)[] = [];
afterEach(() => Promise.all(cleanUp.splice(0).map((close) => close())));

function deferred() {
  let resolve: (value?: unknown) => void = () => {};
  return { promise: new Promise((given) => (resolve = given)), resolve };
}

async function* saying(...texts: string[]) {
  for (const text of texts) yield { say: { text } };
}

async function heard(events, texts: unknown[] = []) {
  for await (const { say } of events) texts.push(say.text);
  return texts;
}

async function connected(way: string, server, options = {}, service = depot) {
  const listening = way === "in memory" ? undefined : await server.listen();
  const where = listening ? { endpoint: listening.url } : { endpoint: "http://localhost", requestHandler: server };
  const httpVersions = { http: [way === "over HTTP/2" ? "h2" : "http/1.1"] };
  const client = createClient(
    { ...service, traits: { ...service.traits, httpVersions } },
    { maxAttempts: 1, disableRequestCompression: true, ...where, ...options },
  );
  cleanUp.push(client.destroy, () => listening?.close());
  return { client, listening };
}

describe.each(["in memory", "over HTTP/1.1", "over HTTP/2"])("%s", (way) => {
  test("a duplex handler starts at once, and each event is answered before the next is sent", async () => {
    const turn = deferred();
    const { client } = await connected(way, depotServer());
    async function* events() {
      yield* saying("one");
      await turn.promise;
      yield* saying("two");
    }
    const texts: string[] = [];
    for await (const { say } of (await client.chat({ events: events() })).events) turn.resolve(texts.push(say.text));
    expect(texts).toEqual(["one", "two"]);
  });

  test.each([
    ["a modelled error", () => new ServiceError({ schema: Lost, data: { message: "gone" } }), "Lost", 0],
    ["any other error", () => new Error("secret"), "InternalFailure", 1],
  ])("%s ends a stream after its events", async (_, make, name, reported) => {
    async function* failing() {
      yield* saying("one");
      throw make();
    }
    const server = depotServer({ chat: () => ({ events: failing() }) });
    const texts = [];
    const error = await failureOf(heard((await (await connected(way, server)).client.chat({})).events, texts));
    expect([texts, error.name, server.errors.length]).toEqual([["one"], name, reported]);
    expect(error.message).not.toContain("secret");
  });

  test("an input event that breaks a constraint is the caller's fault", async () => {
    const server = depotServer();
    const { events } = await (await connected(way, server)).client.chat({ events: saying("too long") });
    expect([(await failureOf(heard(events))).name, server.errors]).toEqual(["ValidationException", []]);
  });

  test("the signal aborts and the generator is closed when the caller leaves, and only then", async () => {
    const closed = deferred();
    const signals: AbortSignal[] = [];
    async function* endless() {
      try {
        for (;;) yield* saying(await sleep(5, "more"));
      } finally {
        closed.resolve();
      }
    }
    const keep =
      (output) =>
      (_, { signal }) =>
        signals.push(signal) && output();
    const server = depotServer({
      echo: keep(() => ({})),
      store: keep(() => ({ body: new Blob(["a"]) })),
      chat: keep(() => ({ events: endless() })),
    });
    const { client } = await connected(way, server);
    await client.echo({});
    await (await client.store({ body: "" })).body.transformToString();
    for await (const _ of (await client.chat({})).events) break;
    await closed.promise;
    expect([signals.map(({ aborted }) => aborted), server.errors]).toEqual([[false, false, true], []]);
  });

  test("an upload that is given up fails, and does not seem complete", async () => {
    const [started, outcome] = [deferred(), deferred()];
    const store = ({ body }) => {
      started.resolve();
      return body.transformToString().then(outcome.resolve, outcome.resolve);
    };
    const { client } = await connected(way, depotServer({ store }));
    async function* half() {
      yield "half";
      await started.promise;
      throw new Error("the disk has gone");
    }
    await failureOf(client.store({ body: half() }));
    expect(await outcome.promise).toMatchObject({ message: expect.stringMatching(/has left|could not be read/) });
  });

  test("a download that fails is cut off and reported", async () => {
    async function* half() {
      yield "half";
      throw new Error("the disk has gone");
    }
    const server = depotServer({ store: () => ({ body: half() }) });
    const { client } = await connected(way, server);
    expect(
      (await failureOf(async () => (await client.store({ body: "" })).body.transformToString())).message,
    ).not.toContain("disk");
    expect(server.errors.map(String)).toEqual(["Error: the disk has gone"]);
  });

  test("a reader that stops holds back both a download and an upload", async () => {
    const made = { up: 0, down: 0 };
    async function* source(name: string) {
      for (; made[name] < 500; made[name]++) yield new Uint8Array(1 << 20);
    }
    const { client } = await connected(way, depotServer({ store: ({ body }) => ({ body: joined(body) }) }));
    async function* joined(body) {
      await body[Symbol.asyncIterator]().next();
      yield* source("down");
    }
    const { body } = await client.store({ body: source("up") });
    await body[Symbol.asyncIterator]().next();
    await sleep(150);
    expect(Math.max(made.up, made.down)).toBeLessThan(40);
  });
});

test.each([restJson1, awsJson1_1, rpcv2Cbor])("signed events are unwrapped in $name", async (protocol) => {
  const service = depotService(`@${protocol.id} @aws.auth#sigv4(name: "depot")`);
  const server = depotServer({}, { authenticate: () => "anyone" }, service);
  const { client } = await connected("in memory", server, { credentials, region: "eu-north-1" }, service);
  expect(await heard((await client.chat({ events: saying("a", "b") })).events)).toEqual(["a", "b"]);
});

describe.each(["over HTTP/1.1", "over HTTP/2"])("closing %s", (way) => {
  test("lets a running call finish, and drops idle connections at once", async () => {
    const [started, release] = [deferred(), deferred()];
    const echo = ({ text }) => {
      if (!text) return {};
      started.resolve();
      return release.promise;
    };
    const { client, listening } = await connected(way, depotServer({ echo }));
    const idle = connect(Number(new URL(listening.url).port), "127.0.0.1").resume();
    await Promise.all([client.echo({}), client.echo({})]);
    const running = client.echo({ text: "wait" });
    await started.promise;
    const closed = listening.close({ graceMillis: 60_000 });
    await once(idle, "close");
    release.resolve({ text: "done" });
    expect((await running).text).toBe("done");
    await closed;
  });

  test("cuts off a call at its deadline", async () => {
    const started = deferred();
    const echo = (_, { signal }) => new Promise(() => started.resolve(signal));
    const { client, listening } = await connected(way, depotServer({ echo }));
    const failure = failureOf(client.echo({}));
    const aborted = once((await started.promise) as AbortSignal, "abort");
    await Promise.all([listening.close({ graceMillis: 10 }), aborted]);
    expect((await failure).$metadata?.httpStatusCode).toBeUndefined();
  });
});
