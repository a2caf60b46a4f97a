import type { Route, ServerProtocol, ServerResponse } from "@swage/bindings";
import { planCache } from "@swage/codec";
import { nameOf, type OperationSchema, type ServiceSchema } from "@swage/schema";
import { needsAuth } from "./auth";
import { Call, type Reporting } from "./call";
import { fullChecker, presenceChecker } from "./checks/checker";
import { corsPolicy } from "./cors";
import { internalFailure, RequestError, refuse, unknownOperation } from "./failures";
import { bindHandlers } from "./handlers";
import { codecLimits, resolveServerLimits, type ServerLimits } from "./limits";
import { planOperation, type Setup, type Target } from "./operation";
import { checkOptions, type ServerOptions } from "./options";
import { preparePatterns } from "./patterns/survey";
import { serverProtocols } from "./protocols/table";
import type { Incoming } from "./request";
import { finish } from "./responses";
import { servedService, shapesOf } from "./served";

/** A server without its adapters. */
export interface Core {
  readonly limits: ServerLimits;
  /** Whether the model has a number whose digits a double may not hold, even where it is small. */
  readonly hasDecimals: boolean;
  /** Never rejects. */
  answer(request: Incoming): Promise<ServerResponse>;
  report(error: unknown, request: Incoming): void;
}

interface Side {
  readonly protocol: ServerProtocol;
  readonly planOf: (operation: OperationSchema) => ReturnType<typeof planOperation>;
}

const logError: Reporting["onError"] = (error, { operation }) =>
  console.error(`${operation ? nameOf(operation) : "A request"} failed:`, error);

function targetsOf(original: ServiceSchema, served: ServiceSchema, handlers: object): Map<OperationSchema, Target> {
  return new Map(
    [...bindHandlers(original, handlers)].map(([name, handler]) => {
      const operation = served.operations[name];
      return [operation, { name, operation, original: original.operations[name], handler }];
    }),
  );
}

function expectAuthenticate(service: ServiceSchema, { authenticate }: ServerOptions): void {
  const guarded = authenticate
    ? undefined
    : Object.values(service.operations).find((operation) => needsAuth(service, operation));
  if (guarded) throw new TypeError(`${nameOf(guarded)} needs auth, so the server needs the authenticate option`);
}

function writeError(protocol: ServerProtocol, error: unknown, call: Call): ServerResponse {
  try {
    const response = protocol.writeError(call.failureOf(error), call.request);
    const headers = error instanceof RequestError ? error.headers : undefined;
    for (const name in headers) response.headers[name.toLowerCase()] = headers[name];
    return response;
  } catch (unwritable) {
    call.report(unwritable);
    return protocol.writeError(internalFailure(), call.request);
  }
}

export function createCore(original: ServiceSchema, handlers: object, options: ServerOptions): Core {
  checkOptions(options);
  const service = servedService(original);
  const targets = targetsOf(original, service, handlers);
  expectAuthenticate(service, options);
  const { requestId, onError = logError, onWarning = console.warn, cors = service.traits.cors } = options;
  const basePath = options.basePath?.replace(/\/$/, "") ?? "";
  const limits = resolveServerLimits(options.limits);
  const inputs = fullChecker(limits.patternChars);
  const outputs = options.checkOutputConstraints === false ? presenceChecker() : inputs;
  const setup: Setup = { service, options, limits, inputs, outputs };
  const reporting: Reporting = { onError, outputs };
  const protocols = serverProtocols(
    { service, limits: codecLimits(limits), inputs, outputs, refuse, warn: onWarning },
    options.protocols,
  );
  const sides = protocols.map(
    (protocol): Side => ({
      protocol,
      planOf: planCache((operation: OperationSchema) =>
        planOperation(targets.get(operation) as Target, protocol.plan(operation), setup),
      ),
    }),
  );
  const policy = cors && corsPolicy(cors, service, protocols);
  const shapes = shapesOf(original);
  let loading = preparePatterns(shapes, limits.patternChars, onWarning);
  // A failure is reported with each request that it stops.
  loading?.then(() => (loading = undefined)).catch(() => {});

  function sideFor(request: Incoming, path: string): Side {
    if (sides.length === 1) return sides[0];
    const claims = sides.map(({ protocol }) => protocol.claim(request, path));
    return sides[claims.indexOf(Math.max(...claims))];
  }

  async function answer(request: Incoming): Promise<ServerResponse> {
    const call = new Call(request, reporting);
    const isWithin = request.path.startsWith(basePath) && (request.path[basePath.length] ?? "/") === "/";
    const path = request.path.slice(basePath.length) || "/";
    const { protocol, planOf } = sideFor(request, path);
    let response = policy?.preflight(request);
    const observation = response ? undefined : options.telemetry?.observe(original, call);
    try {
      if (!response) {
        if (requestId) request.givenId = requestId(request)?.replace(/[^!-~]/g, "") || request.id;
        if (!isWithin) throw unknownOperation("No operation has this path");
        if (loading) await loading;
        const routed = protocol.route(request, path);
        const route = routed instanceof Promise ? await routed : (routed as Route<unknown>);
        const run = planOf(route.operation);
        response = await (observation ? observation.run(route.operation, () => run(call, route)) : run(call, route));
      }
    } catch (error) {
      response = writeError(protocol, error, call);
    }
    if (request.givenId !== undefined) response.headers["x-amzn-requestid"] ??= request.givenId;
    policy?.mark(request, response.headers);
    const finished = finish(response, call);
    observation?.finish(finished);
    return finished;
  }

  return {
    limits,
    answer,
    report: (error, request) => new Call(request, reporting).report(error),
    hasDecimals: [...shapes].some(({ kind }) => kind === "bigDecimal"),
  };
}
