import { fromProfile } from "@swage/aws-profile";
import type { ClientOptions } from "@swage/client";
import type { ServiceSchema } from "@swage/schema";
import { UsageError } from "../command";
import type { Io } from "../terminal";

/** The options over those of an AWS profile. AWS_PROFILE counts only where the call would otherwise have no identity. */
export async function withProfile(
  options: ClientOptions,
  named: string | undefined,
  service: ServiceSchema,
  { env }: Io,
): Promise<ClientOptions> {
  const isSigned = (service.traits.sigv4 ?? service.traits.sigv4a) !== undefined;
  const identity = options.credentials ?? options.token ?? options.apiKey ?? options.basicAuth ?? env.AWS_ACCESS_KEY_ID;
  const name = named ?? (isSigned && !identity ? env.AWS_PROFILE || undefined : undefined);
  if (name === undefined) return options;
  if (!isSigned) throw new UsageError("--profile is for a service that is signed with SigV4");
  const profile = await fromProfile(name, service).catch((error: Error) => {
    throw new UsageError(error.message);
  });
  return { ...profile, ...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) };
}
