import {
  constantHeaders,
  eventStreamIn,
  type Route,
  type ServerExchange,
  type ServerResponse,
  ServiceError,
} from "@swage/bindings";
import { atRoot, expectFields, type Fields } from "@swage/codec";
import {
  type AggregateSchema,
  type Member,
  membersOf,
  type OperationSchema,
  type Schema,
  type ServiceSchema,
  viewOf,
} from "@swage/schema";
import { discard } from "@swage/transport";
import { authenticator } from "./auth";
import { responseChecksum } from "./body/checksums";
import { streamedBody, wholeBody } from "./body/intake";
import type { Call } from "./call";
import { type Checker, expectValid } from "./checks/checker";
import { type Deadline, deadlineOf } from "./deadline";
import { asRefusal, InvalidInput, malformed, refuse } from "./failures";
import type { AnyHandler } from "./handlers";
import type { ServerLimits } from "./limits";
import type { ServerOptions } from "./options";
import type { Incoming } from "./request";
import { iteratorOf, relay } from "./streams";

export interface Setup {
  /** As it is served. */
  readonly service: ServiceSchema;
  readonly options: ServerOptions;
  readonly limits: ServerLimits;
  readonly inputs: Checker;
  readonly outputs: Checker;
}

export interface Target {
  readonly name: string;
  /** As it is served, and as the user knows it. */
  readonly operation: OperationSchema;
  readonly original: OperationSchema;
  readonly handler: AnyHandler;
}

/** The union of one event of a stream. */
function eventOf({ target }: Member): Schema {
  const { streaming: _, ...traits } = target.traits;
  return viewOf({ ...(target as AggregateSchema), traits }, membersOf(target));
}

function inputEvents(stream: Member, { inputs }: Setup): (events: unknown, call: Call) => AsyncIterable<Fields> {
  const check = inputs.check(eventOf(stream));
  return (events, call) =>
    relay(iteratorOf<Fields>(events), {
      each(event) {
        const violations = event.$unknown ? undefined : check(event);
        if (violations) throw new InvalidInput(violations);
        return event;
      },
      failed(error) {
        if (ServiceError.is(error))
          call.blame(error, refuse(400, "BadRequestException", "The caller ended its stream with an error"));
        throw asRefusal(error);
      },
    });
}

function outputEvents(
  stream: Member,
  { outputs }: Setup,
): (events: unknown, deadline?: Deadline) => AsyncIterable<Fields> {
  const union = eventOf(stream);
  return (events, deadline) =>
    relay(iteratorOf<Fields>(events ?? []), {
      each(event) {
        expectValid(outputs, union, expectFields(event));
        return event;
      },
      ended: () => deadline?.clear(),
      failed(error) {
        deadline?.clear();
        throw error;
      },
      limit: deadline?.race,
    });
}

/** A constant header may be left out, as by a person with curl. Accept and Content-Type are the protocol's to judge. */
function constantsCheck({ service }: Setup, operation: OperationSchema): ((call: Call) => void) | undefined {
  const constants = Object.entries(constantHeaders(service, operation) ?? {}).filter(
    ([name]) => !/^(accept|content-type)$/.test(name),
  );
  if (constants.length === 0) return undefined;
  return ({ request: { headers } }) => {
    const wrong = constants.find(([name, value]) => (headers[name] ?? value).trim() !== value.trim());
    if (wrong) throw malformed(`The header ${wrong[0]} must be ${wrong[1]}`);
  };
}

/** An input that is read from the start of a stream has as long to arrive as a body has. */
function inTime(read: Promise<Fields>, request: Incoming): Promise<Fields> {
  const timer = request.expectBody();
  return read.finally(() => clearTimeout(timer));
}

function invoker({ name, handler }: Target, { options: { wrap } }: Setup): AnyHandler {
  if (!wrap) return handler;
  return (input, context) =>
    wrap({ operation: name, input: input as never, context }, async (other = input) => handler(other, context));
}

/** Plans all that happens to a request that has been routed, up to the response to its output. */
export function planOperation(
  target: Target,
  exchange: ServerExchange,
  setup: Setup,
): (call: Call, route: Route<unknown>) => Promise<ServerResponse> {
  const { operation, original } = target;
  const { service, options, limits, inputs, outputs } = setup;
  const errors = [...operation.errors, ...service.errors];
  const authenticate = authenticator(service, original, options.authenticate);
  const checkConstants = constantsCheck(setup, operation);
  const bodyOf = (exchange.streamsInput ? streamedBody : wholeBody)(operation, limits);
  const checkInput = exchange.checksInput ? undefined : inputs.check(operation.input);
  const eventsIn = eventStreamIn(operation.input);
  const checkEventsIn = eventsIn && inputEvents(eventsIn, setup);
  const invoke = invoker(target, setup);
  const streamOut = membersOf(operation.output).find(({ target }) => target.traits.streaming);
  const checkEventsOut = streamOut?.target.kind === "union" ? outputEvents(streamOut, setup) : undefined;
  const streamErrors = membersOf(streamOut?.target ?? operation.output).flatMap(({ target }) =>
    streamOut && target.traits.error ? [target as AggregateSchema] : [],
  );
  const others = membersOf(operation.output).filter((member) => !exchange.checkedOutput?.includes(member));
  const unchecked = viewOf(operation.output, others);
  const addChecksum = responseChecksum(operation);

  async function withStream(output: Fields, { name }: Member, deadline: Deadline | undefined): Promise<Fields> {
    const stream = output[name];
    if (checkEventsOut) return { ...output, [name]: checkEventsOut(stream, deadline) };
    return typeof stream === "function" ? { ...output, [name]: await stream() } : output;
  }

  return async (call, { found, timeoutMillis }) => {
    const { request } = call;
    call.enter(original, errors);
    const deadline = timeoutMillis === undefined ? undefined : deadlineOf(request, timeoutMillis);
    let input: Fields | undefined;
    let output: Fields | undefined;
    try {
      if (authenticate) call.identity = await authenticate(request);
      checkConstants?.(call);
      try {
        const body = bodyOf(request);
        const read = exchange.read(request, body instanceof Promise ? await body : body, found);
        input = read instanceof Promise ? await inTime(read, request) : (read as Fields);
      } catch (error) {
        throw asRefusal(error);
      }
      const violations = checkInput?.(input);
      if (violations) throw new InvalidInput(violations);
      if (checkEventsIn) input[eventsIn.name] = checkEventsIn(input[eventsIn.name], call);

      const result = invoke(input, call);
      const given = await (deadline ? deadline.race(result) : result);
      try {
        output = expectFields(given ?? {});
        if (streamOut) output = await withStream(output, streamOut, deadline);
        if (others.length > 0) expectValid(outputs, unchecked, output);
        const written = exchange.write(output, (error) => call.failureOf(error, streamErrors), request);
        const response = written instanceof Promise ? await written : (written as ServerResponse);
        addChecksum?.(input, response);
        if (!checkEventsOut) deadline?.clear();
        return response;
      } catch (error) {
        throw atRoot(error, operation.output);
      }
    } catch (error) {
      deadline?.clear();
      if (streamOut) discard(output?.[streamOut.name]);
      throw error;
    }
  };
}
