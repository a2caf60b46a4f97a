// What each end makes of bytes that are written by hand.
import { once } from "node:events";
import { connect, constants } from "node:http2";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { createClient, SerdeError, ServiceError } from "swage";
import { setGrpcHeader } from "swage/grpc";
import { grpc, grpcWeb } from "swage/protocols";
import { createServer } from "swage/server";
import { fuzz } from "../../test-support/fuzz";
import { all, failure, handlers, line, service } from "./chat";

const hex = (text: string) => Buffer.from(text.replace(/ /g, ""), "hex");
function frame(body: Uint8Array | string, flags = 0) {
  const prefix = Buffer.of(flags, 0, 0, 0, 0);
  prefix.writeUInt32BE(Buffer.byteLength(body), 1);
  return Buffer.concat([prefix, Buffer.from(body)]);
}
const HI = frame(hex("0a026869"));
const LINE = frame(hex("0a030a0161"));
const OK = frame("Grpc-Status: 0\r\n", 0x80);

describe("the server", () => {
  const server = createServer(service, handlers(), { protocols: [grpc] });
  const post = (name: string, body, headers = {}, method = "POST") =>
    server.fetch(
      new Request(`http://localhost/chat.v1.Chat/${name}`, {
        method,
        body,
        headers: { "content-type": "application/grpc-web", ...headers },
      }),
    );

  test.each([
    ["Nothing", HI, {}, "12"],
    ["Say", HI, { "grpc-encoding": "snappy" }, "12"],
    ["Say", HI, { "grpc-timeout": "1 s" }, "13"],
    ["Say", frame(hex("2001")), { "grpc-timeout": "5000u" }, "4"],
    ["Say", undefined, {}, "13"],
    ["Say", Buffer.concat([HI, HI]), {}, "13"],
    ["Say", HI.subarray(0, -1), {}, "13"],
    ["Say", frame(hex("0a05")), {}, "13"],
    ["Say", frame(gzipSync(""), 1), {}, "13"],
    ["Say", frame("plain", 1), { "grpc-encoding": "gzip" }, "13"],
    ["Say", hex("00 7fffffff"), {}, "8"],
    ["Post", Buffer.concat([LINE, hex("00 7fffffff")]), {}, "8"],
    ["Post", Buffer.concat([LINE, LINE.subarray(0, 3)]), {}, "13"],
  ])("answers request %# with the status that gRPC names", async (name, body, headers, code) => {
    const response = await post(name, body, headers);
    expect([response.status, response.headers.get("grpc-status"), await response.text()]).toEqual([200, code, ""]);
  });

  test("gives a caller that does not speak gRPC an HTTP status", async () => {
    expect((await post("Say", "{}", { "content-type": "application/grpc+json" })).status).toBe(415);
    expect((await post("Say", undefined, { "content-type": "text/html" }, "GET")).status).toBe(405);
  });

  test("speaks gRPC-Web's text form, and lets a browser send and read its headers", async () => {
    const pieces = [HI.subarray(0, 4), HI.subarray(4)].map((piece) => piece.toString("base64")).join("");
    const response = await post("Say", pieces, {
      "content-type": "application/grpc-web-text",
      origin: "https://a.example",
    });
    expect(response.headers.get("content-type")).toBe("application/grpc-web-text+proto");
    expect(response.headers.get("access-control-expose-headers")).toContain("grpc-status-details-bin");
    const expected = Buffer.concat([frame(hex("0a0268691814")), frame("grpc-status: 0\r\ncost-bin: /wA\r\n", 0x80)]);
    expect(await response.text()).toBe(expected.toString("base64"));
    const preflight = await post("Say", undefined, { "access-control-request-method": "POST" }, "OPTIONS");
    expect(preflight.headers.get("access-control-allow-headers")).toMatch(/x-grpc-web.*grpc-timeout/);
  });

  test("ends the stream with the headers of a failure, and at a deadline with trailers", async () => {
    const { url, close } = await server.listen();
    const session = connect(url);
    const call = (name: string, body: Uint8Array, more = {}) => {
      const headers = { ":method": "POST", ":path": `/chat.v1.Chat/${name}`, "content-type": "application/grpc" };
      return session
        .request({ ...headers, ...more })
        .end(body)
        .resume();
    };
    const [headers, flags] = await once(call("Say", frame("\n\x06noRoom")), "response");
    expect(flags & constants.NGHTTP2_FLAG_END_STREAM).toBeTruthy();
    expect(headers["grpc-message"]).toBe("%20100%25 gone:%0D%0A %C3%A9%F0%9F%98%80%20");
    const [trailers] = await once(call("Listen", frame("\x12\x04wait"), { "grpc-timeout": "30m" }), "trailers");
    expect(trailers["grpc-status"]).toBe("4");
    session.close();
    await close();
  });

  test("refuses metadata that would not stay text, or that is gRPC's own", () => {
    for (const [name, value] of [
      ["a", "b\r\nc: d"],
      ["a b", "c"],
      ["grpc-status", "0"],
      ["a-bin", "text"],
    ]) {
      expect(() => setGrpcHeader({ request: {} }, name, value)).toThrow(TypeError);
    }
  });
});

describe("the client", () => {
  const clientFor = (body, headers = {}, statusCode = 200) => {
    const response = { statusCode, headers: { "content-type": "application/grpc-web+proto", ...headers }, body };
    const requestHandler = { handle: async () => ({ response }) };
    return createClient(service, { endpoint: "http://localhost", protocol: grpcWeb, requestHandler, maxAttempts: 1 });
  };

  test("reads frames however they are cut", async () => {
    const bytes = Buffer.concat([LINE, frame(gzipSync(LINE.subarray(5)), 1), LINE, OK]);
    for (const size of [1, 3, 7]) {
      const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) =>
        bytes.subarray(n * size, (n + 1) * size),
      );
      const { lines } = await clientFor(Readable.from(chunks), { "grpc-encoding": "gzip" }).listen({});
      expect(await all(lines)).toEqual(["a", "a", "a"].map(line));
    }
  });

  test.each([
    [[HI], "no grpc-status"],
    [[OK], "got none"],
    [[HI, HI, OK], "got more"],
    [[HI, OK, HI], "after its trailers"],
    [[frame("x", 1), OK], "is compressed"],
    [[Buffer.from("<html>")], "expected a gRPC frame"],
  ])("refuses response %#", async (frames, message) => {
    const error = await failure(clientFor(Buffer.concat(frames)).say({}));
    expect(error).toBeInstanceOf(SerdeError);
    expect(error).toMatchObject({ message: expect.stringContaining(message), $metadata: { httpStatusCode: 200 } });
  });

  test("a stream with no status is a fault after its events", async () => {
    const { lines } = await clientFor(LINE).listen({});
    expect((await lines.next()).value).toEqual(line("a"));
    await expect(lines.next()).rejects.toThrow("no grpc-status");
  });

  test("a status survives a bad escape, bad details and an unknown code", async () => {
    const headers = { "grpc-status": "99", "grpc-message": "50% %ff %C3%A9", "grpc-status-details-bin": "?" };
    const error = await failure(clientFor(undefined, headers).say({}));
    expect(error).toMatchObject({ name: "UNKNOWN", message: "50% %ff é", data: { code: 99 } });
  });

  test("a proxy's page is a status too", async () => {
    const error = await failure(clientFor(Buffer.from("<h1>Down</h1>"), { "content-type": "text/html" }, 503).say({}));
    expect(error).toMatchObject({ name: "UNAVAILABLE", message: "HTTP 503, and no gRPC: <h1>Down</h1>" });
  });

  fuzz({
    name: "the reader of gRPC responses",
    seeds: [
      Buffer.concat([LINE, frame(gzipSync(LINE.subarray(5)), 1), OK]),
      frame("grpc-status:5\r\ngrpc-message:%C3%A9\r\ngrpc-status-details-bin:CAUaFAoOY2hhdC52MS5Ob1Jvb20SAhAB", 0x80),
    ],
    accepts: (error) => error instanceof SerdeError || error instanceof ServiceError,
    run: async (bytes) => all((await clientFor(bytes, { "grpc-encoding": "gzip" }).listen({})).lines),
  });
});
