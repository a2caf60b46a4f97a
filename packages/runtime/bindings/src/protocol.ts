import type { MiddlewareStack, QueryParameterBag } from "@smithy/types";
import type { Codec, CodecOptions, Fields, Limits } from "@swage/codec";
import type { AggregateSchema, Behaviour, OperationSchema, Schema, ServiceSchema } from "@swage/schema";
import type { HandleOptions, HttpRequest, HttpResponse } from "@swage/transport";
import type { ServerProtocol, Serving } from "./serving";

export interface Endpoint {
  readonly protocol: string;
  readonly hostname: string;
  readonly port?: number | undefined;
  /** The base path, escaped. */
  readonly path: string;
  readonly query?: QueryParameterBag | undefined;
  readonly headers?: Readonly<Record<string, string>> | undefined;
  /** From endpoint rules, such as `authSchemes`. */
  readonly properties?: Readonly<Record<string, unknown>> | undefined;
}

/** An error response that has been read, and not yet matched to the model. */
export interface ErrorReply {
  readonly response: HttpResponse;
  /** As on the wire, with any namespace or URI suffix. */
  readonly code: string | undefined;
  /** The error's fields. Undefined where the body is empty or not in the protocol's format. */
  readonly fields: Fields | undefined;
  /** In an XML body, the children of the root element, which may wrap `fields`. */
  readonly root: Fields | undefined;
  /** The start of the body as one printable line. */
  readonly excerpt: string;
  /** Reads the response as this error, with all its bindings. */
  read(error: AggregateSchema): Fields;
}

export interface ProtocolSettings {
  readonly limits: Limits;
  readonly disableHostPrefix: boolean;
  /** Whether to refuse a response that lacks a required member. */
  readonly strict?: boolean;
  /** Makes what is thrown for an error response, in place of a `ServiceError`. */
  readonly createError?: ((reply: ErrorReply) => Error) | undefined;
}

/** A middleware as a protocol writes it. `call` is the same object in every step of one call. */
type Step = (
  args: StepArgs,
  next: (args: StepArgs) => Promise<never>,
  call: { readonly timeouts: { readonly total?: number | undefined; readonly attempt?: number | undefined } },
) => Promise<never>;
type StepArgs = { readonly input: Fields; readonly request: HttpRequest };

/** One operation in one protocol, planned once. */
export interface Exchange {
  write(input: Fields, endpoint: Endpoint): HttpRequest;
  /** Gives the output, or throws the `ServiceError`. A body that it reads whole is left on `response` as bytes. */
  read(response: HttpResponse): Fields | Promise<Fields>;
  /** Whether the output goes on reading the body after `read`. */
  readonly streamsOutput: boolean;
  /** Whether the request's body must have a known length. */
  readonly requiresLength: boolean;
  readonly transport: Pick<HandleOptions, "http2" | "duplex" | "mayDecode">;
  /** The text of each sensitive part of its input or of an error, which no message may echo. */
  secretsIn(schema: Schema, value: unknown): string[];
  /** Changes the operation's middleware after its extensions have, for a protocol that needs more than the above. */
  apply?(stack: MiddlewareStack<object, object>, middleware: (step: Step) => never): void;
}

export interface Protocol extends Behaviour<"protocol"> {
  /** The shape id of the protocol's trait. */
  readonly id: string;
  /** @internal The codec of its bodies. */
  readonly codec?: (options: CodecOptions, service: ServiceSchema) => Codec;
  /** @internal */
  plan(service: ServiceSchema, operation: OperationSchema, settings: ProtocolSettings): Exchange;
  /** @internal Its server side, for a protocol that the server does not list. */
  serve?(serving: Serving): ServerProtocol;
}
