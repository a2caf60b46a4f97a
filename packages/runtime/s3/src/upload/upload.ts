import type { BaseClient } from "@swage/client";
import { type Fields, SerdeError } from "@swage/codec";
import { AbortError, escapeUri } from "@swage/transport";
import { inputsOf } from "./inputs";
import { call, isChecksum, operationsOf } from "./operations";
import { checkUploadOptions, type UploadOptions, type UploadOutput, type UploadProgress } from "./options";
import { type Part, PartReader } from "./parts";
import { sendParts } from "./send-parts";

type Listener = (progress: UploadProgress) => void;

function withTags({ params, tags = [] }: UploadOptions): Fields {
  const given = params as Fields;
  const pairs = tags.map(({ Key, Value }) => `${escapeUri(Key)}=${escapeUri(Value)}`);
  return pairs.length > 0 ? { ...given, Tagging: [given.Tagging, ...pairs].filter(Boolean).join("&") } : given;
}

/** Sends a body of any size to S3: in parallel parts, or with PutObject if one part holds it. `done` starts it. */
export class Upload<C extends BaseClient = BaseClient> {
  /** Set once a multipart upload has been created. */
  uploadId: string | undefined;
  readonly #options: UploadOptions;
  readonly #listeners = new Set<Listener>();
  readonly #stop = new AbortController();
  #result: Promise<Fields> | undefined;
  #wasAborted = false;
  #loaded = 0;

  constructor(options: UploadOptions<C>) {
    this.#options = options as UploadOptions;
    checkUploadOptions(this.#options);
    operationsOf(options.client.$service);
  }

  on(event: "httpUploadProgress", listener: Listener): this {
    if (event !== "httpUploadProgress") throw new TypeError('The only event of an upload is "httpUploadProgress"');
    this.#listeners.add(listener);
    return this;
  }

  off(_event: "httpUploadProgress", listener: Listener): this {
    this.#listeners.delete(listener);
    return this;
  }

  /** Resolves when the object is stored. If it is not, this rejects once the parts have been removed. */
  done(): Promise<UploadOutput<C>> {
    this.#result ??= this.#run();
    return this.#result as Promise<UploadOutput<C>>;
  }

  /** Makes `done` reject with an `AbortError`, and resolves when it has. An upload that is being completed goes on. */
  async abort(): Promise<void> {
    this.#abort();
    await this.done().catch(() => {});
  }

  #abort(cause?: unknown): void {
    this.#wasAborted = true;
    this.#stop.abort(new AbortError("The upload was aborted", { cause }));
  }

  async #run(): Promise<Fields> {
    const { abortSignal, abortController, partSize } = this.#options;
    const { Body, ContentLength, ...params } = withTags(this.#options);
    const body = typeof Body === "function" ? await Body() : Body;
    const reader = new PartReader(
      body,
      (ContentLength ?? undefined) === undefined ? undefined : Number(ContentLength),
      partSize,
    );
    const signals = [abortSignal, abortController?.signal].filter((signal) => signal !== undefined);
    const onAbort = (): void => this.#abort(signals.find(({ aborted }) => aborted)?.reason);
    for (const signal of signals) signal.addEventListener("abort", onAbort);
    this.#stop.signal.addEventListener("abort", () => reader.close());
    try {
      if (signals.some(({ aborted }) => aborted)) onAbort();
      this.#stop.signal.throwIfAborted();
      const first = (await reader.next()) as Part;
      return await (first.isLast ? this.#put(params, first, reader) : this.#putInParts(params, first, reader));
    } catch (error) {
      this.#stop.abort(error);
      throw this.#stop.signal.reason;
    } finally {
      reader.close();
      for (const signal of signals) signal.removeEventListener("abort", onAbort);
    }
  }

  async #put(params: Fields, part: Part, reader: PartReader): Promise<Fields> {
    const output = await call(this.#options.client, "PutObject", { ...params, Body: part.bytes }, this.#stop.signal);
    this.#report(part, reader);
    return { ...output, Bucket: params.Bucket, Key: params.Key };
  }

  /** Creating and completing are never cut off, since what became of them could not be known. */
  async #putInParts(params: Fields, first: Part, reader: PartReader): Promise<Fields> {
    const { client, queueSize = 4, leavePartsOnError } = this.#options;
    const inputs = inputsOf(client.$service, params);
    const { UploadId, ChecksumAlgorithm } = await call(client, "CreateMultipartUpload", inputs.whole);
    if (!UploadId) throw new SerdeError("CreateMultipartUpload gave no UploadId");
    this.uploadId = UploadId as string;
    const send = async (part: Part, signal: AbortSignal): Promise<Fields> => {
      const input = { ...inputs.part, UploadId, ChecksumAlgorithm, PartNumber: part.number, Body: part.bytes };
      const output = await call(client, "UploadPart", input, signal);
      if (!output.ETag)
        throw new SerdeError(`part ${part.number} has no ETag. In a browser, the bucket's CORS rules must expose it`);
      this.#report(part, reader);
      const checksums = Object.entries(output).filter(([name]) => ChecksumAlgorithm && isChecksum(name));
      return { PartNumber: part.number, ETag: output.ETag, ...Object.fromEntries(checksums) };
    };
    try {
      const Parts = await sendParts({ reader, first, queueSize, stop: this.#stop, send });
      return await call(client, "CompleteMultipartUpload", { ...inputs.whole, UploadId, MultipartUpload: { Parts } });
    } catch (error) {
      if (this.#wasAborted || !leavePartsOnError) await this.#removeParts({ ...params, UploadId }, error);
      throw error;
    }
  }

  /** The error that ended the upload is the one to throw, so it also has to tell of parts that are left. */
  async #removeParts(input: Fields, error: unknown): Promise<void> {
    await call(this.#options.client, "AbortMultipartUpload", input).catch((failure: Error) => {
      if (failure.name === "NoSuchUpload" || !(error instanceof Error)) return;
      Reflect.set(
        error,
        "message",
        `${error.message} (the parts of upload ${input.UploadId} are left: ${failure.name})`,
      );
    });
  }

  #report({ number, bytes }: Part, { total }: PartReader): void {
    const { Bucket, Key } = this.#options.params;
    this.#loaded += bytes.length;
    if (this.#stop.signal.aborted) return;
    for (const listener of this.#listeners) listener({ loaded: this.#loaded, total, part: number, Bucket, Key });
  }
}
