import { readFileSync } from "node:fs";
import type { RequestListener } from "node:http";
import { join } from "node:path";
import { encodeMessage } from "@swage/event-stream";
import { serve } from "../../../../test-support/server";
import { MODEL, scratch, swage } from "./support";

const { folder, save } = scratch();
const echo: RequestListener = (request, response) => request.pipe(response.setHeader("x-size", "3"));
let answer: RequestListener;
let requests: number;
let server: Awaited<ReturnType<typeof serve>>;

beforeAll(async () => {
  server = await serve((request, response) => {
    requests++;
    answer(request, response);
  });
});
beforeEach(() => {
  answer = echo;
  requests = 0;
});
afterAll(() => server.close());

const call = (args: string[], setting?: Parameters<typeof swage>[1]) =>
  swage(["call", MODEL, ...args, "--endpoint", server.endpoint], setting);

describe("input", () => {
  const text = '{\n"to": "Tromsø"\n}';
  const printed = { code: 0, stdout: '{\n  "to": "Tromsø"\n}\n', stderr: "" };
  const file = save("input.json", text);

  test.each([
    [["PutParcel", "--input", text]],
    [["put-parcel", text]],
    [["putParcel", "--input", `@${file}`]],
    [["example.depot#PutParcel", "--input", file]],
    [["--operation", "PutParcel", "--input-file", file]],
    [["PutParcel", "--input", "-"]],
  ])("is taken as %j", async (args) => {
    expect(await call(args, { stdin: Buffer.from(text) })).toEqual(printed);
  });

  test.each([
    ["a byte-order mark and CRLF", Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
    ["UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE with no mark", Buffer.from(text, "utf16le").swap16()],
  ])("may have %s", async (_, bytes) => {
    expect(await call(["PutParcel", `@${save("saved.json", bytes)}`])).toEqual(printed);
    expect(await call(["PutParcel", "-"], { stdin: bytes })).toEqual(printed);
  });

  test.each([
    [Buffer.from(text, "latin1"), "bad.json:2:13: error: the text is not valid UTF-8"],
    ['{"to": "Tromsø",}', "bad.json:1:17: error: expected a key"],
    ['{"too": "Tromsø"}', "Parcel.too: there is no such member"],
    ['{"weights": ["Tromsø"]}', "Parcel.weights[0]: expected a number"],
  ])("with a fault is refused without being quoted (%#)", async (content, message) => {
    const { code, stderr } = await call(["PutParcel", "--input-file", save("bad.json", content)]);
    expect([code, stderr, requests]).toEqual([1, expect.stringContaining(message), 0]);
    expect(stderr).not.toContain("Troms");
  });
});

test.each([
  [[], "No operation is named. Depot has Audit, Copy, PutParcel, Track"],
  [["GetParcel"], "There is no operation GetParcel"],
  [["put-parcl"], "Did you mean PutParcel?"],
  [["PutParcel", "{}", "--input", "{}"], "The input is given twice"],
  [["PutParcel", "--input", "to=Oslo"], "--input must be a JSON object"],
  [["PutParcel", "--body", MODEL], "PutParcel has no blob payload"],
  [["PutParcel", "--option", "retries=1"], 'Unknown client option "retries"'],
  [["PutParcel", "--protocol", "soap"], "Unknown protocol soap"],
])("%j is a mistake in the command line", async (args, message) => {
  expect(await call(args)).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("advice names flags, not client options", async () => {
  expect(await swage(["call", MODEL, "Audit"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("set --endpoint"),
  });
});

describe("output", () => {
  test("keeps every digit, and reads back as input", async () => {
    const input = `{"id": 9007199254740993, "price": 0.10000000000000000000001, "weights": [1.5, "NaN"],
      "seal": "AP8=", "sent": 1.5}`;
    const first = await call(["PutParcel", input]);
    expect(first.stdout.replace(/\s/g, "")).toBe(
      '{"id":9007199254740993,"price":0.10000000000000000000001,"weights":[1.5,"NaN"],"seal":"AP8=","sent":"1970-01-01T00:00:01.500Z"}',
    );
    expect(await call(["PutParcel", first.stdout])).toEqual(first);
  });

  test("that is a streamed blob goes to stdout or to a file, apart from the other members", async () => {
    const members = '{\n  "size": 3\n}\n';
    expect(await call(["Copy", '{"content": "YWJj"}'])).toEqual({ code: 0, stdout: "abc", stderr: members });
    const bytes = Buffer.alloc(300_000, Uint8Array.of(0, 255, 7));
    const copy = join(folder, "copy.bin");
    const result = await call(["Copy", "--body", save("original.bin", bytes), "--output", copy]);
    expect(result).toEqual({ code: 0, stdout: members, stderr: "" });
    expect(readFileSync(copy).equals(bytes)).toBe(true);
  });

  test("that could not be saved is not asked for", async () => {
    const { code, stderr } = await call(["PutParcel", "--output", join(folder, "absent", "out.json")]);
    expect([code, stderr, requests]).toEqual([1, expect.stringContaining("cannot be written"), 0]);
  });
});

test("a service's error is shown with its status and data, but no secret or control code", async () => {
  answer = (_, response) => {
    response.writeHead(413, { "x-amzn-errortype": "TooHeavy", "x-amzn-requestid": "r1" });
    response.end('{"message": "No\\u001b[2J", "limit": 20, "pin": "1234"}');
  };
  const { code, stdout, stderr } = await call(["PutParcel"]);
  const [headline, status, ...data] = stderr.split("\n");
  expect([code, stdout, headline, status]).toEqual([1, "", "TooHeavy: No\ufffd[2J", "HTTP status 413, request id r1"]);
  expect(JSON.parse(data.join(""))).toMatchObject({ limit: 20, pin: "<redacted>" });
});

test("a lost connection is one line", async () => {
  answer = (request) => request.socket.destroy();
  const result = await call(["PutParcel", "--option", "maxAttempts=1"]);
  expect(result).toEqual({ code: 1, stdout: "", stderr: expect.stringMatching(/^swage: .+\n$/) });
  expect(requests).toBe(1);
});

describe("events", () => {
  const frame = (kind: "event" | "exception", name: string, body: string) =>
    encodeMessage({
      headers: { ":message-type": { type: "string", value: kind }, [`:${kind}-type`]: { type: "string", value: name } },
      body: Buffer.from(body),
    });

  test("are printed a line each as they arrive, up to an error", async () => {
    const frames = [frame("event", "newer", '{"a":1}'), frame("exception", "refused", '{"limit":20}')];
    let sendNext = () => undefined;
    answer = (_, response) => {
      response.write(frame("event", "moved", '{"to":"Oslo"}'));
      sendNext = () => void response.write(frames.shift());
    };
    expect(await call(["Track"], { onOutput: () => sendNext() })).toEqual({
      code: 1,
      stdout: '{"moved":{"to":"Oslo"}}\n{"$unknown":["newer",{"a":1}]}\n',
      stderr: expect.stringMatching(/^TooHeavy\n[\s\S]*"limit": 20/),
    });
  });

  test("end quietly when their reader goes", async () => {
    answer = (_, response) => response.write(frame("event", "moved", "{}"));
    const onOutput = () => Object.assign(new Error("write EPIPE"), { code: "EPIPE" });
    expect(await call(["Track"], { onOutput })).toMatchObject({ code: 0, stderr: "" });
  });
});

describe("identities", () => {
  test.each([
    [["--token", "hush"], {}, "Bearer hush /audit"],
    [[], { SWAGE_API_KEY: "hush" }, " /audit?key=hush"],
    [["--user", "me:hu:sh"], {}, `Basic ${btoa("me:hu:sh")} /audit`],
  ])("from %j %j are sent, and are hidden in a dry run", async (args, env, expected) => {
    const seen: string[] = [];
    answer = ({ headers, url }, response) => {
      seen.push(`${headers.authorization ?? ""} ${url}`);
      response.end();
    };
    await call(["Audit", ...args], { env });
    const { code, stdout } = await call(["Audit", "--dry-run", ...args], { env });
    expect([code, seen]).toEqual([0, [expected]]);
    expect(stdout).toMatch(/(Bearer |Basic |key=)REDACTED\n/);
    expect(stdout).not.toContain("hush");
  });
});

describe("a dry run", () => {
  test("prints the request and sends nothing", async () => {
    const { code, stdout } = await call(["PutParcel", '{"to": "Oslo"}', "--dry-run"]);
    expect([code, requests]).toEqual([0, 0]);
    expect(stdout.startsWith(`POST ${server.endpoint}/parcels\ncontent-type: application/json\n`)).toBe(true);
    expect(stdout.endsWith('\n\n{"to":"Oslo"}\n')).toBe(true);
  });

  test("needs no credentials or region", async () => {
    expect((await call(["Audit", "--dry-run"])).stdout).toContain("authorization: AWS4-HMAC-SHA256 REDACTED\n");
  });

  test("needs no endpoint", async () => {
    expect((await swage(["call", MODEL, "PutParcel", "--dry-run"])).stdout).toContain("example.invalid/parcels\n");
  });

  test("says that it has no signer for a scheme that Swage lacks", async () => {
    const text = `$version: "2"\nnamespace ex\n@aws.protocols#awsJson1_0 @httpDigestAuth
      service Global { operations: [Ping] }\noperation Ping {}`;
    const { stderr } = await swage(["call", save("global.smithy", text), "Ping", "--dry-run"]);
    expect(stderr).toContain("Only a program can give a signer for smithy.api#httpDigestAuth");
  });

  test("shows a binary body as base64", async () => {
    const { stdout, stderr } = await call(["Copy", '{"content": "AP8="}', "--dry-run"]);
    expect([stdout.split("\n\n")[1], stderr]).toEqual(["AP8=\n", expect.stringContaining("base64")]);
  });
});

test("--header adds headers, and refuses what is none", async () => {
  answer = ({ headers }, response) => response.end(JSON.stringify({ to: `${headers["x-a"]} ${headers["x-b"]}` }));
  const { stdout } = await call(["PutParcel", "-H", "X-A: 1", "--header", "x-a:2", "-H", "X-B=a: b"]);
  expect(JSON.parse(stdout)).toEqual({ to: "1, 2 a: b" });
  for (const header of ["x-a", "x-a: 1\r\nx-b: 2"]) expect((await call(["PutParcel", "-H", header])).code).toBe(2);
});

test("a long transfer has a progress bar on a terminal, which is gone at its end", async () => {
  answer = (_, response) => {
    response.writeHead(200, { "content-length": 4000 }).write(Buffer.alloc(1000, " "));
    setTimeout(() => response.end("{}".padEnd(3000)), 700);
  };
  const [onTerminal, inPipe] = await Promise.all([true, false].map((isTTY) => call(["PutParcel"], { isTTY })));
  expect(onTerminal.stderr).toMatch(/Receiving \[#+-*\] \d+% of 4.0 kB/);
  expect(onTerminal.stderr.endsWith("\r\x1b[K")).toBe(true);
  expect(inPipe).toEqual({ code: 0, stdout: onTerminal.stdout, stderr: "" });
});
