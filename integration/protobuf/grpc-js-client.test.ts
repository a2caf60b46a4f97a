// @grpc/grpc-js calls Swage's server.
import { once } from "node:events";
import { credentials, Metadata, status } from "@grpc/grpc-js";
import { createServer, type Listening } from "swage/server";
import { all, handlers, line, notes, REASON, service } from "./chat";
import { Chat, detailsIn } from "./peer";

const { note, next } = notes();
const onError = jest.fn();
const server = createServer(service, handlers(note), { onError, limits: { bodyBytes: 200_000, frameBytes: 200_000 } });
let listening: Listening;
beforeAll(async () => {
  listening = await server.listen();
});
afterAll(() => listening.close({ graceMillis: 0 }));

describe.each([
  ["plain", {}],
  ["gzip", { "grpc.default_compression_algorithm": 2 }],
])("%s", (encoding, options) => {
  let client: InstanceType<typeof Chat>;
  beforeAll(() => {
    const direct = { "grpc.enable_http_proxy": 0, ...options };
    client = new Chat(new URL(listening.url).host, credentials.createInsecure(), direct);
  });
  afterAll(() => client.close());

  const say = (input, ...rest) =>
    new Promise((resolve) => client.Say(input, ...rest, (error, output) => resolve(error ?? output)));

  test("a unary call, with metadata both ways", async () => {
    const metadata = new Metadata();
    metadata.set("x-tag", "a");
    const done = jest.fn();
    const call = client.Say({ text: "é", id: "9007199254740993" }, metadata, done);
    const [[headers], [end]] = await Promise.all([once(call, "metadata"), once(call, "status")]);
    expect(done).toHaveBeenCalledWith(null, { text: "é", id: "9007199254740993", pageSize: 20 });
    expect([headers.get("x-tag"), end.metadata.get("cost-bin")]).toEqual([["a"], [Buffer.of(255, 0)]]);
  });

  test("the three kinds of streaming call", async () => {
    expect(await all(client.Listen({ count: 300 }))).toEqual(Array.from({ length: 300 }, (_, n) => line(`${n}`)));

    const posted = await new Promise((resolve) => {
      const call = client.Post((error, output) => resolve(error ?? output));
      for (const text of ["a", "b"]) call.write(line(text));
      call.end();
    });
    expect(posted).toEqual({ text: "a,b" });

    const talk = client.Talk();
    for (const text of ["a", "b"]) {
      talk.write(line(text));
      expect(await once(talk, "data")).toEqual([line(text.toUpperCase())]);
    }
    talk.end();
    expect(await once(talk, "status")).toMatchObject([{ code: status.OK }]);
  });

  test("members beside a stream are in its first message, which may hold an event too", async () => {
    const join = client.Join();
    join.write({ room: "hall", lines: line("a") });
    join.end({ lines: line("b") });
    expect(await all(join)).toEqual([{ motto: "in hall" }, { lines: line("A") }, { lines: line("B") }]);
  });

  test("errors have their status, message and details", async () => {
    const noRoom = await say({ text: "noRoom" });
    expect(noRoom).toMatchObject({ code: status.NOT_FOUND, details: REASON });
    expect(detailsIn(noRoom)).toEqual({
      code: status.NOT_FOUND,
      message: REASON,
      typeUrl: "type.googleapis.com/chat.v1.NoRoom",
      fields: { reason: REASON, room: "1152921504606846977" },
    });
    expect(await say({ text: "muted" })).toMatchObject({ code: status.PERMISSION_DENIED, details: "muted" });
    expect(await say({ text: "bug" })).toMatchObject({ code: status.INTERNAL, details: "InternalFailure" });
    expect(await say({ pageSize: -1 })).toMatchObject({ code: status.INVALID_ARGUMENT });
    const large = "x".repeat(encoding === "gzip" ? 20_000_000 : 300_000);
    expect(await say({ text: large })).toMatchObject({ code: status.RESOURCE_EXHAUSTED });
    await expect(all(client.Listen({ count: 1, ending: "event" }))).rejects.toMatchObject({ code: 7 });
  });

  test("a deadline and a cancellation reach the handler", async () => {
    onError.mockClear();
    let aborted = next("aborted");
    expect(await say({ wait: 1 }, { deadline: Date.now() + 150 })).toMatchObject({ code: status.DEADLINE_EXCEEDED });
    await aborted;

    aborted = next("aborted");
    const call = client.Listen({ count: 1, ending: "wait" }).on("error", () => {});
    await once(call, "data");
    call.cancel();
    await aborted;
    expect(onError).not.toHaveBeenCalled();
  });
});
