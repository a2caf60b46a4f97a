import type { AwsCredentialIdentity } from "@smithy/types";
import type { Endpoint } from "@swage/bindings";
import { type Call, type Extension, middleware, parseEndpoint, type Result, type Setup } from "@swage/client";
import type { Fields } from "@swage/codec";
import { ON_NODE } from "@swage/codec";
import { andThen, type Eventually } from "../and-then";
import { credentialSource } from "../credentials";
import { expectRegion, SET_REGION } from "../environment";
import { planBindings } from "./bindings";
import { type BuiltIns, REGION } from "./built-ins";
import { EndpointError, type Resolver, type RuleEndpoint, type Values } from "./rule-set";

type EndpointOf = (input: Fields, call: Call) => Eventually<Endpoint>;

/** For each operation of a client. */
const CACHE_SIZE = 256;

function toEndpoint({ url, headers, properties }: RuleEndpoint<string>): Endpoint {
  // The path is taken as the rules wrote it: `URL` would resolve a bucket named "..", and address another.
  const path = /\/\/[^/?#]*([^?#]*)/.exec(url)?.[1].replace(/[^!-~]+/g, encodeURI) || "/";
  return { ...parseEndpoint(url), path, headers, properties };
}

function resolveWith(resolver: Resolver<string>, values: Values): Endpoint {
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

/** Each set of parameter values is resolved once. */
function planEndpoint(setup: Setup, rules: Resolver<string>, builtIns: BuiltIns): EndpointOf {
  const { fixed, varying, readsCredentials } = planBindings(setup, rules.parameters, builtIns);
  const source = readsCredentials ? setup.shared(credentialSource) : undefined;
  const cache = new Map<string, Endpoint>();
  let last: { readonly given: readonly unknown[]; readonly endpoint: Endpoint } | undefined;

  function endpointFor(input: Fields, credentials: AwsCredentialIdentity | undefined): Endpoint {
    const given = varying.map(({ read }) => read(input, credentials));
    if (ON_NODE && last?.given.every((value, i) => value === given[i] && typeof value !== "object"))
      return last.endpoint;
    const key = given.length > 0 ? JSON.stringify(given) : "";
    let endpoint = cache.get(key);
    if (!endpoint) {
      const values = { ...fixed };
      for (const [index, { name }] of varying.entries()) values[name] = given[index] ?? values[name];
      endpoint = resolveWith(rules, values);
      if (cache.size === CACHE_SIZE) cache.clear();
      cache.set(key, endpoint);
    }
    if (ON_NODE) last = { given, endpoint };
    return endpoint;
  }

  return (input, call) => andThen(source?.get(call), (credentials) => endpointFor(input, credentials));
}

/** An extension that sets `Call.endpoint`. */
export interface EndpointExtension extends Extension {
  /** @internal */
  planEndpoint(setup: Setup): EndpointOf;
}

export function endpointExtension(
  name: string,
  builtIns: BuiltIns,
  resolverOf: (setup: Setup) => Resolver<string>,
): EndpointExtension {
  const plan = (setup: Setup): EndpointOf => planEndpoint(setup, resolverOf(setup), builtIns);
  return {
    role: "extension",
    name,
    resolvesEndpoint: true,
    planEndpoint: plan,
    apply(stack, setup) {
      const endpointOf = plan(setup);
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
