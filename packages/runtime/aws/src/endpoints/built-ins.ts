import type { Config, Setup } from "@swage/client";
import { flag, regionOf, variable } from "../environment";

export const ENDPOINT = "SDK::Endpoint";
export const REGION = "AWS::Region";

export const endpointVariable = (sdkId: string): string =>
  `AWS_ENDPOINT_URL_${sdkId.toUpperCase().replace(/\W/g, "_")}`;

/** The `endpoint` option, or for an AWS service the URL in the environment. */
export function configuredEndpoint({ config, service }: Setup): string | undefined {
  const { sdkId } = service.traits;
  if (config.options.endpoint !== undefined) return `${config.options.endpoint}`.trim();
  if (!sdkId || (config.options.ignoreConfiguredEndpointUrls ?? flag("AWS_IGNORE_CONFIGURED_ENDPOINT_URLS")))
    return undefined;
  return variable(endpointVariable(sdkId)) ?? variable("AWS_ENDPOINT_URL");
}

/** The values of the built-ins that are the same for all of a client's calls. Each is read only if the rules have it. */
export type BuiltIns = Readonly<Record<string, (options: Config["options"], setup: Setup) => unknown>>;

/** All that the rules of nearly every AWS service have. */
export const COMMON_BUILT_INS: BuiltIns = {
  "SDK::Endpoint": (_, setup) => configuredEndpoint(setup),
  "AWS::Region": (_, setup) => regionOf(setup.config),
  "AWS::UseFIPS": (options) => options.useFipsEndpoint ?? flag("AWS_USE_FIPS_ENDPOINT"),
  "AWS::UseDualStack": (options) => options.useDualstackEndpoint ?? flag("AWS_USE_DUALSTACK_ENDPOINT"),
  "AWS::Auth::AccountIdEndpointMode": (options) =>
    options.accountIdEndpointMode ?? variable("AWS_ACCOUNT_ID_ENDPOINT_MODE") ?? "preferred",
};

export const ALL_BUILT_INS: BuiltIns = /* @__PURE__ */ Object.assign({}, COMMON_BUILT_INS, {
  "AWS::S3::Accelerate": (options) => options.useAccelerateEndpoint,
  "AWS::S3::ForcePathStyle": (options) => options.forcePathStyle,
  "AWS::S3::DisableMultiRegionAccessPoints": (options) => options.disableMultiRegionAccessPoints,
  "AWS::S3::UseArnRegion": (options) => options.useArnRegion,
  "AWS::S3Control::UseArnRegion": (options) => options.useArnRegion,
  "AWS::S3::UseGlobalEndpoint": (options) => options.useGlobalEndpoint,
  "AWS::STS::UseGlobalEndpoint": (options) => options.useGlobalEndpoint,
} satisfies BuiltIns);

/** The field of the credentials that supplies a built-in. */
export function credentialField(builtIn: string | undefined): "accountId" | "credentialScope" | undefined {
  if (builtIn === "AWS::Auth::AccountId") return "accountId";
  return builtIn === "AWS::Auth::CredentialScope" ? "credentialScope" : undefined;
}
