import { createHash, createHmac } from "node:crypto";
import type { HttpRequest, HttpResponse, SourceData } from "@smithy/types";
import { chunksOf } from "@swage/transport";
import { serviceOf } from "swage/dynamic";
import { loadModel } from "swage/model";
import { corpusPath } from "../../test-support/corpus";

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
    process.env = Object.fromEntries(Object.entries(original).filter(([name]) => !name.startsWith("AWS_")));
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
