import { type Protocol, type ServerRequest, unlessMalformed } from "@swage/bindings";
import { decodeUtf8 } from "@swage/codec";
import { nameOf, type OperationSchema, type ServiceSchema } from "@swage/schema";
import { refuse } from "./failures";
import { parseBase64 } from "./readers/text";

/** What a request claims. Nothing in it has been verified. */
export type Credential =
  | { readonly scheme: "bearer"; readonly token: string }
  | { readonly scheme: "basic"; readonly username: string; readonly password: string }
  | { readonly scheme: "apiKey"; readonly apiKey: string }
  | { readonly scheme: "sigv4"; readonly accessKeyId: string };

type Finder = (request: ServerRequest, service: ServiceSchema) => Credential | undefined;

/** What follows the scheme's name in a header. */
function after(scheme: string, header = ""): string | undefined {
  const isScheme = header.slice(0, scheme.length + 1).toLowerCase() === `${scheme.toLowerCase()} `;
  return (isScheme && header.slice(scheme.length).trim()) || undefined;
}

const findBearer: Finder = ({ headers }) => {
  const token = after("Bearer", headers.authorization);
  return token === undefined ? undefined : { scheme: "bearer", token };
};

const findBasic: Finder = ({ headers }) => {
  const pair = unlessMalformed(() => decodeUtf8(parseBase64(after("Basic", headers.authorization) ?? ""))) ?? "";
  const colon = pair.indexOf(":");
  return colon < 0 ? undefined : { scheme: "basic", username: pair.slice(0, colon), password: pair.slice(colon + 1) };
};

const findApiKey: Finder = (request, { traits: { httpApiKeyAuth: place } }) => {
  if (!place) return undefined;
  const stated = place.in === "query" ? request.query.get(place.name)?.[0] : request.headers[place.name.toLowerCase()];
  const apiKey = place.scheme && place.in === "header" ? after(place.scheme, stated) : stated;
  return apiKey ? { scheme: "apiKey", apiKey } : undefined;
};

const findSigV4: Finder = (request) => {
  const signed = after("AWS4-HMAC-SHA256", request.headers.authorization);
  const scope = signed ? /\bCredential=([^,\s]+)/.exec(signed)?.[1] : request.query.get("X-Amz-Credential")?.[0];
  return scope ? { scheme: "sigv4", accessKeyId: scope.split("/", 1)[0] } : undefined;
};

const SCHEMES: Record<string, { find: Finder; challenge?: string }> = {
  "smithy.api#httpBearerAuth": { find: findBearer, challenge: "Bearer" },
  "smithy.api#httpBasicAuth": { find: findBasic, challenge: "Basic" },
  "smithy.api#httpApiKeyAuth": { find: findApiKey },
  "aws.auth#sigv4": { find: findSigV4 },
};

/** The ids of an operation's auth schemes, in order. Those that Swage does not know count too. */
export function schemesOf(service: ServiceSchema, operation: OperationSchema): readonly string[] {
  return (
    operation.traits.auth ?? service.traits.auth ?? service.auth.map((scheme) => (scheme as unknown as Protocol).id)
  );
}

export function needsAuth(service: ServiceSchema, operation: OperationSchema): boolean {
  return schemesOf(service, operation).length > 0 && !operation.traits.optionalAuth;
}

/** Plans the step that gives a request's identity or refuses it. Undefined for an operation with no auth. */
export function authenticator(
  service: ServiceSchema,
  operation: OperationSchema,
  authenticate:
    | ((request: ServerRequest, credential: Credential | undefined, operation: OperationSchema) => unknown)
    | undefined,
): ((request: ServerRequest) => Promise<unknown>) | undefined {
  const ids = schemesOf(service, operation);
  if (ids.length === 0) return undefined;
  const schemes = ids.filter((id) => id in SCHEMES).map((id) => SCHEMES[id]);
  const challenges = schemes.flatMap(({ challenge }) => (challenge ? `${challenge} realm="${nameOf(service)}"` : []));
  const headers = challenges.length > 0 ? { "www-authenticate": challenges.join(", ") } : undefined;
  return async (request) => {
    let credential: Credential | undefined;
    for (const { find } of schemes) credential ??= find(request, service);
    const identity = await authenticate?.(request, credential, operation);
    // `token && users.get(token)` and `token === secret` are ways to say no, so nothing falsy is an identity.
    if (identity) return identity;
    if (operation.traits.optionalAuth) return undefined;
    throw refuse(401, "UnauthorizedException", "The request has no valid credentials", headers);
  };
}
