import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import { sigv4 } from "swage/aws";
import { sigv4Verifier } from "swage/server";
import { credentials } from "../../test-support/server";
import { depot, service } from "./behaviour-support";

describe.each(["--http1.1", "--http2", "--http2-prior-knowledge"])("curl %s", (version) => {
  /** Gives the body, the status and the number of bytes that were uploaded. */
  async function curl(args: string[], input?: Uint8Array) {
    const fixed = ["-q", "-sS", "--noproxy", "*", "-m", "20", "-w", "\n%{http_code}\n%{size_upload}", version];
    const run = promisify(execFile)("curl", [...fixed, ...args]);
    run.child.stdin.on("error", () => {}).end(input);
    const [body, status, uploaded] = (await run).stdout.split("\n").slice(-3);
    return { body, status: Number(status), uploaded: Number(uploaded) };
  }
  const AS_JSON = ["-H", "Content-Type: application/json"];

  test("calls an operation, with its body plain or compressed", async () => {
    const { url } = await depot("HTTP/1.1");
    const expected = { status: 200, body: '{"name":"é","page":2}' };
    expect(await curl([`${url}/check?page=2`, ...AS_JSON, "-d", '{"name":"é"}'])).toMatchObject(expected);
    const zipped = [`${url}/check?page=2`, ...AS_JSON, "-H", "Content-Encoding: gzip", "--data-binary", "@-"];
    expect(await curl(zipped, gzipSync('{"name":"é"}'))).toMatchObject(expected);
    expect((await curl([`${url}/at/a/../b%20c`, "--path-as-is"])).body).toBe('{"by":"LocateFile","place":"a/../b c"}');
    expect((await curl([`${url}/check`, "-X", "POST"])).status).toBe(200);
    expect((await curl([`${url}/check`, "--head"])).status).toBe(200);
  });

  test("is told which Content-Type it has forgotten", async () => {
    const answer = await curl([`${(await depot("HTTP/1.1")).url}/check`, "-d", "{}"]);
    expect(answer).toMatchObject({ status: 415, body: expect.stringContaining("application/json") });
  });

  test("uploads with or without a length, and hears that a body is too large", async () => {
    const { url } = await depot("HTTP/1.1", {}, { limits: { streamBytes: 3_000_000 } });
    for (const way of [
      ["--data-binary", "@-"],
      ["-X", "POST", "-T", "-"],
    ]) {
      expect((await curl([`${url}/blob`, ...way], Buffer.alloc(3_000_000))).body).toBe('{"length":3000000}');
      const refused = await curl([`${url}/blob`, ...way], Buffer.alloc(20_000_000));
      expect([refused.status, refused.uploaded < 20_000_000]).toEqual([413, true]);
    }
  });

  test("signs with SigV4", async () => {
    const signed = { ...service, auth: [sigv4], traits: { sigv4: { name: "depot" } } };
    const authenticate = sigv4Verifier({ service: "depot", secrets: () => credentials.secretAccessKey });
    const { url } = await depot("HTTP/1.1", {}, { authenticate }, signed);
    const signing = [`${url}/check?page=2`, ...AS_JSON, "-d", "{}", "--aws-sigv4", "aws:amz:eu-west-1:depot", "-u"];
    expect((await curl([...signing, `${credentials.accessKeyId}:${credentials.secretAccessKey}`])).status).toBe(200);
    expect((await curl([...signing, `${credentials.accessKeyId}:wrong`])).status).toBe(403);
  });
});
