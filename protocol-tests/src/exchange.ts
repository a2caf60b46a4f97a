import type { Protocol } from "@swage/bindings";
import { createClient } from "@swage/client";
import type { Fields } from "@swage/codec";
import type { Model, OperationShape } from "@swage/model";
import type { OperationSchema, ServiceSchema } from "@swage/schema";
import { collect, type HttpRequest, type HttpResponse } from "@swage/transport";
import type { TestCase } from "./cases";
import { optionsFor } from "./options";

/** What a case is run against. Expectations come from the model, so that a faulty `service` cannot excuse itself. */
export interface Subject {
  readonly model: Model;
  readonly operation: OperationShape;
  /** The id of the error that has the case, if it is not the operation. */
  readonly errorId: string | undefined;
  readonly service: ServiceSchema;
  readonly protocol: Protocol;
}

export interface Sent {
  readonly request: HttpRequest;
  readonly body: Uint8Array;
}

/** What came of a call. Streams in the output have been read: a blob into bytes, and events into `events`. */
export interface Outcome {
  sent?: Sent;
  output?: Fields;
  readonly events: unknown[];
  /** What the call or one of its streams threw. */
  error?: unknown;
}

const isAsyncIterable = (value: unknown): value is AsyncIterable<unknown> =>
  typeof value === "object" && value !== null && Symbol.asyncIterator in value;

/** Turns a blob into bytes, and moves events into `events`. */
export async function readStreams(output: Fields, events: unknown[]): Promise<void> {
  for (const [name, value] of Object.entries(output)) {
    if (!isAsyncIterable(value)) continue;
    if ("transformToByteArray" in value) {
      output[name] = await collect(value);
    } else {
      delete output[name];
      for await (const event of value) events.push(event);
    }
  }
}

function operationFor({ authScheme }: TestCase, service: ServiceSchema, id: string): OperationSchema {
  const operation = Object.values(service.operations).find((each) => each.id === id);
  if (!operation) throw new TypeError(`the schema of ${service.id} has no operation ${id}`);
  return authScheme ? { ...operation, traits: { ...operation.traits, auth: [authScheme] } } : operation;
}

/** Makes one call through the public client and an in-memory handler. With no `response` it ends at the request. */
export async function exchange(
  { service, protocol, operation: { id } }: Subject,
  test: TestCase,
  input: Fields,
  response?: HttpResponse,
): Promise<Outcome> {
  const operation = operationFor(test, service, id);
  const outcome: Outcome = { events: [] };
  const unanswered = new Error("the case has no response");
  const handle = async (request: HttpRequest): Promise<{ response: HttpResponse }> => {
    outcome.sent = { request, body: await collect(request.body) };
    if (!response) throw unanswered;
    return { response };
  };
  const client = createClient(service, {
    ...optionsFor(test, service, operation),
    protocol,
    requestHandler: { handle },
  });
  try {
    outcome.output = { ...(await client.send(operation, input)) };
    await readStreams(outcome.output, outcome.events);
  } catch (error) {
    if (error !== unanswered) outcome.error = error;
  } finally {
    client.destroy();
  }
  return outcome;
}
