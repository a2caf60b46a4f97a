import { adaptiveRetries } from "swage/aws-services";
import { awsTraits, connect, isolateEnvironment, smallService } from "./support";

const BODY = `service Small { operations: [Put] }
  enum Algorithm { CRC32 }
  enum Mode { ENABLED }
  @http(method: "POST", uri: "/") @requestCompression(encodings: ["gzip"])
  @aws.protocols#httpChecksum(requestAlgorithmMember: "algorithm", requestValidationModeMember: "mode", responseAlgorithms: ["CRC32"])
  operation Put {
    input := {
      text: String
      @httpHeader("x-algorithm") algorithm: Algorithm
      @httpHeader("x-mode") mode: Mode
      @httpHeader("X-Amzn-Trace-Id") trace: String
    }
  }`;
const service = smallService(`@aws.protocols#restJson1 ${awsTraits("Small", "small")} ${BODY}`);
const foreign = smallService(`@aws.protocols#restJson1 ${BODY}`, "example");
const outside = { endpoint: "https://small.example", credentials: undefined };

async function headersOf(variables, options = {}, input = {}, schema = service) {
  Object.assign(process.env, variables);
  const { client, sent } = connect(schema, options);
  await client.put({ text: "t", ...input });
  return sent[0].headers;
}

isolateEnvironment();
afterEach(() => jest.useRealTimers());

describe("variables", () => {
  test.each([
    [service, {}, 1],
    [service, { maxAttempts: 2 }, 2],
    [foreign, outside, 3],
  ])("AWS_MAX_ATTEMPTS gives way to the option, and is for AWS alone", async (schema, options, attempts) => {
    process.env.AWS_MAX_ATTEMPTS = "1";
    const { client } = connect(schema, options, () => ({ statusCode: 503 }));
    await expect(client.put()).rejects.toMatchObject({ $metadata: { attempts } });
  });

  test("set checksums and compression", async () => {
    const telling = (headers) => ["x-algorithm", "x-mode", "content-encoding"].filter((name) => name in headers);
    expect(telling(await headersOf({}))).toEqual(["x-algorithm", "x-mode"]);
    const variables = {
      AWS_REQUEST_CHECKSUM_CALCULATION: "when_required",
      AWS_RESPONSE_CHECKSUM_VALIDATION: "WHEN_REQUIRED",
      AWS_REQUEST_MIN_COMPRESSION_SIZE_BYTES: "0",
    };
    expect(telling(await headersOf(variables))).toEqual(["content-encoding"]);
    expect(telling(await headersOf({ AWS_DISABLE_REQUEST_COMPRESSION: "TRUE" }))).toEqual([]);
  });

  test.each([
    ["AWS_MAX_ATTEMPTS", "0"],
    ["AWS_MAX_ATTEMPTS", "3x"],
    ["AWS_RETRY_MODE", "eager"],
    ["AWS_DISABLE_REQUEST_COMPRESSION", "yes"],
  ])("%s=%s is refused by name", (name, value) => {
    process.env[name] = value;
    expect(() => connect(service)).toThrow(`${name} must be`);
  });
});

describe("Lambda's trace id", () => {
  const inLambda = { AWS_LAMBDA_FUNCTION_NAME: "f", _X_AMZN_TRACE_ID: "Root=1-a;Lineage=b:1" };
  const traceOf = async (...args: Parameters<typeof headersOf>) => (await headersOf(...args))["x-amzn-trace-id"];

  test("is passed on only inside Lambda, to AWS, and where the call has none", async () => {
    expect(await traceOf({ _X_AMZN_TRACE_ID: "Root=1-a" })).toBeUndefined();
    expect(await traceOf(inLambda)).toBe("Root=1-a;Lineage=b:1");
    expect(await traceOf(inLambda, {}, { trace: "mine" })).toBe("mine");
    expect(await traceOf(inLambda, outside, {}, foreign)).toBeUndefined();
    expect(await traceOf({ _X_AMZN_TRACE_ID: "a\r\nb" })).toBe("a%0D%0Ab");
  });

  test("is that of the current invocation", async () => {
    Object.assign(process.env, inLambda);
    const { client, sent } = connect(service);
    await client.put();
    process.env._X_AMZN_TRACE_ID = "second";
    await client.put();
    globalThis.awslambda = { InvokeStore: { getXRayTraceId: () => "third" } };
    await client.put().finally(() => delete globalThis.awslambda);
    expect(sent.slice(1).map(({ headers }) => headers["x-amzn-trace-id"])).toEqual(["second", "third"]);
  });
});

describe("adaptive retries", () => {
  /** Ten callers try for 100 calls a second, for 20 seconds, at a service that takes 20. */
  async function overload(options) {
    jest.useFakeTimers();
    const served = new Map<number, number>();
    const { client, sent } = connect(service, { maxAttempts: 1, ...options }, () => {
      const second = Math.floor(Date.now() / 1000);
      served.set(second, (served.get(second) ?? 0) + 1);
      return served.get(second) > 20 ? { statusCode: 429 } : {};
    });
    let succeeded = 0;
    let running = true;
    const callers = Array.from({ length: 10 }, async () => {
      while (running) {
        await client.put().then(
          () => succeeded++,
          () => {},
        );
        await new Promise((resolve) => setTimeout(resolve, 100));
      }
    });
    await jest.advanceTimersByTimeAsync(20_000);
    running = false;
    client.destroy();
    await jest.advanceTimersByTimeAsync(100);
    await Promise.all(callers);
    return { succeeded, refused: sent.length - succeeded };
  }

  test.each([
    [{ retryMode: "adaptive" }, {}],
    [{ retryMode: adaptiveRetries }, {}],
    [{}, { AWS_RETRY_MODE: "adaptive" }],
  ])("settle near what the service takes", async (options, variables) => {
    Object.assign(process.env, variables);
    const { succeeded, refused } = await overload(options);
    expect(succeeded).toBeGreaterThan(200);
    expect(refused).toBeLessThan(100);
  });

  test("are not the default", async () => {
    expect((await overload({})).refused).toBeGreaterThan(1000);
  });

  test("wait outside the attempt's timeout, and an abort ends the wait", async () => {
    jest.useFakeTimers();
    const options = { retryMode: adaptiveRetries, timeouts: { attempt: 100 } };
    const { client, sent } = connect(service, options, (_, index) => (index === 0 ? { statusCode: 429 } : {}));
    const first = client.put();
    await jest.advanceTimersByTimeAsync(1000);
    const controller = new AbortController();
    const second = client.put({}, { abortSignal: controller.signal }).catch((error) => error.name);
    await jest.advanceTimersByTimeAsync(1);
    controller.abort();
    expect([await second, sent.length]).toEqual(["AbortError", 1]);
    await jest.advanceTimersByTimeAsync(2000);
    expect([(await first).$metadata.attempts, sent.length, jest.getTimerCount()]).toEqual([2, 2, 0]);
  });
});
