// Swage's client calls a server of @grpc/grpc-js.
import { once } from "node:events";
import { Metadata, Server, ServerCredentials, status } from "@grpc/grpc-js";
import { type Client, createClient, ServiceError } from "swage";
import { grpcMetadataOf } from "swage/grpc";
import { grpc } from "swage/protocols";
import { all, failure, line, Muted, NoRoom, notes, REASON, service } from "./chat";
import { Chat, detailed } from "./peer";

const { note, next } = notes();
const deadlines: number[] = [];

const FAILURES = {
  noRoom: () => ({ code: 5, details: REASON, metadata: detailed(5, "chat.v1.NoRoom", { room: "9007199254740993" }) }),
  bare: () => ({ code: status.NOT_FOUND, details: "gone" }),
  bareMuted: () => ({ code: status.PERMISSION_DENIED, details: "no" }),
  foreign: () => ({ code: status.NOT_FOUND, details: "other", metadata: detailed(5, "chat.v1.Line", {}) }),
  down: () => ({ code: status.UNAVAILABLE, details: "down" }),
};

const implementation = {
  async Say(call, answer) {
    const { text, wait } = call.request;
    deadlines.push(call.getDeadline() - Date.now());
    if (text in FAILURES) return answer(FAILURES[text]());
    if (wait) {
      note("waiting");
      return once(call, "cancelled").then(() => note("cancelled"));
    }
    call.sendMetadata(call.metadata);
    const trailers = new Metadata();
    trailers.set("cost", "3");
    answer(null, call.request, trailers);
  },
  Listen(call) {
    const { count = 0, ending } = call.request;
    for (let n = 0; n < count; n++) call.write(line(`${n}`));
    if (ending === "wait") call.on("cancelled", () => note("cancelled"));
    else if (ending) call.emit("error", { code: 7, metadata: detailed(7, "chat.v1.Muted", { minutes: 2 }) });
    else call.end();
  },
  async Post(call, answer) {
    const texts = [];
    call.on("data", ({ line: { text } }) => (text === "stop" ? answer(FAILURES.down()) : texts.push(text)));
    call.on("end", () => answer(null, { text: texts.join() }));
  },
  Talk(call) {
    call.on("data", (event) => call.write(line(event.line.text.toUpperCase()))).on("end", () => call.end());
  },
};

describe.each([
  ["plain", {}, {}],
  ["gzip", { "grpc.default_compression_algorithm": 2 }, { "grpc-encoding": "gzip" }],
])("%s", (_, serverOptions, headers) => {
  const server = new Server(serverOptions);
  let client: Client<typeof service>;
  beforeAll(async () => {
    server.addService(Chat.service, implementation);
    const port = await new Promise((resolve, reject) =>
      server.bindAsync("127.0.0.1:0", ServerCredentials.createInsecure(), (error, port) =>
        error ? reject(error) : resolve(port),
      ),
    );
    const limits = { bodyBytes: 200_000 };
    client = createClient(service, { endpoint: `http://127.0.0.1:${port}`, protocol: grpc, headers, limits });
  });
  afterAll(() => {
    client.destroy();
    server.forceShutdown();
  });

  test("a unary call, with metadata both ways", async () => {
    const output = await client.say({ text: "é", id: 2n ** 63n - 1n }, { headers: { "x-tag": "a" } });
    expect(output).toMatchObject({ text: "é", id: 2n ** 63n - 1n, pageSize: 20 });
    expect(grpcMetadataOf(output)).toMatchObject({ headers: { "x-tag": "a" }, trailers: { cost: "3" } });
    expect(await failure(client.say({ text: "x".repeat(200_001) }))).toMatchObject({ limit: "bodyBytes" });
  });

  test("the three kinds of streaming call", async () => {
    expect(await all((await client.listen({ count: 300 })).lines)).toHaveLength(300);
    expect(await all((await client.listen({})).lines)).toEqual([]);
    expect(await client.post({ lines: ["a", "b"].map(line) })).toMatchObject({ text: "a,b" });

    async function* lines() {
      const answered = next("answer");
      yield line("a");
      await answered;
      yield line("b");
    }
    const talk = await client.talk({ lines: lines() });
    expect((await talk.lines.next()).value).toEqual(line("A"));
    note("answer");
    expect(await all(talk.lines)).toEqual([line("B")]);
  });

  test("a status is a modelled error by its details, or by a code that says all", async () => {
    const noRoom = await failure(client.say({ text: "noRoom" }));
    expect(ServiceError.is(noRoom, NoRoom)).toBe(true);
    expect(noRoom).toMatchObject({ message: REASON, data: { reason: REASON, room: 2n ** 53n + 1n } });
    expect(await failure(client.say({ text: "bare" }))).toMatchObject({ name: "NoRoom", data: { reason: "gone" } });
    expect(await failure(client.say({ text: "bareMuted" }))).toMatchObject({
      name: "PERMISSION_DENIED",
      message: "no",
    });
    expect(await failure(client.say({ text: "foreign" }))).toMatchObject({
      name: "NOT_FOUND",
      data: { details: [{ typeUrl: "type.googleapis.com/chat.v1.Line" }] },
    });
    expect(await failure(client.store({ data: "a" }))).toMatchObject({ name: "UNIMPLEMENTED" });

    const { lines } = await client.listen({ count: 1, ending: "muted" });
    expect((await lines.next()).value).toEqual(line("0"));
    const muted = await failure(lines.next());
    expect([ServiceError.is(muted, Muted), muted.data]).toEqual([true, { minutes: 2 }]);
  });

  test("UNAVAILABLE is retried where the operation may run twice, and an early answer closes the input", async () => {
    expect(await failure(client.say({ text: "down" }, { maxAttempts: 2 }))).toMatchObject({
      $metadata: { attempts: 2 },
    });
    const closed = next("closed");
    async function* endless() {
      try {
        for (;;) yield line("stop");
      } finally {
        note("closed");
      }
    }
    expect(await failure(client.post({ lines: endless() }))).toMatchObject({
      name: "UNAVAILABLE",
      $metadata: { attempts: 1 },
    });
    await closed;
  });

  test("the nearer timeout is the deadline, and it, an abort and a break each cancel the call", async () => {
    await client.say({});
    expect(deadlines.at(-1)).toBe(Number.POSITIVE_INFINITY);
    await client.say({}, { timeouts: { total: 60_000, attempt: 20_000 } });
    expect(Math.ceil(deadlines.at(-1) / 10_000)).toBe(2);

    let cancelled = next("cancelled");
    expect(await failure(client.say({ wait: 1 }, { timeouts: { total: 150 } }))).toMatchObject({
      name: "TimeoutError",
    });
    await cancelled;

    cancelled = next("cancelled");
    const controller = new AbortController();
    next("waiting").then(() => controller.abort());
    await failure(client.say({ wait: 1 }, { abortSignal: controller.signal }));
    await cancelled;

    cancelled = next("cancelled");
    for await (const _ of (await client.listen({ count: 1, ending: "wait" })).lines) break;
    await cancelled;
  });
});
