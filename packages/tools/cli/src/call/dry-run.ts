import { isUtf8 } from "node:buffer";
import { buffer } from "node:stream/consumers";
import { type ClientOptions, type Extension, takesIdentity } from "@swage/client";
import type { ServiceSchema } from "@swage/schema";
import { chunksOf, type HttpRequest, urlOf } from "@swage/transport";
import { type Io, report, write } from "../terminal";

const HIDDEN = "REDACTED";
/** For a service that has no rules to say where it is. */
const ANY_ENDPOINT = "https://example.invalid";

/** How a dry run ends when all went well. */
export class NotSent extends Error {}

/** Stand-ins for the identities that were given, or if none was, for all that the service takes. The real ones never reach the client. */
function standIns({ auth }: ServiceSchema, options: ClientOptions, { env }: Io): ClientOptions {
  const all = {
    token: HIDDEN,
    apiKey: HIDDEN,
    basicAuth: { username: HIDDEN, password: HIDDEN },
    credentials: {
      accessKeyId: HIDDEN,
      secretAccessKey: HIDDEN,
      ...(env.AWS_ACCOUNT_ID && { accountId: env.AWS_ACCOUNT_ID }),
    },
  };
  const given = Object.entries(all).filter(([name]) => options[name] !== undefined);
  return Object.fromEntries(
    given.length > 0 ? given : Object.entries(all).filter(([name]) => takesIdentity(auth, name)),
  );
}

function formatHead(request: HttpRequest): string {
  const headers = Object.entries(request.headers).map(([name, value]) => {
    const shown = /^authorization$/i.test(name) ? `${/^\S+ /.exec(value)?.[0] ?? ""}${HIDDEN}` : value;
    return `${name}: ${shown}\n`;
  });
  return `${request.method} ${urlOf(request)}\n${headers.join("")}`;
}

async function printRequest(request: HttpRequest, io: Io): Promise<void> {
  const body = await buffer(chunksOf(request.body));
  await write(io.stdout, formatHead(request));
  if (body.length === 0) return;
  const isText = isUtf8(body) && !/(?![\t\n\r])\p{Cc}/u.test(body.toString());
  if (!isText) await report(io, "The body is not text, so it is shown as base64.");
  await write(io.stdout, `\n${body.toString(isText ? "utf8" : "base64")}\n`);
}

/** Options that take a call as far as the transport, which prints the request and fails with `NotSent`. */
export function dryRunOptions(service: ServiceSchema, options: ClientOptions, io: Io): ClientOptions {
  const handle = async (request: HttpRequest): Promise<never> => {
    await printRequest(request, io);
    throw new NotSent();
  };
  const hasRules = service.extensions.some((extension) => (extension as Extension).resolvesEndpoint);
  const endpoint = options.endpoint ?? (hasRules ? undefined : ANY_ENDPOINT);
  // With an endpoint, the region shows only in the signature, which is not printed.
  const anyRegion = endpoint === undefined ? undefined : "us-east-1";
  const region = options.region || io.env.AWS_REGION || io.env.AWS_DEFAULT_REGION || anyRegion;
  return { ...options, ...standIns(service, options, io), endpoint, region, requestHandler: { handle } };
}
