import {
  type InputOf,
  lowerFirst,
  type MethodsOf,
  membersOf,
  nameOf,
  type OperationSchema,
  type OutputOf,
  type ServiceSchema,
  type StreamingOutput,
  ValidationError,
  validate,
} from "@swage/schema";
import { AbortError, streamingOutput } from "@swage/transport";
import { type Client, withMethods } from "./client-type";
import type { CallOptions } from "./options";
import { OrderedStack } from "./stack";

/** A streaming blob may be given as text or bytes. */
type Faked<T> = { [K in keyof T]: T[K] | (StreamingOutput extends T[K] ? string | Uint8Array : never) };
type Answer<Op, Out = Faked<OutputOf<Op>>> = Out | ((input: InputOf<Op>, options: CallOptions) => Out | Promise<Out>);

/** For each operation that a test uses: its output, or a function that gives it or throws. */
export type FakeHandlers<S extends ServiceSchema> = {
  readonly [Name in keyof MethodsOf<S>]?: Answer<MethodsOf<S>[Name]>;
};

export type FakeCall<S extends ServiceSchema> = {
  [Name in keyof S["operations"]]: { readonly operation: Name; readonly input: InputOf<S["operations"][Name]> };
}[keyof S["operations"]];

export type FakeClient<S extends ServiceSchema> = Client<S> & {
  /** Every call so far, in order. */
  readonly $calls: readonly FakeCall<S>[];
};

/** A test's own stand-in for a stream is left as it is. */
const asOutput = (body: unknown): unknown => (Object(body).transformToString ? body : streamingOutput(body));

/** A client for unit tests that answers from `handlers`, with no HTTP. It validates inputs, as the service would. */
export function fakeClient<S extends ServiceSchema>(service: S, handlers: NoInfer<FakeHandlers<S>>): FakeClient<S> {
  const answers = new Map<string, unknown>(Object.entries(handlers));
  const methods = Object.keys(service.operations).map(lowerFirst);
  const stray = [...answers.keys()].find((method) => !methods.includes(method));
  if (stray !== undefined) throw new TypeError(`${nameOf(service)} has no operation for the handler "${stray}"`);
  const calls: unknown[] = [];

  async function send(operation: OperationSchema, input: unknown = {}, options: CallOptions = {}): Promise<unknown> {
    const name =
      Object.keys(service.operations).find((key) => service.operations[key].id === operation.id) ?? nameOf(operation);
    if (options.abortSignal?.aborted)
      throw new AbortError("The call was aborted", { cause: options.abortSignal.reason });
    calls.push({ operation: name, input });
    const answer = answers.get(lowerFirst(name));
    if (answer === undefined) throw new TypeError(`The fake ${nameOf(service)} has no handler "${lowerFirst(name)}"`);
    const problems = validate(operation.input, input);
    if (problems.length > 0) throw new ValidationError(problems);
    const output = typeof answer === "function" ? await answer(input, options) : answer;
    const blob = membersOf(operation.output).find(({ target }) => target.kind === "blob" && target.traits.streaming);
    return {
      ...output,
      ...(blob && output?.[blob.name] !== undefined && { [blob.name]: asOutput(output[blob.name]) }),
      $metadata: { httpStatusCode: operation.traits.http?.code ?? 200, attempts: 1, totalRetryDelay: 0 },
    };
  }

  const client = withMethods({ $service: service, middlewareStack: new OrderedStack() as never, send, destroy() {} });
  return { ...client, $calls: calls as FakeCall<S>[] };
}
