// The contract between the server and a protocol. It is types only, so it adds nothing to a client.
import type { HeaderBag } from "@smithy/types";
import type { Fields, Limits } from "@swage/codec";
import type { AggregateSchema, Member, OperationSchema, ServiceSchema } from "@swage/schema";

/** A request, whichever way it arrived. */
export interface ServerRequest {
  /** From the `requestId` option, or else random. Once it has been asked for, the reply has it in `x-amzn-requestid`. */
  readonly id: string;
  readonly method: string;
  /** As it was sent: escaped, and with any base path. */
  readonly path: string;
  /** As it was sent, without the `?`. */
  readonly search: string;
  /** The values of each query parameter, decoded. */
  readonly query: ReadonlyMap<string, readonly string[]>;
  /** By lower-case name. */
  readonly headers: Readonly<HeaderBag>;
  /** The body as it was sent. It can be read once, so whoever must see it pass puts a stream of their own here. */
  body: AsyncIterable<Uint8Array>;
  /** The whole body as it was sent, within the limits. It stays there for the server to read. */
  bytes(): Promise<Uint8Array>;
  /** What the adapter was given: an `IncomingMessage`, a `Request`, an `HttpRequest` or a Lambda event. */
  readonly raw: unknown;
}

export interface ServerResponse {
  status: number;
  /** By lower-case name. The server adds the length of a body of bytes. */
  headers: HeaderBag;
  /**
   * A string is bytes too, one to a character, which Node sends with no buffer. A stream's `return` must reach its
   * source at once, even while a `next` is waiting.
   */
  body: Uint8Array | string | AsyncIterableIterator<Uint8Array> | undefined;
  /** Called when the body has been sent. Only node:http, node:http2 and `handle` can carry trailers. */
  trailers?: (() => HeaderBag) | undefined;
  /** Whether its headers must themselves end an HTTP/2 stream, with no empty body after them. */
  headersOnly?: boolean;
}

/** An error to answer with. The server's own refusals are errors of the namespace `smithy.framework`. */
export interface Failure {
  readonly schema: AggregateSchema;
  readonly data: Fields;
  /** From the traits `httpError` and `error`. */
  readonly status: number;
}

/** An operation that a request names. `found` is what routing has already read of its input. */
export interface Route<Found> {
  readonly operation: OperationSchema;
  readonly found: Found;
  /** A deadline that the caller has set. Past it, the handler's signal aborts and the call fails with status 504. */
  readonly timeoutMillis?: number | undefined;
}

/** The server's side of one operation in one protocol, planned once. */
export interface ServerExchange<Found = unknown> {
  /** Whether `read` takes the body as a stream. Otherwise it gets all the bytes, inflated and within the limits. */
  readonly streamsInput: boolean;
  /** Whether `read` enforces constraints itself. Otherwise the server does, as it always does for events. */
  readonly checksInput?: boolean;
  /** The output's members whose constraints `write` enforces itself. The server checks the others. */
  readonly checkedOutput?: readonly Member[];
  /** Gives the input, with a stream of events as an async iterable. A `SerdeError` is a 400. */
  read(request: ServerRequest, body: Uint8Array | AsyncIterable<Uint8Array>, found: Found): Fields | Promise<Fields>;
  /** `failureOf` reports whatever ends a stream early, and says what the caller may be told of it. */
  write(
    output: Fields,
    failureOf: (error: unknown) => Failure,
    request: ServerRequest,
  ): ServerResponse | Promise<ServerResponse>;
}

/** The server's side of a protocol, for one service. */
export interface ServerProtocol<Found = unknown> {
  /**
   * Where a service has several protocols, the highest claim gets the request: 5 for one that names this protocol,
   * 3 or 4 for one that has its marks, 1 to 2 for one that it might take, and 0 for any other.
   */
  claim(request: ServerRequest, path: string): number;
  /** `path` is without the base path. Throws what `refuse` makes. */
  route(request: ServerRequest, path: string): Route<Found> | Promise<Route<Found>>;
  plan(operation: OperationSchema): ServerExchange<Found>;
  writeError(failure: Failure, request: ServerRequest): ServerResponse;
  /** The headers of its own that a browser must be allowed to send and to read. */
  readonly cors?: { readonly allowed: readonly string[]; readonly exposed: readonly string[] };
}

/** What the server gives a protocol. */
export interface Serving {
  /** A reader fills in the defaults of these schemas, and leaves a required member that is missing to the server. */
  readonly service: ServiceSchema;
  /** For reading. */
  readonly limits: Limits;
  /** Makes the error that refuses a request, to be thrown. */
  refuse(status: number, code: string, message: string): Error;
}
