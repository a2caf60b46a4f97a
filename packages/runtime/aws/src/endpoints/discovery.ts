import type { DiscoveredEndpoints, Discovery } from "@swage/aws-on-demand";
import { ServiceError } from "@swage/bindings";
import { atLeast, middleware, type OptionRules, type Setup, type Stack, typed } from "@swage/client";
import type { Fields } from "@swage/codec";
import { memberOf, membersOf, nameOf, type OperationSchema } from "@swage/schema";
import type { Eventually } from "../and-then";
import { credentialSource } from "../credentials";
import { SIGNING } from "../placement";
import { choiceOf, readVariables } from "../shared-settings";
import { configuredEndpoint } from "./built-ins";

/** Variables count only where the client has no endpoint, since that turns discovery off. */
export function configureDiscovery(options: Fields, rules: OptionRules): void {
  rules.endpointDiscoveryEnabled = typed("boolean");
  rules.endpointCacheSize = atLeast(1);
  options.endpointCacheSize ??= 1000;
  if (options.endpoint !== undefined && options.endpointDiscoveryEnabled === true)
    throw new TypeError('The option "endpointDiscoveryEnabled" has no effect with an endpoint');
  const form = choiceOf({ true: true, false: false, 1: true, 0: false });
  for (const name of ["AWS_ENABLE_ENDPOINT_DISCOVERY", "AWS_ENDPOINT_DISCOVERY_ENABLED"])
    readVariables(options, { endpointDiscoveryEnabled: [name, form] });
}

/** What the discovery operation is asked, of what its input can hold. */
function questionOf(describer: OperationSchema, operation: OperationSchema, input: Fields): Fields {
  const ids = membersOf(operation.input).filter(({ traits }) => traits.clientEndpointDiscoveryId);
  return {
    ...(memberOf(describer.input, "Operation") && { Operation: nameOf(operation) }),
    ...(memberOf(describer.input, "Identifiers") &&
      ids.length > 0 && { Identifiers: Object.fromEntries(ids.map(({ name }) => [name, input[name]])) }),
  };
}

/** Sends each attempt to the endpoint that `describer` gives. One that the service disowns is dropped, and the call retried. */
export function addDiscovery(
  stack: Stack,
  setup: Setup,
  describer: OperationSchema,
  endpointsOf: () => Eventually<DiscoveredEndpoints>,
): void {
  const { service, operation, config } = setup;
  const wish = operation.traits.clientDiscoveredEndpoint;
  const required = wish?.required === true;
  const enabled = config.options.endpointDiscoveryEnabled ?? required;
  if (!wish || configuredEndpoint(setup) !== undefined || (!enabled && !required)) return;
  if (!enabled)
    throw new TypeError(`${nameOf(operation)} needs endpoint discovery: turn it on, or set the endpoint option`);
  const staleName = nameOf({ id: service.traits.clientEndpointDiscovery?.error ?? "InvalidEndpointException" });
  const isStale = (error: unknown): boolean =>
    error instanceof ServiceError && (error.name === staleName || error.$metadata.httpStatusCode === 421);

  const discover = middleware(async (args, next, call) => {
    const question = questionOf(describer, operation, args.input);
    const identity = await setup.shared(credentialSource)?.get(call);
    const discovery: Discovery = {
      key: JSON.stringify([identity?.accessKeyId, question]),
      required,
      describe: () => setup.send(describer, question),
    };
    const endpoints = await endpointsOf();
    const host = await endpoints.find(discovery);
    if (!host) return next(args);
    Object.assign(args.request, { hostname: host.hostname }, host.port && { port: host.port });
    try {
      return await next(args);
    } catch (error) {
      if (isStale(error)) {
        endpoints.forget(discovery, host);
        call.corrected = error;
      }
      throw error;
    }
  });
  stack.addRelativeTo(discover, { name: "endpointDiscoveryMiddleware", relation: "before", toMiddleware: SIGNING });
}
