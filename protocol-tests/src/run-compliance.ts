import { serviceOf } from "@swage/dynamic";
import { lowerOperation, PROTOCOLS } from "@swage/lowering";
import type { Model, OperationShape } from "@swage/model";
import { nameOf, type ServiceSchema, s } from "@swage/schema";
import { loadCborParser } from "./bodies/cbor";
import { type CaseKind, type FoundCase, findCases, type Route, type Side } from "./cases";
import type { Problems } from "./differences";
import type { Subject } from "./exchange";
import { runEventStreamCase } from "./kinds/event-stream";
import { runRequestCase } from "./kinds/request";
import { runResponseCase } from "./kinds/response";
import { serveEventStreamCase } from "./server/event-stream";
import { serveMalformedCase } from "./server/malformed";
import { serveRequestCase } from "./server/request";
import { serveResponseCase } from "./server/response";

export interface ComplianceOptions {
  /** Whether the cases are run on a client, which is the default, or on a server. */
  readonly side?: Side | undefined;
  /** Runs only the cases whose id it matches. */
  readonly filter?: RegExp | undefined;
  /** Supplies a service's schema, such as a generated one. Called once for each service. Default: `serviceOf`. */
  readonly serviceFor?: ((serviceId: string) => ServiceSchema | Promise<ServiceSchema>) | undefined;
}

export interface CaseResult {
  readonly id: string;
  readonly kind: CaseKind;
  /** Absent for a case that was run on a client. */
  readonly side?: "server";
  /** The shape id of the protocol's trait. */
  readonly protocol: string;
  /** Undefined where no service has the case's operation or error. */
  readonly service: string | undefined;
  /** A line for each thing that was wrong. Undefined for a case that passed. */
  readonly failure: string | undefined;
}

type Services = (id: string) => Promise<ServiceSchema>;

type Runner = (subject: Subject, test: never) => Promise<Problems>;

const RUNNERS: Record<Side, Partial<Record<CaseKind, Runner>>> = {
  client: { request: runRequestCase, response: runResponseCase, eventStream: runEventStreamCase },
  server: {
    request: serveRequestCase,
    response: serveResponseCase,
    eventStream: serveEventStreamCase,
    malformed: serveMalformedCase,
  },
};

function serviceAround(model: Model, operation: OperationShape): ServiceSchema {
  const operations = { [nameOf(operation)]: lowerOperation(model, operation, {}) };
  return s.service(`${operation.id}Service`, { operations });
}

async function problemsOf(model: Model, found: FoundCase, route: Route, services: Services): Promise<Problems> {
  const { side, kind, test, shape } = found;
  const { operation } = route;
  const protocol = PROTOCOLS.find(({ id }) => id === test.protocol);
  if (!protocol) return [`Swage does not support the protocol ${test.protocol}`];
  try {
    const service = route.service ? await services(route.service.id) : serviceAround(model, operation);
    const errorId = shape === operation.id ? undefined : shape;
    return await (RUNNERS[side][kind] as Runner)({ model, operation, errorId, service, protocol }, test as never);
  } catch (error) {
    return [`the case could not be run: ${error}`];
  }
}

/** A case does not name its service, so where several have its shape it must hold in one of them. */
async function runCase(model: Model, found: FoundCase, services: Services): Promise<CaseResult> {
  const { side, kind, test, shape, routes } = found;
  const about = { id: test.id, kind, protocol: test.protocol, ...(side === "server" && { side }) };
  let failed: CaseResult | undefined;
  for (const route of routes) {
    const problems = await problemsOf(model, found, route, services);
    if (problems.length === 0) return { ...about, service: route.service?.id, failure: undefined };
    failed ??= { ...about, service: route.service?.id, failure: problems.join("\n") };
  }
  return failed ?? { ...about, service: undefined, failure: `no operation of a service has ${shape}` };
}

/** Runs a model's cases for one side in memory, and gives a result for each. One that cannot be run is a failure. */
export async function runCompliance(model: Model, options: ComplianceOptions = {}): Promise<CaseResult[]> {
  const { side = "client", filter, serviceFor = (id: string): ServiceSchema => serviceOf(model, id) } = options;
  const schemas = new Map<string, ServiceSchema | Promise<ServiceSchema>>();
  const services: Services = async (id) => {
    const schema = schemas.get(id) ?? serviceFor(id);
    schemas.set(id, schema);
    return schema;
  };
  await loadCborParser();
  const results: CaseResult[] = [];
  for (const found of findCases(model, side)) {
    if (!filter || found.test.id.search(filter) >= 0) results.push(await runCase(model, found, services));
  }
  return results;
}
