import type { Setup } from "@swage/client";
import { lowerFirst } from "@swage/schema";
import { configuredEndpoint, ENDPOINT } from "./built-ins";
import { EndpointError, type Resolver, type RuleEndpoint } from "./rule-set";

/** Whether the rules are given the user's endpoint. Where they are not, it replaces them. */
function takesEndpoint({ parameters }: Resolver, { service }: Setup): boolean {
  return (
    Object.values(parameters).some(({ builtIn }) => builtIn === ENDPOINT) ||
    Object.keys(service.traits.clientContextParams ?? {}).some((name) => lowerFirst(name) === "endpoint")
  );
}

function withHeaderLines({ headers = {}, ...endpoint }: RuleEndpoint): RuleEndpoint<string> {
  const lines = Object.entries(headers).map(([name, values]) => [name, values.join(",")]);
  if (lines.some(([, value]) => /[^\t -~]/.test(value)))
    throw new EndpointError("An endpoint parameter has a character that a header cannot carry");
  return { ...endpoint, headers: lines.length > 0 ? Object.fromEntries(lines) : undefined };
}

/** Readies for a client rules that, unlike the common ones, may set headers or have no use for its endpoint. */
export function forClient(resolver: Resolver, setup: Setup): Resolver<string> {
  const url = takesEndpoint(resolver, setup) ? undefined : configuredEndpoint(setup);
  if (url) return { parameters: {}, resolve: () => ({ url }) };
  return { parameters: resolver.parameters, resolve: (values) => withHeaderLines(resolver.resolve(values)) };
}
