import type { AwsCredentialIdentity, Logger, RequestSigner } from "@smithy/types";
import type { Limits } from "@swage/codec";
import type { Behaviour, Problem, Schema, ServiceSchema } from "@swage/schema";
import type { RequestHandler, TransportOptions } from "@swage/transport";

/** An identity, or a function that gets one. Its result is kept until near its `expiration`. */
export type Provided<T> = T | (() => T | Promise<T>);

export type Validator = (
  schema: Schema,
  value: unknown,
  settings: Limits & { readonly openEnums?: boolean },
) => readonly Problem[];

type Expiring<T> = T & { readonly expiration?: Date | undefined };
type Optional<T> = { readonly [K in keyof T]?: T[K] | undefined };

/** In milliseconds. `Infinity` turns one off. */
export type Timeouts = Optional<{
  /** To get a connection, the wait for a pooled one included. Default 10 seconds. */
  connect: number;
  /** For one attempt, to the end of the response's body. No default. */
  attempt: number;
  /** For the whole call with its retries, to the end of the response's body. No default. */
  total: number;
  /** For the peer to go on, while it is waited for. Default 5 minutes, or more for a long poll. */
  idle: number;
}>;

/** An object, a `Headers` or pairs. A header whose value is undefined is left out. */
export type HeaderValues = Readonly<Record<string, string | undefined>> | Headers | Iterable<readonly [string, string]>;

/** Headers, or a function that gives them. It is asked once for each call, and told the operation's name. */
export type ExtraHeaders =
  | HeaderValues
  | ((call: { readonly operation: string; readonly input: unknown }) => HeaderValues | Promise<HeaderValues>);

/** How many bytes of a body have been transferred. */
export interface Progress {
  readonly loaded: number;
  /** Undefined where the body's length is not stated. */
  readonly total: number | undefined;
}

export type CallOptions = Optional<{
  abortSignal: AbortSignal;
  /** They replace any others of the same names. */
  headers: ExtraHeaders;
  /** Hears how much of the request's body has been sent. Off Node, it needs `middlewareStack.use(progress)`. */
  onUploadProgress: (progress: Progress) => void;
  /** Hears how much of the response's body has been read. Off Node, it needs `middlewareStack.use(progress)`. */
  onDownloadProgress: (progress: Progress) => void;
  /** Each one replaces the client's. */
  timeouts: Timeouts;
  maxAttempts: number;
}>;

/** Options that only some of AWS's services take. */
export interface ServiceOptions {
  /** `adaptive` also slows the client down when it is throttled. Off Node, pass `adaptiveRetries` for that. */
  retryMode: "standard" | "adaptive" | Behaviour<"extension">;
  /** The regions in which a SigV4a signature holds. Default: the endpoint's, or else the client's own. */
  sigv4aSigningRegionSet: readonly string[];
  /** Default: only for the operations that require it. */
  endpointDiscoveryEnabled: boolean;
  /** How many discovered endpoints are kept. Default 1,000. */
  endpointCacheSize: number;
  /** S3: sends a request again to the region that its bucket is in. */
  followRegionRedirects: boolean;
  /** S3: sends Content-MD5 where a checksum is required, as for DeleteObjects. */
  useContentMd5: boolean;
  /** SQS: sends to the host of `QueueUrl`, unless there is an `endpoint`. Default true. */
  useQueueUrlAsEndpoint: boolean;
  /** SQS: checks the MD5 of each message's body. Default true. */
  md5: boolean;
}

export type CommonOptions = Optional<
  TransportOptions &
    ServiceOptions & {
      /** The service's URL with any port and base path, or in a browser a path. An AWS service needs only `region`. */
      endpoint: string | URL;
      /** Sent with each call, unless its input or its protocol sets the same header. */
      headers: ExtraHeaders;
      /** Replaces the protocol that came with the service. */
      protocol: Behaviour<"protocol">;
      /** Replaces the transport. */
      requestHandler: RequestHandler;
      /** Follows `swage/VERSION` in the User-Agent header, such as "shop/2.1". */
      userAgent: string;
      /** The first attempt included. Default 3. */
      maxAttempts: number;
      /** Retries an operation that is not idempotent even if the service may have run it. Default: only on AWS. */
      retryNonIdempotent: boolean;
      timeouts: Timeouts;
      limits: Partial<Limits>;
      /** Checks each input before sending it. Pass Swage's `validate`; on Node, `true` means the same. */
      validate: boolean | Validator;
      /** Refuses an output that lacks a required member or breaks a constraint. It takes what `validate` takes. */
      validateResponses: boolean | Validator;
      logger: Logger;
      disableHostPrefix: boolean;
      /** Makes the tokens for `@idempotencyToken` members that are left out. Default: random UUIDs. */
      idempotencyToken: () => string;
      disableRequestCompression: boolean;
      /** Default 10,240. */
      requestMinCompressionSizeBytes: number;

      credentials: Provided<AwsCredentialIdentity>;
      token: Provided<string | Expiring<{ readonly token: string }>>;
      apiKey: Provided<string | Expiring<{ readonly apiKey: string }>>;
      basicAuth: Provided<Expiring<{ readonly username: string; readonly password: string }>>;
      /** Signs in place of SigV4, or for an auth scheme that Swage does not have. */
      signer: RequestSigner;

      region: string;
      /** Passes over AWS_ENDPOINT_URL and its forms for one service. */
      ignoreConfiguredEndpointUrls: boolean;
      useFipsEndpoint: boolean;
      useDualstackEndpoint: boolean;
      forcePathStyle: boolean;
      useAccelerateEndpoint: boolean;
      useGlobalEndpoint: boolean;
      accountIdEndpointMode: "preferred" | "disabled" | "required";
      requestChecksumCalculation: "WHEN_SUPPORTED" | "WHEN_REQUIRED";
      responseChecksumValidation: "WHEN_SUPPORTED" | "WHEN_REQUIRED";
    }
>;

type ParamValue<P> = P extends { type: "boolean" } ? boolean : P extends { type: "string" } ? string : unknown;

/** A service's `clientContextParams`, each with a lower-case first letter. */
type ContextOptions<S extends ServiceSchema> = S["traits"] extends { clientContextParams: infer Params }
  ? { readonly [K in keyof Params & string as Uncapitalize<K>]?: ParamValue<Params[K]> | undefined }
  : string extends keyof S["operations"]
    ? { readonly [option: string]: unknown }
    : unknown;

export type ClientOptions<S extends ServiceSchema = ServiceSchema> = CommonOptions & ContextOptions<S>;
