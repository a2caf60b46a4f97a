import {
  type Model,
  type NodeObject,
  type NodeValue,
  type OperationShape,
  operationsOf,
  type ServiceShape,
  servicesOf,
} from "@swage/model";
import { withParameters } from "./parameters";

export type Side = "client" | "server";

/** The values of the `smithy.test` traits. */
export interface TestCase {
  readonly id: string;
  readonly protocol: string;
  readonly appliesTo?: Side;
  readonly authScheme?: string;
  readonly host?: string;
  readonly vendorParams?: NodeObject;
  readonly vendorParamsShape?: string;
}

export interface StatedMessage<Header = string> {
  readonly headers?: Readonly<Record<string, Header>>;
  readonly forbidHeaders?: readonly string[];
  readonly requireHeaders?: readonly string[];
  readonly body?: string;
  readonly bodyMediaType?: string;
}

export interface StatedRequest extends StatedMessage {
  readonly method: string;
  readonly uri: string;
  readonly host?: string;
  readonly resolvedHost?: string;
  readonly queryParams?: readonly string[];
  readonly forbidQueryParams?: readonly string[];
  readonly requireQueryParams?: readonly string[];
}

export interface StatedResponse extends StatedMessage {
  readonly code: number;
}

/** Each header is a union of the header types. */
export interface StatedEvent extends StatedMessage<NodeObject> {
  readonly type: "request" | "response";
  readonly params?: NodeValue;
  readonly bytes?: string;
}

export type RequestCase = TestCase & StatedRequest & { readonly params?: NodeValue };
export type ResponseCase = TestCase & StatedResponse & { readonly params?: NodeValue };

export interface EventStreamCase extends TestCase {
  readonly initialRequestParams?: NodeValue;
  readonly initialRequest?: StatedRequest;
  readonly initialResponseParams?: NodeValue;
  readonly initialResponse?: StatedResponse;
  readonly events?: readonly StatedEvent[];
  readonly expectation?: { readonly failure?: { readonly errorId?: string } };
}

export interface MalformedCase extends TestCase {
  readonly request: StatedRequest;
  readonly response: {
    readonly code: number;
    readonly headers?: Readonly<Record<string, string>>;
    readonly body?: { readonly mediaType: string; readonly assertion: { contents?: string; messageRegex?: string } };
  };
}

export type CaseKind = "request" | "response" | "eventStream" | "malformed";

/** An operation of a service, through which a case can be run. */
export interface Route {
  readonly service: ServiceShape | undefined;
  readonly operation: OperationShape;
}

export interface FoundCase {
  readonly side: Side;
  readonly kind: CaseKind;
  readonly test: TestCase;
  /** The id of the operation or error that has the case. */
  readonly shape: string;
  /** One for each service that has the shape, leaving out those without the case's protocol if any has it. */
  readonly routes: readonly Route[];
}

const TRAITS: Record<CaseKind, string> = {
  request: "smithy.test#httpRequestTests",
  response: "smithy.test#httpResponseTests",
  eventStream: "smithy.test#eventStreamTests",
  malformed: "smithy.test#httpMalformedRequestTests",
};

const byId = (a: { id: string }, b: { id: string }): number => (a.id < b.id ? -1 : 1);

/** By the id of an operation or error. An error is reached through the first operation that can return it. */
function routesOf(model: Model): Map<string, Route[]> {
  const routes = new Map<string, Route[]>();
  for (const service of servicesOf(model).sort(byId)) {
    for (const operation of operationsOf(model, service).sort(byId)) {
      for (const id of [operation.id, ...operation.errors, ...service.errors]) {
        const known = routes.get(id) ?? [];
        if (known.at(-1)?.service !== service) routes.set(id, [...known, { service, operation }]);
      }
    }
  }
  return routes;
}

/** A server can have any operation, so one that no service has is served alone. */
function routesAlone({ shapes }: Model, id: string): Route[] {
  const operation = shapes.get(id);
  return operation?.type === "operation" ? [{ service: undefined, operation }] : [];
}

/** The cases that apply to one side, in an order that does not depend on the model's files. */
export function findCases(model: Model, side: Side): FoundCase[] {
  const routes = routesOf(model);
  const found: FoundCase[] = [];
  for (const { id: shape, traits } of [...model.shapes.values()].sort(byId)) {
    // A mixin's cases are run on the shapes that use it.
    if (traits.has("smithy.api#mixin")) continue;
    for (const [kind, trait] of Object.entries(TRAITS) as [CaseKind, string][]) {
      const tests = (traits.get(trait)?.value ?? []) as unknown as TestCase[];
      if (!Array.isArray(tests) || tests.some((test) => !test?.id || typeof test.protocol !== "string")) {
        throw new TypeError(`${trait} on ${shape} must be a list of cases, each with an id and a protocol`);
      }
      const own = tests.filter(({ appliesTo = kind === "malformed" ? "server" : side }) => appliesTo === side);
      for (const test of kind === "malformed" ? own.flatMap(withParameters) : own) {
        const all = routes.get(shape) ?? (side === "server" ? routesAlone(model, shape) : []);
        const speaking = all.filter(({ service }) => service?.traits.has(test.protocol));
        found.push({ side, kind, test, shape, routes: speaking.length > 0 ? speaking : all });
      }
    }
  }
  return found;
}
