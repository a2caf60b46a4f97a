import type { MetadataBearer } from "@smithy/types";
import { atLeast, type BaseClient, checkOptions, typed } from "@swage/client";
import { isFields } from "@swage/codec";
import type { InputOf, OutputOf, StreamingInput } from "@swage/schema";

export const LEAST_PART = 5 * 2 ** 20;
export const MOST_PARTS = 10_000;
const LARGEST_PART = 5 * 2 ** 30;

type Operation<C extends BaseClient, Name extends string> = C["$service"]["operations"][Name];

/** PutObject's input. */
export type UploadParams<C extends BaseClient = BaseClient> = InputOf<Operation<C, "PutObject">> & {
  readonly Bucket: string;
  readonly Key: string;
  readonly Body: StreamingInput;
};

/** CompleteMultipartUpload's output. A body that fits one part gives the same members, from PutObject. */
export type UploadOutput<C extends BaseClient = BaseClient> = OutputOf<Operation<C, "CompleteMultipartUpload">> &
  MetadataBearer;

export interface UploadOptions<C extends BaseClient = BaseClient> {
  readonly client: C;
  readonly params: UploadParams<NoInfer<C>>;
  /** How many parts are sent at once. Default 4. */
  readonly queueSize?: number | undefined;
  /** Bytes, at least 5 MiB. Default: 5 MiB, or what it takes to fit a known length into 10,000 parts. */
  readonly partSize?: number | undefined;
  /** Keeps the parts of an upload that fails. One that is aborted is removed all the same. */
  readonly leavePartsOnError?: boolean | undefined;
  /** Added to those of `params.Tagging`. */
  readonly tags?: readonly { readonly Key: string; readonly Value: string }[] | undefined;
  readonly abortSignal?: AbortSignal | undefined;
  /** The AWS SDK's way to give a signal. */
  readonly abortController?: AbortController | undefined;
}

/** Given each time that a part has been stored. */
export interface UploadProgress {
  /** Bytes stored so far. */
  readonly loaded: number;
  /** Undefined until the end of a stream of unknown length has been read. */
  readonly total: number | undefined;
  readonly part: number;
  readonly Bucket: string;
  readonly Key: string;
}

const isSignal = (value: unknown): boolean => typeof (value as AbortSignal | null)?.addEventListener === "function";

export function checkUploadOptions(options: UploadOptions): void {
  if (options?.client?.$service?.kind !== "service")
    throw new TypeError("Upload needs a Swage client of S3 as its client");
  if (!isFields(options.params) || (options.params.Body ?? undefined) === undefined)
    throw new TypeError("Upload needs params with a Bucket, a Key and a Body");
  checkOptions("upload option", options, {
    client: typed("object"),
    params: typed("object"),
    queueSize: atLeast(1),
    partSize: [
      `a whole number of bytes from ${LEAST_PART} (5 MiB) to 5 GiB`,
      (value) => Number.isInteger(value) && (value as number) >= LEAST_PART && (value as number) <= LARGEST_PART,
    ],
    leavePartsOnError: typed("boolean"),
    tags: [
      "a list of { Key, Value }",
      (value) =>
        Array.isArray(value) && value.every((tag) => typeof tag?.Key === "string" && typeof tag.Value === "string"),
    ],
    abortSignal: ["an AbortSignal", isSignal],
    abortController: ["an AbortController", (value) => isSignal((value as AbortController | null)?.signal)],
  });
}
