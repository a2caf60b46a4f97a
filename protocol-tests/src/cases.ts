import {
  type Model,
  type NodeObject,
  type NodeValue,
  type OperationShape,
  operationsOf,
  type ServiceShape,
  servicesOf,
} from "@swage/model";

/** The values of the `smithy.test` traits, as far as they concern a client. */
export interface TestCase {
  readonly id: string;
  readonly protocol: string;
  readonly appliesTo?: "client" | "server";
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

export type CaseKind = "request" | "response" | "eventStream";

/** An operation of a service, through which a case can be run. */
export interface Route {
  readonly service: ServiceShape;
  readonly operation: OperationShape;
}

export interface FoundCase {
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

/** The cases that apply to clients, in an order that does not depend on the model's files. */
export function findCases(model: Model): FoundCase[] {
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
      for (const test of tests.filter(({ appliesTo }) => appliesTo !== "server")) {
        const all = routes.get(shape) ?? [];
        const speaking = all.filter(({ service }) => service.traits.has(test.protocol));
        found.push({ kind, test, shape, routes: speaking.length > 0 ? speaking : all });
      }
    }
  }
  return found;
}
