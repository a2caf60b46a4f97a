import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect } from "node:util";
import { fromEnv, fromIni } from "@aws-sdk/credential-providers";
import { EventStreamCodec } from "@smithy/eventstream-codec";
import { SignatureV4 } from "@smithy/signature-v4";
import type { HttpRequest } from "@smithy/types";
import { chunksOf } from "@swage/transport";
import { type ClientOptions, createClient, httpBearerAuth, s } from "swage";
import { eventSigning, presign, sigv4 } from "swage/aws";
import { awsQuery, eventStreams, restJson1 } from "swage/protocols";
import { seededRandom } from "../../test-support/fuzz";
import { credentials } from "../../test-support/server";
import { dateOf, isolateEnvironment, recorder, Sha256, streamOf } from "./support";

const text = s.string();
const Put = s.operation("example#Put", {
  input: s.structure("example#PutInput", () => ({
    key: s.required(text, { httpLabel: true }),
    query: s.member(s.map("example#Query", { key: text, value: s.list("example#Values", text) }), {
      httpQueryParams: true,
    }),
    meta: s.member(s.map("example#Meta", { key: text, value: text }), { httpPrefixHeaders: "x-amz-meta-" }),
    agent: s.member(text, { httpHeader: "User-Agent" }),
    body: s.member(s.blob("example#Body", { streaming: true }), { httpPayload: true }),
  })),
  traits: { http: { method: "PUT", uri: "/{key+}?flag" } },
});
const region = "eu-west-1";

function clientOf(options: ClientOptions, name = "things") {
  const service = s.service("example#Things", {
    version: "1",
    protocol: restJson1,
    auth: [sigv4, httpBearerAuth],
    traits: { sigv4: { name } },
  });
  return createClient(service, {
    endpoint: "https://things.example.test:8443/base",
    requestHandler: recorder(),
    ...options,
  });
}

async function sentBy(options: ClientOptions, input = {}, operation = Put, name = "things") {
  const requestHandler = recorder();
  await clientOf({ requestHandler, ...options }, name).send(operation, { key: "k", ...input });
  return requestHandler.sent[0];
}

const peer = (identity = credentials, service = "things") =>
  new SignatureV4({ credentials: identity, region, service, sha256: Sha256, uriEscapePath: service !== "s3" });

/** The request as it was before signing, with `?flag` as the peer spells it. */
function unsigned({ headers, query, ...rest }: HttpRequest) {
  const kept = Object.entries(headers).filter(
    ([name]) => !/^(authorization|x-amz-(date|content-sha256|security-token))$/.test(name),
  );
  return { ...rest, headers: Object.fromEntries(kept), query: { ...query, flag: "" } };
}

function randomCase(random: (bound: number) => number) {
  const pick = (parts: string[]) => Array.from({ length: 1 + random(6) }, () => parts[random(parts.length)]).join("");
  const word = () => pick([..."aZ0-_.~ +=&%/*!'é€", "😀", "/../", "//", "/./"]);
  const some = <T>(entry: () => [string, T]) => Object.fromEntries(Array.from({ length: random(4) }, entry));
  const input = {
    key: word(),
    query: some(() => [pick([..."aA-1 é"]), Array.from({ length: 1 + random(3) }, word)]),
    meta: some(() => [pick([..."aB-1_"]), pick(["a", "B", " ", "  ", "\t", ",", '"'])]),
    agent: "not signed",
    body: [undefined, word(), Buffer.from(word()), streamOf(word())][random(4)],
  };
  const identity = {
    accessKeyId: `AKID${random(99)}`,
    secretAccessKey: "s/+".repeat(1 + random(40)),
    ...(random(2) && { sessionToken: "to/ken+=" }),
  };
  return { input, identity, name: random(2) ? "s3" : "things" };
}

isolateEnvironment();

describe("beside @smithy/signature-v4", () => {
  test("signs random requests alike", async () => {
    const random = seededRandom(4);
    for (let run = 0; run < 400; run++) {
      const { input, identity, name } = randomCase(random);
      const sent = await sentBy({ region, credentials: identity }, input, Put, name);
      const expected = await peer(identity, name).sign(unsigned(sent), {
        signingDate: dateOf(sent.headers["x-amz-date"]),
      });
      expect(sent.headers).toEqual(expected.headers);
    }
  });

  test("presigns random requests alike", async () => {
    const random = seededRandom(5);
    const parts = (url: string) => url.split(/[?&]/).sort();
    const now = jest.spyOn(Date, "now");
    for (let run = 0; run < 200; run++) {
      const { input, identity, name } = randomCase(random);
      now.mockReturnValue(random(2 ** 31) * 1000);
      const options = { expiresIn: 1 + random(604_800) };
      const other = peer(identity, name);
      const signer = {
        sign: other.sign.bind(other),
        presign: async (request: HttpRequest, args: object) => {
          const signed = await other.presign({ ...request, query: { ...request.query, flag: "" } }, args);
          return { ...signed, query: { ...signed.query, flag: null } };
        },
      };
      const ours = await presign(clientOf({ region, credentials: identity }, name), Put, input, options);
      expect(parts(ours)).toEqual(parts(await presign(clientOf({ region, signer }, name), Put, input, options)));
    }
    now.mockRestore();
  });
});

describe("payloads", () => {
  const hashOf = async (...args: Parameters<typeof sentBy>) => (await sentBy(...args)).headers["x-amz-content-sha256"];
  const options = { region, credentials };

  test("a Blob is hashed unless the service takes it unsigned", async () => {
    expect(await hashOf(options, { body: new Blob(["abc"]) })).toBe(await hashOf(options, { body: "abc" }));
    expect(await hashOf(options, { body: new Blob(["abc"]) }, Put, "s3")).toBe("UNSIGNED-PAYLOAD");
  });

  test("unsignedPayload leaves out even bytes", async () => {
    const operation = { ...Put, traits: { ...Put.traits, unsignedPayload: true } };
    expect(await hashOf(options, { body: "abc" }, operation)).toBe("UNSIGNED-PAYLOAD");
  });
});

describe("identity and region", () => {
  const environment = {
    AWS_ACCESS_KEY_ID: "AKIDENV",
    AWS_SECRET_ACCESS_KEY: "env-secret",
    AWS_SESSION_TOKEN: "env-token",
  };

  test.each([
    ["by itself", {}],
    ["through fromEnv", { credentials: fromEnv() }],
  ])("come from the environment %s", async (_, options) => {
    Object.assign(process.env, environment, { AWS_DEFAULT_REGION: "ap-south-1" });
    const { headers } = await sentBy(options);
    expect(headers.authorization).toMatch(/Credential=AKIDENV\/\d{8}\/ap-south-1\/things\//);
    expect(headers["x-amz-security-token"]).toBe("env-token");
  });

  test("fromIni plugs in", async () => {
    const folder = mkdtempSync(join(tmpdir(), "swage-ini-"));
    const filepath = join(folder, "credentials");
    writeFileSync(filepath, "[work]\naws_access_key_id = AKIDINI\naws_secret_access_key = ini-secret\n");
    const provider = fromIni({ profile: "work", filepath, configFilepath: join(folder, "config") });
    const sent = await sentBy({ region, credentials: provider }).finally(() => rmSync(folder, { recursive: true }));
    expect(sent.headers.authorization).toContain("Credential=AKIDINI/");
  });

  test("a token option wins over credentials that are only in the environment", async () => {
    Object.assign(process.env, environment);
    expect((await sentBy({ token: "mine" })).headers.authorization).toBe("Bearer mine");
  });

  test("a client's operations share one fetch, and new credentials get a new key", async () => {
    const requestHandler = recorder();
    const current = { ...credentials };
    const provider = jest.fn(async () => current);
    const client = clientOf({ region, credentials: provider, requestHandler });
    await Promise.all([client.send(Put, { key: "a" }), client.send({ ...Put }, { key: "b" })]);
    current.secretAccessKey = "rotated";
    await client.send(Put, { key: "c" });
    const last = requestHandler.sent[2];
    const expected = await peer(current).sign(unsigned(last), { signingDate: dateOf(last.headers["x-amz-date"]) });
    expect(last.headers.authorization).toBe(expected.headers.authorization);
    expect(provider).toHaveBeenCalledTimes(1);
  });

  test.each([
    [{ region }, "Set the credentials option, or AWS_ACCESS_KEY_ID"],
    [{ credentials }, "The region is missing. Set the region option or AWS_REGION"],
    [{ credentials, region: "a/b" }, "The region is not valid"],
    [{ region, credentials: () => undefined as never }, "need an accessKeyId and a secretAccessKey"],
    [{ region, credentials: { ...credentials, sessionToken: "token\n" } }, "line break"],
  ])("%j is refused", async (options, message) => {
    await expect(sentBy(options)).rejects.toThrow(message);
  });

  test("an error that echoes the credentials does not show them", async () => {
    const requestHandler = recorder(({ headers }) => ({
      statusCode: 403,
      body: JSON.stringify({ __type: "Denied", message: JSON.stringify(headers) }),
    }));
    const error = await sentBy({
      region,
      credentials: { ...credentials, sessionToken: "session-token" },
      requestHandler,
    }).catch((e) => e);
    expect(error.message).toContain("x-amz-security-token");
    expect(inspect(error)).not.toMatch(/session-token|AKIDMADEUP/);
  });

  test("the signer option signs in our place", async () => {
    const signer = new SignatureV4({ credentials, region: "unused", service: "unused", sha256: Sha256 });
    expect((await sentBy({ region, signer })).headers.authorization).toContain("/eu-west-1/things/aws4_request");
  });
});

describe("clock skew", () => {
  const refusal = (offset: number) => ({
    statusCode: 403,
    headers: { date: new Date(Date.now() + offset).toUTCString() },
  });

  test("is corrected for all calls in flight, and for later ones", async () => {
    const HOUR = 3_600_000;
    const requestHandler = recorder(({ headers }) =>
      Math.abs(+dateOf(headers["x-amz-date"]) - Date.now() - HOUR) > 300_000 ? refusal(HOUR) : {},
    );
    const client = clientOf({ region, credentials, requestHandler });
    const attempts = async () => (await client.send(Put, { key: "k" })).$metadata.attempts;
    expect(await Promise.all([attempts(), attempts()])).toEqual([2, 2]);
    expect(await attempts()).toBe(1);
  });

  test.each([
    [0, 1],
    [3_600_000, 2],
  ])("a refusal for another cause at an offset of %i ends after %i attempts", async (offset, attempts) => {
    const failing = sentBy({ region, credentials, requestHandler: recorder(() => refusal(offset)) });
    await expect(failing).rejects.toMatchObject({ $metadata: { attempts } });
  });
});

describe("presign", () => {
  test("sends nothing, and turns a query protocol's form into the URL", async () => {
    const requestHandler = recorder();
    const url = await presign(
      clientOf({ region, credentials, requestHandler, protocol: awsQuery }),
      s.operation("example#WhoAmI"),
      {},
    );
    const { pathname, searchParams } = new URL(url);
    const request = {
      method: "GET",
      protocol: "https:",
      hostname: "",
      path: pathname,
      query: { Action: "WhoAmI", Version: "1" },
      headers: { host: "things.example.test:8443" },
    };
    const expected = await peer().presign(request, {
      expiresIn: 900,
      signingDate: dateOf(searchParams.get("X-Amz-Date") as string),
    });
    expect(Object.fromEntries(searchParams)).toEqual(expected.query);
    expect(requestHandler.sent).toEqual([]);
  });

  test("refuses a bad expiry and another auth scheme", async () => {
    await expect(presign(clientOf({ region, credentials }), Put, { key: "k" }, { expiresIn: 604_801 })).rejects.toThrow(
      "1 to 604800",
    );
    await expect(presign(clientOf({ token: "t" }), Put, { key: "k" })).rejects.toThrow("not signed with SigV4");
  });
});

describe("input events", () => {
  const Events = s.union("example#Events", () => ({ say: s.structure("example#Say", () => ({ text })) }), {
    streaming: true,
  });
  const Talk = s.operation("example#Talk", {
    input: s.structure("example#TalkInput", () => ({ events: s.member(Events, { httpPayload: true }) })),
    traits: { http: { method: "POST", uri: "/talk" } },
    extensions: [eventStreams, eventSigning],
  });
  const codec = new EventStreamCodec(
    (bytes) => Buffer.from(bytes as Uint8Array).toString(),
    (string) => Buffer.from(string),
  );

  async function talk(options: ClientOptions) {
    async function* events() {
      for (const word of ["one", "two", "three"]) yield { say: { text: word } };
    }
    const requestHandler = recorder();
    await clientOf({ requestHandler, ...options }).send(Talk, { events: events() });
    return requestHandler.sent[0];
  }

  test.each([
    ["credentials", { region, credentials }],
    ["a signer", { region, signer: peer() }],
  ])("are chained as the peer chains them and closed, given %s", async (_, options) => {
    const { headers, chunks } = await talk(options);
    const envelopes = chunks.map((chunk) => codec.decode(chunk));
    let priorSignature = headers.authorization.slice(-64);
    for (const {
      headers: { ":chunk-signature": signature, ...rest },
      body,
    } of envelopes) {
      const signed = await peer().signMessage(
        { message: { headers: rest, body }, priorSignature },
        { signingDate: rest[":date"].value as Date },
      );
      expect(Buffer.from(signature.value as Uint8Array).toString("hex")).toBe(signed.signature);
      priorSignature = signed.signature;
    }
    const words = envelopes.map(
      ({ body }) => body.length && JSON.parse(Buffer.from(codec.decode(body).body).toString()).text,
    );
    expect(words).toEqual(["one", "two", "three", 0]);
    expect(headers["x-amz-content-sha256"]).toBe("STREAMING-AWS4-HMAC-SHA256-EVENTS");
  });

  test("go bare under another scheme", async () => {
    const { chunks } = await talk({ token: "t" });
    expect(chunks.map((chunk) => codec.decode(chunk).headers[":event-type"].value)).toEqual(["say", "say", "say"]);
  });

  test("closing the body closes a source that is waiting, and sends no closing frame", async () => {
    const source = { next: () => new Promise<never>(() => {}), return: jest.fn() };
    async function handle({ body }: HttpRequest) {
      const frames = chunksOf(body);
      const pending = frames.next();
      await new Promise(setImmediate);
      await frames.return?.();
      expect(await pending).toEqual({ done: true });
      return { response: { statusCode: 200, headers: {} } };
    }
    await clientOf({ region, credentials, requestHandler: { handle } }).send(Talk, {
      events: { [Symbol.asyncIterator]: () => source },
    });
    expect(source.return).toHaveBeenCalledTimes(1);
  });
});
