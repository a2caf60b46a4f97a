/** Any JSON-like value. Integers that a `number` cannot hold exactly are `bigint`. */
export type Document = null | boolean | number | bigint | string | Document[] | { [key: string]: Document };

/** A document that Swage only reads. */
export type ReadonlyDocument =
  | null
  | boolean
  | number
  | bigint
  | string
  | readonly ReadonlyDocument[]
  | { readonly [key: string]: ReadonlyDocument | undefined };

export type TimestampFormat = "date-time" | "http-date" | "epoch-seconds";

/** A number, or its decimal text where a `number` would lose digits. */
type Bound = number | bigint | string;

/** Traits of data shapes and their members, named as in Smithy without the namespace. */
export interface Traits {
  readonly required?: true;
  /** As a model spells it: base64 for a blob, epoch seconds or RFC 3339 for a timestamp, text for a bigDecimal. */
  readonly default?: ReadonlyDocument;
  readonly clientOptional?: true;
  /** Marks an operation's input, whose defaults are left to the service. */
  readonly input?: true;
  readonly sparse?: true;
  /** Not Smithy's. A union that arrives with no member is read as `{}`. */
  readonly mayBeEmpty?: true;
  readonly sensitive?: true;
  /** On a member or an enum. A server's refusals do not name it. */
  readonly internal?: true;
  /** Not Smithy's. Those of an enum's values that are internal. */
  readonly internalValues?: readonly (string | number)[];
  readonly streaming?: true;
  readonly requiresLength?: true;
  readonly idempotencyToken?: true;
  readonly mediaType?: string;
  readonly timestampFormat?: TimestampFormat;

  readonly length?: { readonly min?: number; readonly max?: number };
  readonly range?: { readonly min?: Bound; readonly max?: Bound };
  readonly pattern?: string;
  readonly uniqueItems?: true;

  readonly error?: "client" | "server";
  readonly httpError?: number;
  readonly retryable?: { readonly throttling?: boolean };
  readonly awsQueryError?: { readonly code: string; readonly httpResponseCode: number };

  readonly hostLabel?: true;
  readonly httpLabel?: true;
  readonly httpQuery?: string;
  readonly httpQueryParams?: true;
  readonly httpHeader?: string;
  readonly httpPrefixHeaders?: string;
  readonly httpPayload?: true;
  readonly httpResponseCode?: true;
  readonly eventHeader?: true;
  readonly eventPayload?: true;
  /** The endpoint parameter that this input member supplies. */
  readonly contextParam?: { readonly name: string };
  readonly clientEndpointDiscoveryId?: true;

  readonly jsonName?: string;
  readonly xmlName?: string;
  readonly xmlAttribute?: true;
  readonly xmlFlattened?: true;
  readonly xmlNamespace?: { readonly uri: string; readonly prefix?: string };
  readonly ec2QueryName?: string;

  readonly untagged?: true;
  readonly discriminated?: string;
  readonly jsonUnknown?: true;
  readonly nullable?: true;
  readonly openEnum?: true;
  readonly durationSecondsFormat?: true;
  readonly offsetDateTimeFormat?: true;
  readonly yearFormat?: true;

  readonly protoIndex?: number;
  /** Not alloy's. The `protoIndex` of each of an enum's values, in their order. */
  readonly protoIndexes?: readonly number[];
  readonly protoWrapped?: true;
  readonly protoInlinedOneOf?: true;
  readonly protoNumType?: "SIGNED" | "UNSIGNED" | "FIXED" | "FIXED_SIGNED";
  readonly protoEnumFormat?: "ORDINAL" | "STRING_VALUE";
  readonly protoTimestampFormat?: "PROTOBUF" | "EPOCH_MILLIS" | "RFC3339_STRING";
  readonly protoOffsetDateTimeFormat?: "PROTOBUF" | "RFC3339_STRING";
  readonly protoCompactUUID?: true;
  readonly protoCompactLocalDate?: true;
  readonly protoCompactLocalTime?: true;
  readonly protoCompactMonthDay?: true;
  readonly protoCompactYearMonth?: true;
  /** The code is a number, or a name such as `NOT_FOUND`. */
  readonly grpcError?: { readonly code: number | string; readonly message?: string };
  readonly grpcErrorMessage?: true;
}

export interface Pagination {
  readonly inputToken?: string;
  readonly outputToken?: string;
  /** Not Smithy's. In place of those two where there are several: each input member, and where the output has its value. */
  readonly tokens?: { readonly [inputToken: string]: string };
  readonly items?: string;
  readonly pageSize?: string;
}

export interface Waiter {
  readonly acceptors: readonly {
    readonly state: "success" | "failure" | "retry";
    readonly matcher: {
      readonly success?: boolean;
      readonly errorType?: string;
      readonly output?: PathMatcher;
      readonly inputOutput?: PathMatcher;
    };
    /** A JMESPath expression that finds the reason for a failure in the output. */
    readonly message?: string;
  }[];
  /** Seconds. */
  readonly minDelay?: number;
  /** Seconds. */
  readonly maxDelay?: number;
}

export interface PathMatcher {
  readonly path: string;
  readonly expected: string;
  readonly comparator: "stringEquals" | "booleanEquals" | "allStringEquals" | "anyStringEquals";
}

/** Traits that a service and its operations can both have. The operation's win. */
interface InheritedTraits {
  /** Shape ids of the auth schemes to try, in order. Empty means no auth. */
  readonly auth?: readonly string[];
  readonly paginated?: Pagination;
  readonly httpConstantRequestHeaders?: {
    readonly [name: string]: { readonly value: string; readonly documentation?: string };
  };
}

export interface OperationTraits extends InheritedTraits {
  readonly http?: { readonly method: string; readonly uri: string; readonly code?: number };
  readonly endpoint?: { readonly hostPrefix: string };
  readonly readonly?: true;
  readonly idempotent?: true;
  readonly longPoll?: { readonly timeoutMillis?: number };
  readonly optionalAuth?: true;
  readonly unsignedPayload?: true;
  readonly waitable?: { readonly [name: string]: Waiter };
  readonly requestCompression?: { readonly encodings: readonly string[] };
  readonly httpChecksumRequired?: true;
  readonly httpChecksum?: {
    readonly requestAlgorithmMember?: string;
    readonly requestChecksumRequired?: boolean;
    readonly requestValidationModeMember?: string;
    readonly responseAlgorithms?: readonly string[];
  };
  readonly staticContextParams?: { readonly [name: string]: { readonly value: ReadonlyDocument } };
  readonly operationContextParams?: { readonly [name: string]: { readonly path: string } };
  readonly s3UnwrappedXmlOutput?: true;
  readonly clientDiscoveredEndpoint?: { readonly required?: boolean };
}

/** The value of the `cors` trait. */
export interface Cors {
  readonly origin?: string;
  readonly origins?: { readonly [name: string]: string };
  /** Seconds. */
  readonly maxAge?: number;
  readonly additionalAllowedHeaders?: readonly string[];
  readonly additionalExposedHeaders?: readonly string[];
}

export interface ServiceTraits extends InheritedTraits {
  /** The ids of the protocols that a server speaks besides the service's `protocol`. */
  readonly otherProtocols?: readonly string[];
  /** From the `restXml` trait. */
  readonly noErrorWrapping?: true;
  readonly cors?: Cors;
  /** ALPN ids in order of preference, from the protocol's trait. */
  readonly httpVersions?: { readonly http?: readonly string[]; readonly eventStreamHttp?: readonly string[] };
  readonly xmlNamespace?: NonNullable<Traits["xmlNamespace"]>;
  readonly awsQueryCompatible?: true;
  /** From `aws.api#service`. */
  readonly sdkId?: string;
  readonly sigv4?: { readonly name: string };
  readonly sigv4a?: { readonly name: string };
  /** Shape ids. */
  readonly clientEndpointDiscovery?: { readonly operation: string; readonly error?: string };
  readonly httpApiKeyAuth?: { readonly name: string; readonly in: "header" | "query"; readonly scheme?: string };
  readonly endpointRuleSet?: ReadonlyDocument;
  readonly endpointBdd?: ReadonlyDocument;
  readonly clientContextParams?: { readonly [name: string]: { readonly type: string } };
}
