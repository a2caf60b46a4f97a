// Swage's client and Swage's server, in every dialect.
import { type Client, createClient, ServiceError } from "swage";
import { grpcMetadataOf } from "swage/grpc";
import { grpc, grpcWeb } from "swage/protocols";
import { createServer, type Listening } from "swage/server";
import { all, Busy, failure, handlers, line, Muted, NoRoom, notes, REASON, service } from "./chat";

const { note, next } = notes();
const onError = jest.fn();
const server = createServer(service, handlers(note), { onError, limits: { bodyBytes: 200_000, frameBytes: 200_000 } });
let listening: Listening;
beforeAll(async () => {
  listening = await server.listen();
});
afterAll(() => listening.close({ graceMillis: 0 }));
afterEach(() => onError.mockClear());

describe.each([
  ["gRPC", { protocol: grpc }],
  ["gRPC with gzip", { protocol: grpc, headers: { "grpc-encoding": "gzip" } }],
  ["gRPC in memory", { protocol: grpc, requestHandler: server }],
  ["gRPC-Web", { protocol: grpcWeb }],
  [
    "gRPC-Web, as gRPC is through fetch",
    { protocol: grpc, fetch: (url, init) => server.fetch(new Request(url, init)) },
  ],
])("%s", (_, options) => {
  let client: Client<typeof service>;
  beforeAll(() => {
    client = createClient(service, { endpoint: listening.url, maxAttempts: 1, ...options });
  });
  afterAll(() => client.destroy());

  test("a unary call keeps its digits, gets its defaults and carries metadata", async () => {
    const output = await client.say({ text: "é".repeat(50_000), id: -(2n ** 63n) }, { headers: { "x-tag": "a" } });
    expect(output).toEqual({ text: "é".repeat(50_000), id: -(2n ** 63n), pageSize: 20, $metadata: expect.anything() });
    expect(grpcMetadataOf(output)).toMatchObject({ headers: { "x-tag": "a" }, trailers: { "cost-bin": "/wA" } });
  });

  test("errors arrive as their classes, or as their status", async () => {
    const noRoom = await failure(client.say({ text: "noRoom" }));
    expect(ServiceError.is(noRoom, NoRoom)).toBe(true);
    expect(noRoom).toMatchObject({
      code: "NOT_FOUND",
      message: REASON,
      data: { reason: REASON, room: 2n ** 60n + 1n },
    });
    expect(grpcMetadataOf(noRoom).trailers).toMatchObject({ "grpc-status": "5", "cost-bin": "/wA" });
    const busy = await failure(client.say({ text: "busy" }));
    expect([ServiceError.is(busy, Busy), busy.code, busy.message]).toEqual([true, "UNAVAILABLE", "later"]);
    expect(await failure(client.say({ text: "exists" }))).toMatchObject({ name: "ALREADY_EXISTS", message: "taken" });
    expect(onError).not.toHaveBeenCalled();
    const bug = await failure(client.say({ text: "bug" }));
    expect(bug).toMatchObject({ name: "INTERNAL", message: "InternalFailure", $fault: "server", data: { code: 13 } });
    expect(onError).toHaveBeenCalledTimes(1);
  });

  test("constraints and the size limit hold", async () => {
    const invalid = { name: "INVALID_ARGUMENT", message: expect.stringContaining("at '/pageSize'") };
    expect(await failure(client.say({ pageSize: -1 }))).toMatchObject(invalid);
    expect(await failure(client.say({ text: "x".repeat(200_001) }))).toMatchObject({ name: "RESOURCE_EXHAUSTED" });
    const post = (length) => failure(client.post({ lines: [line("x".repeat(length))] }));
    expect(await post(100_001)).toMatchObject({ name: "INVALID_ARGUMENT" });
    expect(await post(200_001)).toMatchObject({ name: "RESOURCE_EXHAUSTED" });
  });

  test("the server streams, and its events come before its error", async () => {
    const output = await client.listen({ count: 3 });
    expect(await all(output.lines)).toEqual(["0", "1", "2"].map(line));
    expect(grpcMetadataOf(output).trailers.sent).toBe("3");
    expect(await all((await client.listen({})).lines)).toEqual([]);
    for (const [ending, schema] of [
      ["noRoom", NoRoom],
      ["muted", Muted],
      ["event", Muted],
    ]) {
      const { lines } = await client.listen({ count: 1, ending });
      expect((await lines.next()).value).toEqual(line("0"));
      expect(ServiceError.is(await failure(lines.next()), schema)).toBe(true);
    }
  });

  test("the client streams, and a blob travels whole", async () => {
    expect(await client.post({ lines: ["a", "", "c"].map(line) })).toMatchObject({ text: "a,,c" });
    expect(await client.post({ lines: [] })).toMatchObject({ text: "" });
    const { data } = await client.store({ data: () => new Blob(["z".repeat(150_000)]).stream() });
    expect(await data.transformToString()).toBe("z".repeat(150_000));
  });

  if (!("fetch" in options)) {
    test("both stream at once, with members beside the stream", async () => {
      const heard = notes();
      async function* lines() {
        const answered = heard.next("answer");
        yield line("a");
        await answered;
        yield line("b");
      }
      const output = await client.join({ room: "hall", lines: lines() });
      expect(output.motto).toBe("in hall");
      expect((await output.lines.next()).value).toEqual(line("A"));
      heard.note("answer");
      expect(await all(output.lines)).toEqual([line("B")]);
    });
  }

  test("an upload that is aborted is not taken for a whole one", async () => {
    const controller = new AbortController();
    const [started, failed] = [next("posting"), next("post failed")];
    async function* lines() {
      yield line("a");
      await started;
      controller.abort();
      await failed;
    }
    await failure(client.post({ lines: lines() }, { abortSignal: controller.signal }));
    await failed;
  });

  test("a deadline, an abort and a break each reach the handler", async () => {
    let aborted = next("aborted");
    expect(await failure(client.say({ wait: 1 }, { timeouts: { total: 150 } }))).toMatchObject({
      name: "TimeoutError",
    });
    await aborted;

    aborted = next("aborted");
    const controller = new AbortController();
    next("waiting").then(() => controller.abort());
    expect(await failure(client.say({ wait: 1 }, { abortSignal: controller.signal }))).toMatchObject({
      name: "AbortError",
    });
    await aborted;

    aborted = next("aborted");
    const { lines } = await client.listen({ count: 1, ending: "wait" });
    await lines.next();
    const waiting = lines.next();
    await new Promise((resolve) => setTimeout(resolve, 20));
    await lines.return();
    await Promise.all([aborted, waiting]);
    expect(onError).not.toHaveBeenCalled();
  });
});

test("the same handlers serve JSON on the same port", async () => {
  const client = createClient(service, { endpoint: listening.url });
  expect(await client.say({ text: "a" })).toMatchObject({ text: "a", pageSize: 20 });
  const error = await failure(client.say({ text: "noRoom" }));
  expect([ServiceError.is(error, NoRoom), error.$response.headers["content-type"]]).toEqual([true, "application/json"]);
  client.destroy();
});
