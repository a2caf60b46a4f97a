import type { Protocol } from "@swage/bindings";
import { type BaseClient, type ClientOptions, createClient, takesIdentity } from "@swage/client";
import { PROTOCOLS } from "@swage/lowering";
import { isHttpToken, type ServiceSchema } from "@swage/schema";
import { UsageError } from "../command";
import type { Io } from "../terminal";
import type { CallValues } from "./options";

export function findProtocol(name: string): Protocol {
  const protocol = PROTOCOLS.find((each) => each.name === name || each.id === name);
  if (protocol) return protocol;
  throw new UsageError(`Unknown protocol ${name}. Swage has ${PROTOCOLS.map((each) => each.name).join(", ")}`);
}

function parseUser(user: string): { username: string; password: string } {
  const [username, ...password] = user.split(":");
  if (password.length === 0) throw new UsageError("The user must be given as NAME:PASSWORD");
  return { username, password: password.join(":") };
}

/** A value is JSON if it can be, and else text. */
function parseOption(option: string): [name: string, value: unknown] {
  const [, name, text] = /^(\w+)=(.*)$/s.exec(option) ?? [];
  if (name === undefined) throw new UsageError("--option takes NAME=VALUE");
  try {
    return [name, JSON.parse(text)];
  } catch {
    return [name, text];
  }
}

function parseHeader(header: string): [name: string, value: string] {
  const [, name, value] = /^([^:=\s]+)[:=][ \t]*(\P{Cc}*)$/u.exec(header) ?? [];
  if (name === undefined || !isHttpToken(name)) throw new UsageError('--header takes "NAME: VALUE", on one line');
  return [name.toLowerCase(), value];
}

/** A header that is given twice has both values, as HTTP joins them. */
export function parseHeaders(given: readonly string[] = []): Map<string, string> {
  const headers = new Map<string, string>();
  for (const [name, value] of given.map(parseHeader)) {
    const separator = name === "cookie" ? "; " : ", ";
    headers.set(name, headers.has(name) ? `${headers.get(name)}${separator}${value}` : value);
  }
  return headers;
}

export function clientOptions(values: CallValues, { auth }: ServiceSchema, { env }: Io): ClientOptions {
  // A variable may have been set for another service, so it counts only where it can be sent.
  const variable = (name: string, option: string): string | undefined =>
    (takesIdentity(auth, option) && env[name]) || undefined;
  const user = values.user ?? variable("SWAGE_USER", "basicAuth");
  return {
    endpoint: values.endpoint,
    region: values.region,
    protocol: values.protocol === undefined ? undefined : findProtocol(values.protocol),
    token: values.token ?? ((auth.length === 0 && env.SWAGE_TOKEN) || variable("SWAGE_TOKEN", "token")),
    apiKey: values["api-key"] ?? variable("SWAGE_API_KEY", "apiKey"),
    basicAuth: user ? parseUser(user) : undefined,
    ...Object.fromEntries(values.option?.map(parseOption) ?? []),
  };
}

/** Rewords the client's advice about its options for the command line, where they are flags. */
export function asUsageError(error: Error): Error {
  const flags: Record<string, string> = { apiKey: "api-key", basicAuth: "user", headers: "header" };
  const message = error.message
    .replace("the credentials option, or ", "")
    .replace(" to { username, password }", "")
    .replace(/Set the signer option(?:, (for .*)| to one that has it)/, "Only a program can give a signer $1")
    .trimEnd()
    .replace(
      /the (endpoint|region|protocol|token|apiKey|basicAuth|headers) option/g,
      (_, name) => `--${flags[name] ?? name}`,
    );
  return message === error.message ? error : new UsageError(message);
}

export function openClient(service: ServiceSchema, options: ClientOptions): BaseClient {
  try {
    return createClient(service, options);
  } catch (error) {
    throw new UsageError(asUsageError(error as Error).message);
  }
}
