import type { AwsCredentialIdentity } from "@smithy/types";
import type { Endpoint } from "@swage/bindings";
import {
  type Call,
  type Extension,
  lowerFirst,
  middleware,
  parseEndpoint,
  type Result,
  type Setup,
} from "@swage/client";
import type { Fields } from "@swage/codec";
import { andThen, type Eventually } from "../and-then";
import { credentialSource } from "../credentials";
import { expectRegion, SET_REGION } from "../environment";
import { planBindings } from "./bindings";
import { configuredEndpoint, ENDPOINT, REGION } from "./built-ins";
import { EndpointError, type Resolver, type RuleEndpoint, type Values } from "./rule-set";

/** For each operation of a client. */
const CACHE_SIZE = 256;

function toEndpoint({ url, headers = {}, properties }: RuleEndpoint): Endpoint {
  const lines = Object.entries(headers).map(([name, values]) => [name, values.join(",")]);
  if (lines.some(([, value]) => /[^\t -~]/.test(value)))
    throw new EndpointError("An endpoint parameter has a character that a header cannot carry");
  // The path is taken as the rules wrote it: `URL` would resolve a bucket named "..", and address another.
  const path = /\/\/[^/?#]*([^?#]*)/.exec(url)?.[1].replace(/[^!-~]+/g, encodeURI) || "/";
  return { ...parseEndpoint(url), path, headers: lines.length > 0 ? Object.fromEntries(lines) : undefined, properties };
}

function resolveWith(resolver: Resolver, values: Values): Endpoint {
  const name = Object.keys(resolver.parameters).find((key) => resolver.parameters[key].builtIn === REGION);
  const region = name && (values[name] as string | undefined);
  try {
    const endpoint = resolver.resolve(values);
    // After the rules, since those that check the region have their own words for it.
    if (name && region !== undefined) expectRegion(region);
    return toEndpoint(endpoint);
  } catch (error) {
    if (name && !region && error instanceof EndpointError && /region/i.test(error.message)) {
      error.message += `${error.message.endsWith(".") ? "" : "."} ${SET_REGION}`;
    }
    throw error;
  }
}

/** Whether the rules are given the user's endpoint. Where they are not, it replaces them. */
function takesEndpoint({ parameters }: Resolver, { service }: Setup): boolean {
  return (
    Object.values(parameters).some(({ builtIn }) => builtIn === ENDPOINT) ||
    Object.keys(service.traits.clientContextParams ?? {}).some((name) => lowerFirst(name) === "endpoint")
  );
}

/** Each set of parameter values is resolved once. */
export function planEndpoint(setup: Setup, resolver: Resolver): (input: Fields, call: Call) => Eventually<Endpoint> {
  const replacement = takesEndpoint(resolver, setup) ? undefined : configuredEndpoint(setup);
  const rules: Resolver = replacement ? { parameters: {}, resolve: () => ({ url: replacement }) } : resolver;
  const { fixed, varying, readsCredentials } = planBindings(setup, rules.parameters);
  const source = readsCredentials ? setup.shared(credentialSource) : undefined;
  const cache = new Map<string, Endpoint>();

  function endpointFor(input: Fields, credentials: AwsCredentialIdentity | undefined): Endpoint {
    const given = varying.map(({ read }) => read(input, credentials));
    const key = given.length > 0 ? JSON.stringify(given) : "";
    let endpoint = cache.get(key);
    if (!endpoint) {
      const values = { ...fixed };
      for (const [index, { name }] of varying.entries()) values[name] = given[index] ?? values[name];
      endpoint = resolveWith(rules, values);
      if (cache.size === CACHE_SIZE) cache.clear();
      cache.set(key, endpoint);
    }
    return endpoint;
  }

  return (input, call) => andThen(source?.get(call), (credentials) => endpointFor(input, credentials));
}

/** An extension that sets `Call.endpoint`. */
export interface EndpointExtension extends Extension {
  /** @internal */
  resolverOf(setup: Setup): Resolver;
}

export function endpointExtension(name: string, resolverOf: (setup: Setup) => Resolver): EndpointExtension {
  return {
    role: "extension",
    name,
    resolvesEndpoint: true,
    resolverOf,
    apply(stack, setup) {
      const endpointOf = planEndpoint(setup, resolverOf(setup));
      const step = middleware(
        (args, next, call) =>
          andThen(endpointOf(args.input, call), (endpoint) => {
            call.endpoint = endpoint;
            return next(args);
          }) as Promise<Result>,
      );
      stack.addRelativeTo(step, {
        name: "endpointV2Middleware",
        relation: "before",
        toMiddleware: "serializerMiddleware",
      });
    },
  };
}
