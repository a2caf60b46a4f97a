import type { OperationTraits, ServiceTraits } from "@swage/schema";

/** S3 Control's rules put the account into the hosts that need it, so its host prefix would be one too many. */
export function withoutAccountPrefix(service: ServiceTraits, traits: OperationTraits): OperationTraits {
  const { endpoint, ...others } = traits;
  const hasRules = service.sdkId === "S3 Control" && (service.endpointRuleSet ?? service.endpointBdd);
  return hasRules && endpoint?.hostPrefix === "{AccountId}." ? others : traits;
}
