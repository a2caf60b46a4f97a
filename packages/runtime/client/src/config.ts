import type { Endpoint, Protocol } from "@swage/bindings";
import { resolveLimits } from "@swage/codec";
import { lowerFirst, nameOf, type ServiceSchema } from "@swage/schema";
import { defaultValidator } from "#platform";
import { checkIdentities } from "./auth/offered";
import type { Route } from "./call";
import type { Extension, OptionRules, Rule } from "./contracts";
import type { CallOptions, CommonOptions, ServiceOptions, Timeouts } from "./options";
import type { Config } from "./setup";

export function typed(...types: string[]): Rule {
  return [`of type ${types.join(" or ")}`, (value) => value !== null && types.includes(typeof value)];
}

function oneOf(...values: string[]): Rule {
  return [values.join(" or "), (value) => values.includes(value as string)];
}

function having(method: string, expected: string): Rule {
  return [expected, (value) => typeof (value as Record<string, unknown> | null)?.[method] === "function"];
}

export function atLeast(least: number): Rule {
  return [`an integer of at least ${least}`, (value) => Number.isInteger(value) && (value as number) >= least];
}

function clientRules(): Record<Exclude<keyof CommonOptions, keyof ServiceOptions>, Rule> {
  const flag = typed("boolean");
  const when = oneOf("WHEN_SUPPORTED", "WHEN_REQUIRED");
  return {
    endpoint: typed("string", "object"),
    headers: typed("object", "function"),
    protocol: having("plan", 'a protocol from "swage/protocols"'),
    requestHandler: having("handle", "an object with a handle method"),
    agent: typed("object"),
    fetch: typed("function"),
    maxSockets: atLeast(1),
    tls: typed("object"),
    userAgent: ["printable ASCII text", (value) => typeof value === "string" && /^[ -~]*$/.test(value)],
    maxAttempts: atLeast(1),
    retryNonIdempotent: flag,
    timeouts: typed("object"),
    limits: typed("object"),
    validate: typed("boolean", "function"),
    validateResponses: typed("boolean", "function"),
    logger: typed("object"),
    disableHostPrefix: flag,
    idempotencyToken: typed("function"),
    disableRequestCompression: flag,
    requestMinCompressionSizeBytes: atLeast(0),
    credentials: typed("object", "function"),
    token: typed("string", "object", "function"),
    apiKey: typed("string", "object", "function"),
    basicAuth: typed("object", "function"),
    signer: having("sign", "an object with a sign method"),
    region: typed("string"),
    ignoreConfiguredEndpointUrls: flag,
    useFipsEndpoint: flag,
    useDualstackEndpoint: flag,
    forcePathStyle: flag,
    useAccelerateEndpoint: flag,
    useGlobalEndpoint: flag,
    accountIdEndpointMode: oneOf("preferred", "disabled", "required"),
    requestChecksumCalculation: when,
    responseChecksumValidation: when,
  };
}

export function check(what: string, given: object, rules: OptionRules): void {
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(rules, name)) {
      throw new TypeError(`Unknown ${what} "${name}". The known ones are ${Object.keys(rules).join(", ")}`);
    }
    const [expected, test] = rules[name];
    if (value !== undefined && !test(value)) throw new TypeError(`The ${what} "${name}" must be ${expected}`);
  }
}

export function mergeTimeouts(base: Timeouts, given: Timeouts | undefined): Timeouts {
  if (!given) return base;
  const millis: Rule = ["a positive number of milliseconds", (value) => typeof value === "number" && value > 0];
  check("timeout", given, { connect: millis, attempt: millis, total: millis, idle: millis });
  // A timer longer than 2^31 ms would fire at once, and 24 days is as good as none.
  const pick = (name: keyof Timeouts): number | undefined => {
    const value = given[name] ?? base[name];
    return value !== undefined && value < 2 ** 31 ? value : undefined;
  };
  return { connect: pick("connect"), attempt: pick("attempt"), total: pick("total"), idle: pick("idle") };
}

export function parseEndpoint(endpoint: string | URL): Endpoint {
  // Only a path is taken as relative to the page, since "localhost:8080" or "api.example.com" is a slip.
  const page = /^\.{0,2}\//.test(`${endpoint}`) ? globalThis.location?.href : undefined;
  const url = URL.canParse(endpoint, page) ? new URL(endpoint, page) : undefined;
  if (url?.protocol !== "http:" && url?.protocol !== "https:") {
    throw new TypeError('The endpoint must be a URL that starts with "http://" or "https://"');
  }
  if (url.username || url.password) throw new TypeError("The endpoint must not hold credentials: use the auth options");
  const { protocol, hostname, port, pathname, search, searchParams } = url;
  const query = search
    ? Object.fromEntries([...searchParams.keys()].map((key) => [key, searchParams.getAll(key)]))
    : undefined;
  return { protocol, hostname, port: port ? Number(port) : undefined, path: pathname, query };
}

export function resolveConfig(service: ServiceSchema, given: CommonOptions): Config {
  const rules: OptionRules = clientRules();
  let options = given;
  for (const { configure } of [...service.auth, ...service.extensions] as Extension[]) {
    if (!configure) continue;
    options = { ...options };
    configure(options, rules, service);
  }
  for (const [name, { type }] of Object.entries(service.traits.clientContextParams ?? {})) {
    rules[lowerFirst(name)] ??= typed(type === "boolean" || type === "string" ? type : "object");
  }
  check("client option", options, rules);
  checkIdentities(service, given);
  const ignored = ["agent", "fetch", "maxSockets", "tls"].find((name) => options[name as "tls"] !== undefined);
  if (ignored && options.requestHandler)
    throw new TypeError(`The option "${ignored}" has no effect with a requestHandler`);

  const protocol = (options.protocol ?? service.protocol) as Protocol | undefined;
  if (!protocol) {
    throw new TypeError(
      `${nameOf(service)} has no protocol that Swage supports. Add a protocol trait such as @restJson1 to the service, or set the protocol option`,
    );
  }
  if (options.endpoint === undefined && !service.extensions.some((each) => (each as Extension).resolvesEndpoint)) {
    throw new TypeError(`${nameOf(service)} has no endpoint rules, so set the endpoint option`);
  }
  const { validateResponses, requestHandler } = options;
  return {
    options: { ...options },
    foreign: requestHandler?.isTransport ? undefined : requestHandler,
    protocol,
    endpoint: options.endpoint === undefined ? undefined : parseEndpoint(options.endpoint),
    limits: resolveLimits(options.limits),
    disableHostPrefix: options.disableHostPrefix ?? false,
    strict: !!validateResponses,
    checkOutput: validateResponses === true ? defaultValidator("validateResponses") : validateResponses || undefined,
    maxAttempts: options.maxAttempts ?? 3,
    timeouts: mergeTimeouts({ connect: 10_000, idle: 300_000 }, options.timeouts),
  };
}

/** The client's settings with one call's options over them. */
export function resolveCallOptions(
  { config, timeouts }: Route,
  options: CallOptions | undefined,
): Pick<Config, "maxAttempts" | "timeouts"> {
  if (options === undefined) return { maxAttempts: config.maxAttempts, timeouts };
  check("call option", options, {
    abortSignal: having("addEventListener", "an AbortSignal"),
    headers: typed("object", "function"),
    onUploadProgress: typed("function"),
    onDownloadProgress: typed("function"),
    timeouts: typed("object"),
    maxAttempts: atLeast(1),
  });
  return {
    maxAttempts: options.maxAttempts ?? config.maxAttempts,
    timeouts: mergeTimeouts(timeouts, options.timeouts),
  };
}
