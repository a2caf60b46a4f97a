import type { Setup } from "@swage/client";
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

/** The value of a built-in that is the same for all of a client's calls. */
export function builtInValue(builtIn: string | undefined, setup: Setup): unknown {
  const { options } = setup.config;
  switch (builtIn) {
    case ENDPOINT:
      return configuredEndpoint(setup);
    case REGION:
      return regionOf(setup.config);
    case "AWS::UseFIPS":
      return options.useFipsEndpoint ?? flag("AWS_USE_FIPS_ENDPOINT");
    case "AWS::UseDualStack":
      return options.useDualstackEndpoint ?? flag("AWS_USE_DUALSTACK_ENDPOINT");
    case "AWS::Auth::AccountIdEndpointMode":
      return options.accountIdEndpointMode ?? variable("AWS_ACCOUNT_ID_ENDPOINT_MODE") ?? "preferred";
    case "AWS::S3::Accelerate":
      return options.useAccelerateEndpoint;
    case "AWS::S3::ForcePathStyle":
      return options.forcePathStyle;
    case "AWS::S3::DisableMultiRegionAccessPoints":
      return options.disableMultiRegionAccessPoints;
    case "AWS::S3::UseArnRegion":
    case "AWS::S3Control::UseArnRegion":
      return options.useArnRegion;
    case "AWS::S3::UseGlobalEndpoint":
    case "AWS::STS::UseGlobalEndpoint":
      return options.useGlobalEndpoint;
    default:
      return undefined;
  }
}

/** The field of the credentials that supplies a built-in. */
export function credentialField(builtIn: string | undefined): "accountId" | "credentialScope" | undefined {
  if (builtIn === "AWS::Auth::AccountId") return "accountId";
  return builtIn === "AWS::Auth::CredentialScope" ? "credentialScope" : undefined;
}
