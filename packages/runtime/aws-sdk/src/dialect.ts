import type { EventStreamMarshaller, SerdeFunctions, StaticErrorSchema } from "@smithy/types";
import type { ErrorReply, Exchange, Protocol } from "@swage/bindings";
import type { Fields, Limits } from "@swage/codec";
import type { Member, OperationSchema } from "@swage/schema";

export type ExceptionClass = new (options: { name?: string }) => Error;

/** The part of the SDK's TypeRegistry that is used. */
export interface ErrorRegistry {
  find(predicate: (schema: unknown) => boolean): unknown;
  getErrorCtor(schema: StaticErrorSchema): unknown;
}

/** The `protocolSettings` that an AWS SDK client gives to its protocol's constructor. */
export interface ProtocolSettings {
  readonly defaultNamespace: string;
  readonly errorTypeRegistries?: readonly ErrorRegistry[] | undefined;
  readonly serviceTarget?: string | undefined;
  readonly version?: string | undefined;
  readonly xmlNamespace?: string | undefined;
  readonly awsQueryCompatible?: boolean | undefined;
  /** Swage's own. */
  readonly limits?: Partial<Limits> | undefined;
}

/** What is used of the client's resolved config, and of the context of one call. */
export interface SdkContext extends Partial<SerdeFunctions> {
  readonly disableHostPrefix?: boolean;
  readonly sdkStreamMixin?: (body: unknown) => unknown;
  readonly eventStreamMarshaller?: EventStreamMarshaller;
  readonly __smithy_context?: { readonly service?: string; readonly operation?: string };
}

/** What the SDK makes of an error response, before it looks for an exception class. */
export interface ErrorFacts {
  readonly code: string | undefined;
  /** Whether `code` may be that of an awsQueryError trait. */
  readonly isQueryCode?: boolean | undefined;
  /** To be copied onto the exception. */
  readonly fields: Fields;
  /** In place of `fields`, where the error is modelled. */
  readonly modelledFields?: Fields;
  /** The value of a modelled member that was not read. */
  absentMember?(member: Member): unknown;
  /** For a response that has none in a header. */
  readonly requestId?: unknown;
}

/** One of Swage's protocols, and the habits of the SDK's class for it. */
export interface Dialect {
  readonly protocol: Protocol;
  /** Set where the protocol has HTTP bindings. */
  readonly rest?: {
    readonly contentType: string;
    /** The body of a request that has this content type and nothing to say. */
    readonly emptyBody?: string;
    /** Whether an empty payload is read as null. */
    readonly nullPayload?: boolean;
  };
  /** Whether the names of the service and the operation come from the call's context. */
  readonly namedByContext?: boolean;
  /** A request's body in the form that the SDK's middleware expects. */
  body(bytes: Uint8Array): unknown;
  errorFacts(reply: ErrorReply, settings: ProtocolSettings): ErrorFacts;
  /** Plans in place of `plan`, for an operation that static schemas do not describe in full. */
  plan?(operation: OperationSchema, plan: (operation: OperationSchema) => Exchange): Exchange;
}
