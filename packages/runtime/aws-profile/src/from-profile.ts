import type { AwsCredentialIdentityProvider } from "@smithy/types";
import { callSettings, endpointVariable, readSetting, type Settings, trueOrFalse, variable } from "@swage/aws";
import type { ClientOptions } from "@swage/client";
import { type Fields, lazy } from "@swage/codec";
import type { ServiceSchema } from "@swage/schema";
import { readSections, type Section } from "./config-file";

/** The options that a profile can give. */
export type ProfileOptions = Pick<
  ClientOptions,
  | "accountIdEndpointMode"
  | "credentials"
  | "disableRequestCompression"
  | "endpoint"
  | "maxAttempts"
  | "region"
  | "requestChecksumCalculation"
  | "requestMinCompressionSizeBytes"
  | "responseChecksumValidation"
  | "retryMode"
  | "useDualstackEndpoint"
  | "useFipsEndpoint"
>;

const PEER = "@aws-sdk/credential-provider-node";

/** The SDK's own chain, which is loaded when credentials are first needed. */
function credentialsOf(profile: string | undefined): AwsCredentialIdentityProvider {
  const provider = lazy(async () => {
    const { defaultProvider } = await import("@aws-sdk/credential-provider-node").catch((cause) => {
      throw new TypeError(`Profiles need the package ${PEER}. Install it with: npm install ${PEER}`, { cause });
    });
    return defaultProvider(profile === undefined ? {} : { profile });
  });
  return async (options) => (await provider())(options);
}

/** A profile names each setting as its variable is named, without `AWS_`. The variable wins. */
function optionsIn(settings: Section, profile: string): Fields {
  const table: Settings = {
    ...callSettings(),
    useFipsEndpoint: ["AWS_USE_FIPS_ENDPOINT", trueOrFalse()],
    useDualstackEndpoint: ["AWS_USE_DUALSTACK_ENDPOINT", trueOrFalse()],
    accountIdEndpointMode: ["AWS_ACCOUNT_ID_ENDPOINT_MODE", ["text", (text) => text]],
  };
  const options = Object.entries(table).flatMap(([option, [name, form]]) => {
    const key = name.slice("AWS_".length).toLowerCase();
    const text = !variable(name) && settings.get(key);
    return text ? [[option, readSetting(text, form, `${key} in the profile ${profile}`)]] : [];
  });
  return Object.fromEntries(options);
}

/** Passing over a profile's endpoint would send to AWS what was meant for somewhere else. */
function endpointIn(
  settings: Section,
  services: Section | undefined,
  service: ServiceSchema | undefined,
): string | undefined {
  const ignore = variable("AWS_IGNORE_CONFIGURED_ENDPOINT_URLS") ?? settings.get("ignore_configured_endpoint_urls");
  if (ignore?.toLowerCase() === "true" || variable("AWS_ENDPOINT_URL")) return undefined;
  const general = settings.get("endpoint_url") || undefined;
  if (!service) {
    const hasOwn = [...(services?.keys() ?? [])].some((key) => key.endsWith(".endpoint_url"));
    if (hasOwn || (general && Object.keys(process.env).some((name) => name.startsWith("AWS_ENDPOINT_URL_"))))
      throw new TypeError("The profile's endpoint depends on the service: pass that as fromProfile's second argument");
    return general;
  }
  const { sdkId } = service.traits;
  if (!sdkId || variable(endpointVariable(sdkId))) return undefined;
  return services?.get(`${sdkId.toLowerCase().replace(/\W/g, "_")}.endpoint_url`) || general;
}

/**
 * Client options from a profile of AWS's shared files: its region and settings, and credentials from the AWS SDK's
 * default chain, which has SSO, assumed roles, containers and instance roles.
 *
 * @param profile Default: AWS_PROFILE, or else `default`, which need not exist.
 * @param service Needed only where the profile has endpoints for single services.
 */
export async function fromProfile(profile?: string, service?: ServiceSchema): Promise<ProfileOptions> {
  if (profile !== undefined && typeof profile !== "string") throw new TypeError("fromProfile takes a profile's name");
  const name = profile ?? variable("AWS_PROFILE") ?? "default";
  const config = await readSections("AWS_CONFIG_FILE", "config");
  const keys = await readSections("AWS_SHARED_CREDENTIALS_FILE", "credentials");
  const found = [
    keys.sections.get(name),
    name === "default" ? config.sections.get(name) : undefined,
    config.sections.get(`profile ${name}`),
  ].filter((section) => section !== undefined);
  // The chain would go on to the machine's own role, and act as someone else.
  if (found.length === 0 && name !== "default")
    throw new TypeError(`There is no profile "${name}" in ${config.path} or ${keys.path}`);
  const settings = new Map(found.flatMap((section) => [...section]));
  const region =
    variable("AWS_REGION") ??
    variable("AWS_DEFAULT_REGION") ??
    (keys.sections.get(name)?.get("region") || settings.get("region"));
  const endpoint = endpointIn(settings, config.sections.get(`services ${settings.get("services")}`), service);
  return {
    ...optionsIn(settings, name),
    ...(region && { region }),
    ...(endpoint && { endpoint }),
    credentials: credentialsOf(profile),
  };
}
