import type { HeaderBag } from "@smithy/types";
import { constantHeaders, type ServerProtocol, type ServerRequest, type ServerResponse } from "@swage/bindings";
import { type Cors, isHttpToken, membersOf, type Schema, type ServiceSchema } from "@swage/schema";
import { schemesOf } from "./auth";

/** Those that Smithy's clients send and read in any protocol. */
const SENT = ["content-type", "content-encoding", "amz-sdk-invocation-id", "amz-sdk-request", "x-amz-user-agent"];
const READ = ["x-amzn-requestid", "x-request-id", "retry-after", "www-authenticate"];
const SIGNED = ["x-amz-date", "x-amz-content-sha256", "x-amz-security-token"];
const CHECKSUMMED = ["content-md5", "x-amz-trailer", "x-amz-decoded-content-length"];
/** Browsers keep the credentials of these schemes themselves. */
const MANAGED = ["smithy.api#httpBasicAuth", "smithy.api#httpDigestAuth"];

/** Gives the value of a list of headers: the fixed names, and those of `seen` that have a modelled prefix. */
function listOf(names: readonly string[], shapes: readonly Schema[], checksums: boolean): (seen: string[]) => string {
  const traits = shapes.flatMap((shape) => membersOf(shape).map((member) => member.traits));
  const fixed = new Set(
    [...names, ...traits.flatMap(({ httpHeader }) => httpHeader ?? [])].map((name) => name.toLowerCase()),
  );
  const prefixes = traits.flatMap(({ httpPrefixHeaders }) => httpPrefixHeaders?.toLowerCase() ?? []);
  if (checksums) prefixes.push("x-amz-checksum-");
  const text = [...fixed].join(", ");
  const isOpen = (name: string): boolean =>
    !fixed.has(name) && isHttpToken(name) && prefixes.some((prefix) => name.startsWith(prefix));
  return (seen) => [text, ...seen.filter(isOpen)].join(", ");
}

export interface CorsPolicy {
  /** The answer to a request, if it is a preflight. */
  preflight(request: ServerRequest): ServerResponse | undefined;
  /** Adds what goes on every reply. */
  mark(request: ServerRequest, headers: HeaderBag): void;
}

export function corsPolicy(cors: Cors, service: ServiceSchema, protocols: readonly ServerProtocol[]): CorsPolicy {
  const { origin = "*", origins, maxAge = 600, additionalAllowedHeaders = [], additionalExposedHeaders = [] } = cors;
  const operations = Object.values(service.operations);
  const schemes = operations.flatMap((operation) => schemesOf(service, operation));
  const { httpApiKeyAuth: apiKey, sigv4 } = service.traits;
  const checksums = operations.some(({ traits }) => traits.httpChecksum || traits.httpChecksumRequired);
  const sent = [
    SENT,
    protocols.flatMap((protocol) => protocol.cors?.allowed ?? []),
    operations.flatMap((operation) => Object.keys(constantHeaders(service, operation) ?? {})),
    schemes.length > 0 ? ["authorization"] : [],
    apiKey?.in === "header" ? [apiKey.name] : [],
    sigv4 ? SIGNED : [],
    checksums ? CHECKSUMMED : [],
    additionalAllowedHeaders,
  ];
  const read = [
    READ,
    protocols.flatMap((protocol) => protocol.cors?.exposed ?? []),
    sigv4 ? ["date"] : [],
    additionalExposedHeaders,
  ];
  const replies = [...operations.flatMap(({ output, errors }) => [output, ...errors]), ...service.errors];
  const inputs = operations.map(({ input }) => input);
  const [allowed, exposed] = [listOf(sent.flat(), inputs, checksums), listOf(read.flat(), replies, checksums)];
  const methods = [...new Set([...operations.map(({ traits }) => traits.http?.method ?? "POST"), "POST"])].join(", ");
  const listed = origins && Object.values(origins);
  const takesCredentials = schemes.some((id) => MANAGED.includes(id));

  return {
    preflight({ method, headers }) {
      if (method !== "OPTIONS" || headers["access-control-request-method"] === undefined) return undefined;
      const asked = (headers["access-control-request-headers"] ?? "")
        .split(",")
        .map((name) => name.trim().toLowerCase());
      const answer = {
        "access-control-allow-methods": methods,
        "access-control-allow-headers": allowed(asked),
        "access-control-max-age": `${maxAge}`,
      };
      return { status: 204, headers: answer, body: undefined };
    },
    mark(request, headers) {
      const granted = listed ? listed.find((each) => each === request.headers.origin) : origin;
      headers["access-control-expose-headers"] = exposed(Object.keys(headers));
      if (listed) headers.vary = headers.vary ? `${headers.vary}, Origin` : "Origin";
      if (granted === undefined) return;
      headers["access-control-allow-origin"] = granted;
      if (takesCredentials && granted !== "*") headers["access-control-allow-credentials"] = "true";
    },
  };
}
