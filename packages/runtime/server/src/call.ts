import { type Failure, ServiceError } from "@swage/bindings";
import type { Fields } from "@swage/codec";
import { type AggregateSchema, membersOf, type OperationSchema } from "@swage/schema";
import { type Checker, expectValid } from "./checks/checker";
import { internalFailure, modelledFailure, RequestError, refusalFailure } from "./failures";
import type { HandlerContext } from "./handlers";
import type { ServerOptions } from "./options";
import type { Incoming } from "./request";

/** What all calls of a server share. */
export interface Reporting {
  readonly onError: NonNullable<ServerOptions["onError"]>;
  readonly outputs: Checker;
}

/** `new NoSuchCity({ message })` gives the error's own message, where it has a member for one. */
function dataOf({ data, message, name }: ServiceError, schema: AggregateSchema): Fields {
  const member =
    membersOf(schema).find((each) => /^message$/i.test(each.name) && each.target.kind === "string") ??
    membersOf(schema).find((each) => each.traits.grpcErrorMessage);
  return member && data[member.name] === undefined && message !== name ? { ...data, [member.name]: message } : data;
}

/** One request on its way to an answer. Handlers get it as their context. */
export class Call implements HandlerContext {
  identity: unknown = undefined;
  /** Unset until the request has been routed. */
  operation!: OperationSchema;
  /** The last that the caller was told of. */
  failure: Failure | undefined = undefined;
  readonly request: Incoming;
  readonly #reporting: Reporting;
  #errors: readonly AggregateSchema[] = [];
  #blamed: Map<unknown, RequestError> | undefined;

  constructor(request: Incoming, reporting: Reporting) {
    this.request = request;
    this.#reporting = reporting;
  }

  get signal(): AbortSignal {
    return this.request.signal;
  }

  /** `errors` are those that the operation may answer with. */
  enter(operation: OperationSchema, errors: readonly AggregateSchema[]): void {
    this.operation = operation;
    this.#errors = errors;
  }

  /** Notes that an error came from the caller, for when the handler lets it through. */
  blame(error: unknown, refusal: RequestError): void {
    this.#blamed ??= new Map();
    this.#blamed.set(error, refusal);
  }

  /** Gives an error to `onError`, unless it only follows from the caller's leaving. */
  report(error: unknown): void {
    const { request, operation } = this;
    if (request.reason && (error === request.reason || (error as Error | undefined)?.name === "AbortError")) return;
    const { onError } = this.#reporting;
    (async () => onError(error, { request, operation }))().catch((second) => console.error("onError failed:", second));
  }

  /** What the caller is told of an error. One that it is not told of is reported. */
  failureOf(error: unknown, more: readonly AggregateSchema[] = []): Failure {
    this.failure = this.#judge(error, more);
    return this.failure;
  }

  #judge(error: unknown, more: readonly AggregateSchema[]): Failure {
    const refusal = this.#blamed?.get(error) ?? error;
    if (refusal instanceof RequestError) return refusalFailure(refusal);
    // An error with a response came to a client that the handler called, and is no answer of this service's.
    const isOwn = ServiceError.is(error) && error.$response === undefined;
    const schema = isOwn ? [...more, ...this.#errors].find((each) => ServiceError.is(error, each)) : undefined;
    try {
      if (!schema) throw error;
      const data = dataOf(error as ServiceError, schema);
      expectValid(this.#reporting.outputs, schema, data);
      return modelledFailure(schema, data);
    } catch (cause) {
      this.report(cause);
      return internalFailure();
    }
  }
}
