import { Agent } from "node:http";
import { Readable } from "node:stream";
import { overFetch, overHttp2, overTcp, POOLS } from "./support";

const NAMES = ["content-disposition", "Content-Disposition", "content-type", "cookie", "location", "x-amz-meta-a"];
const VALUES = ["a\u010d\u010ax-extra: 1", "日本.pdf", "é", "Ä\x8dÄ\x8ax-extra: 1", "😀"];
const BODIES = {
  nothing: () => undefined,
  "a string": () => "x",
  "large bytes": () => new Uint8Array(300_000),
  "a Blob": () => new Blob(["x"]),
  "a stream": () => Readable.from(["x"]),
};

/** A server that answers with the hex of the request's head. */
const overRawSocket = (over, transport?) =>
  over(
    (socket) =>
      socket.once("data", (data) => {
        const head = data.subarray(0, data.indexOf("\r\n\r\n")).toString("hex");
        socket.write(`HTTP/1.1 200 OK\r\nconnection: close\r\ncontent-length: ${head.length}\r\n\r\n${head}`);
      }),
    { transport },
  );

async function expectExact(text, name, value, request) {
  const lines = `${Buffer.from(await text(request), "hex")}`.split("\r\n");
  const own = lines.filter((line) => line.toLowerCase().startsWith(`${name.toLowerCase()}:`));
  expect(own.map((line) => line.slice(name.length + 2))).toEqual([value]);
  expect(lines.filter((line) => line.startsWith("x-extra"))).toEqual([]);
  return lines;
}

describe.each(POOLS)("with %s", (_, { overTcp }) => {
  test.each(Object.entries(BODIES))("with %s as the body, every header leaves as its UTF-8", async (_, body) => {
    const { text } = await overRawSocket(overTcp);
    for (const name of NAMES) {
      for (const value of VALUES) {
        await expectExact(text, name, value, { method: "PUT", body: body(), headers: { [name]: value } });
      }
    }
  });

  test.each([
    [{ "Content-Length": "1" }, "content-length: 1"],
    [{ Expect: "100-continue" }, "expect: 100-continue"],
    [{ "transfer-encoding": "chunked" }, "transfer-encoding: chunked"],
  ])("so it does after %j", async (before, line) => {
    const { text } = await overRawSocket(overTcp);
    for (const value of VALUES) {
      for (const body of ["x", Readable.from(["x"])]) {
        const headers = { ...before, "content-disposition": value };
        expect(await expectExact(text, "content-disposition", value, { body, headers })).toContain(line);
      }
    }
  });
});

test("so it does through an agent that writes the head again, as one for a proxy does", async () => {
  class Rewriting extends Agent {
    createSocket(request, ...rest) {
      setImmediate(() => {
        request._header = null;
        request._implicitHeader();
        request.outputData[0].data = request._header;
        super.createSocket(request, ...rest);
      });
    }
  }
  const { text } = await overRawSocket(overTcp, { agent: new Rewriting() });
  const [value] = VALUES;
  await expectExact(text, "content-disposition", value, { body: "x", headers: { "content-disposition": value } });
});

test.each([
  ["HTTP/2", overHttp2],
  ["fetch", overFetch],
])("so it does over %s", async (_, over) => {
  const { text } = await over((request, response) =>
    response.end(Buffer.from(request.headers["content-disposition"], "latin1")),
  );
  for (const value of VALUES) expect(await text({ body: "x", headers: { "content-disposition": value } })).toBe(value);
});
