import { eventStreamIn } from "@swage/bindings";
import { type Fields, lazy } from "@swage/codec";
import { serviceOf } from "@swage/dynamic";
import type { Model } from "@swage/model";
import { awsJson1_0, restJson1, rpcv2Cbor } from "@swage/protocols";
import { identityOf, lowerFirst, membersOf, type OperationSchema, type ServiceSchema } from "@swage/schema";
import { createServer, type Server, type ServerOptions } from "@swage/server";
import { examplesOf } from "./examples";
import { exampleOutput, madeUpOutput } from "./output";
import { randomFrom } from "./random";
import { Sampler } from "./sample";

export interface MockOptions extends ServerOptions {
  /** The service's name or shape id, where the model has several. */
  readonly service?: string | undefined;
  /** One seed and one input always give the same output. */
  readonly seed?: number | undefined;
}

async function drain(stream: unknown): Promise<void> {
  for await (const _ of (stream ?? []) as AsyncIterable<unknown>);
}

/** A duplex call answers at once, and ends when its caller does. */
async function* answerThenListen(events: unknown, input: unknown): AsyncGenerator<unknown> {
  yield* (events ?? []) as unknown[];
  await drain(input);
}

function handlerOf(
  model: Model,
  service: ServiceSchema,
  operation: OperationSchema,
  { seed = 0, onWarning = console.warn }: MockOptions,
): (input: Fields) => Promise<Fields> {
  const examples = lazy(() =>
    examplesOf(model.shapes.get(operation.id), operation, [...operation.errors, ...service.errors], onWarning),
  );
  const streamIn = membersOf(operation.input).find(({ target }) => target.traits.streaming)?.name;
  const eventsOut = eventStreamIn(operation.output)?.name;
  const steady = membersOf(operation.input).filter(({ name, traits }) => name !== streamIn && !traits.idempotencyToken);
  return async (input) => {
    const stream = streamIn && input[streamIn];
    if (!eventsOut) await drain(stream);
    const example = examples().find(({ matches }) => matches(input));
    if (example?.error) throw example.error();
    const sampler = new Sampler(randomFrom(identityOf([seed, operation.id, ...steady.map(({ name }) => input[name])])));
    const output = example?.output
      ? exampleOutput(operation, example.output, sampler)
      : madeUpOutput(service, operation, input, sampler);
    return eventsOut ? { ...output, [eventsOut]: answerThenListen(output[eventsOut], stream) } : output;
  };
}

/** For a service that names no protocol. */
function usualProtocols({ operations }: ServiceSchema): ServerOptions["protocols"] {
  const hasBindings = Object.values(operations).every(({ traits }) => traits.http);
  return [...(hasBindings ? [restJson1] : []), awsJson1_0, rpcv2Cbor];
}

/** A server of a model with no code: it answers with the `@examples` that match, or else with seeded values. */
export function createMock(model: Model, options: MockOptions = {}): Server {
  const { service: id, seed: _, ...serverOptions } = options;
  const service: ServiceSchema = serviceOf(model, id);
  const handlers = Object.entries(service.operations).map(([name, operation]) => [
    lowerFirst(name),
    handlerOf(model, service, operation, options),
  ]);
  return createServer(service, Object.fromEntries(handlers), {
    ...serverOptions,
    authenticate: options.authenticate ?? (() => "anyone"),
    protocols: options.protocols ?? (service.protocol ? undefined : usualProtocols(service)),
  });
}
