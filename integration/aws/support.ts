import { createHash, createHmac } from "node:crypto";
import { readFileSync } from "node:fs";
import type { HttpRequest, HttpResponse, SourceData } from "@smithy/types";
import { chunksOf } from "@swage/transport";
import { createClient } from "swage";
import { serviceOf } from "swage/dynamic";
import { assembleModel, loadModel } from "swage/model";
import { corpusPath } from "../../test-support/corpus";
import { credentials } from "../../test-support/server";

export const SMALL_S3 = "integration/aws/small-s3.smithy";

export const awsService = async (name: string) => serviceOf(await loadModel(corpusPath("aws-models", `${name}.json`)));

export type Sent = HttpRequest & { bytes: Buffer; chunks: Uint8Array[] };

/** An in-memory handler that keeps each request, with its body read. */
export function recorder(answer: (request: Sent, index: number) => Partial<HttpResponse> = () => ({})) {
  const sent: Sent[] = [];
  async function handle(request: HttpRequest) {
    const chunks = [];
    for await (const chunk of chunksOf(request.body)) chunks.push(chunk);
    const copy = { ...request, chunks, bytes: Buffer.concat(chunks) };
    return { response: { statusCode: 200, headers: {}, ...answer(copy, sent.push(copy) - 1) } };
  }
  return { sent, handle };
}

export async function* streamOf(...chunks: (string | Uint8Array)[]) {
  for (const chunk of chunks) yield Buffer.from(chunk);
}

/** Runs each test of the file without the machine's own AWS variables. */
export function isolateEnvironment() {
  const original = process.env;
  beforeEach(() => {
    process.env = Object.fromEntries(
      Object.entries(original).filter(([name]) => !/^(AWS_(?!SDK_JS_)|_X_AMZN_)/.test(name)),
    );
  });
  afterAll(() => {
    process.env = original;
  });
}

/** The hash that @smithy/signature-v4 asks for. */
export class Sha256 {
  readonly #hash;
  constructor(secret?: SourceData) {
    this.#hash = secret ? createHmac("sha256", secret as Uint8Array) : createHash("sha256");
  }
  update(data: SourceData) {
    this.#hash.update(data as Uint8Array);
  }
  async digest() {
    return this.#hash.digest();
  }
}

/** A service from the body of a small model, which is in the namespace of AWS's own. */
export function smallService(text: string, namespace = "com.amazonaws.small") {
  return serviceOf(assembleModel([{ file: "small.smithy", text: `$version: "2"\nnamespace ${namespace}\n${text}` }]));
}

/** The traits that make a service one of AWS's, with rules that give it a host in each region. */
export function awsTraits(
  sdkId: string,
  name: string,
  { url = `https://${name}.{Region}.amazonaws.com`, properties = "{}" } = {},
) {
  return `@aws.api#service(sdkId: "${sdkId}") @aws.auth#sigv4(name: "${name}")
    @smithy.rules#endpointRuleSet(
      version: "1.0"
      parameters: { Region: { type: "string", builtIn: "AWS::Region", required: true, documentation: "Where" } }
      rules: [{ conditions: [], type: "endpoint", endpoint: { url: "${url}", properties: ${properties} } }]
    )`;
}

/** A client that records what it sends. */
export function connect(service, options = {}, answer?: Parameters<typeof recorder>[0]) {
  const requestHandler = recorder(answer);
  const client = createClient(service, { region: "us-west-2", credentials, requestHandler, ...options });
  return { client, sent: requestHandler.sent };
}

/** Stops the clock, but no timer, for each test of the file. Returns a function that moves it on. */
export function stoppedClock() {
  let now = 0;
  beforeEach(() => {
    now = Date.UTC(2026, 0, 1, 12);
    jest.spyOn(Date, "now").mockImplementation(() => now);
  });
  afterEach(() => jest.restoreAllMocks());
  return (millis: number) => {
    now += millis;
  };
}

/** Lets work in the background finish. */
export const settle = () => new Promise((resolve) => setTimeout(resolve, 5));

export const dateOf = (stamp: string) => new Date(stamp.replace(/(....)(..)(..T..)(..)(..)/, "$1-$2-$3:$4:$5"));

export const smallS3 = () => serviceOf(assembleModel([{ file: SMALL_S3, text: readFileSync(SMALL_S3, "utf8") }]));
