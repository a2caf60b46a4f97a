import type { Protocol } from "@swage/bindings";
import { type BaseClient, type ClientOptions, createClient } from "@swage/client";
import { PROTOCOLS } from "@swage/lowering";
import type { ServiceSchema } from "@swage/schema";
import { UsageError } from "../command";
import type { Io } from "../terminal";
import type { CallValues } from "./options";

function findProtocol(name: string): Protocol {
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

export function clientOptions(values: CallValues, { env }: Io): ClientOptions {
  const user = values.user ?? env.SWAGE_USER;
  return {
    endpoint: values.endpoint,
    region: values.region,
    protocol: values.protocol === undefined ? undefined : findProtocol(values.protocol),
    token: values.token ?? (env.SWAGE_TOKEN || undefined),
    apiKey: values["api-key"] ?? (env.SWAGE_API_KEY || undefined),
    basicAuth: user ? parseUser(user) : undefined,
    ...Object.fromEntries(values.option?.map(parseOption) ?? []),
  };
}

/** Rewords the client's advice about its options for the command line, where they are flags. */
export function asUsageError(error: Error): Error {
  const flags: Record<string, string> = { apiKey: "api-key", basicAuth: "user" };
  const message = error.message
    .replace("the credentials option, or ", "")
    .replace(" to { username, password }", "")
    .replace(/Set the signer option(?:, (for .*)| to one that has it)/, "Only a program can give a signer $1")
    .trimEnd()
    .replace(/the (endpoint|region|protocol|token|apiKey|basicAuth) option/g, (_, name) => `--${flags[name] ?? name}`);
  return message === error.message ? error : new UsageError(message);
}

export function openClient(service: ServiceSchema, options: ClientOptions): BaseClient {
  try {
    return createClient(service, options);
  } catch (error) {
    throw new UsageError(asUsageError(error as Error).message);
  }
}
