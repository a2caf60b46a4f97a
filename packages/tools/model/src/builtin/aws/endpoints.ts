import { breaksOn, enumeration, FLAG, list, map, type Namespace, required, SERVICE, structure, trait } from "../define";

const MODIFIER = { endpointsModifier: {} };
const VARIANT = { dualStack: "Boolean", fips: "Boolean" };

export const awsEndpoints = (): Namespace => ({
  endpointsModifier: trait("The trait changes how a service's endpoints are resolved.", {
    on: "structure[trait|trait]",
    ...breaksOn("presence"),
  }),
  standardRegionalEndpoints: trait(
    "The service has an endpoint in each region, by the usual pattern.",
    { on: SERVICE, conflicts: ["standardPartitionalEndpoints"], ...breaksOn("remove") },
    structure({ partitionSpecialCases: "PartitionSpecialCaseMap", regionSpecialCases: "RegionSpecialCaseMap" }),
    MODIFIER,
  ),
  PartitionSpecialCaseMap: map("String", "PartitionSpecialCaseList"),
  PartitionSpecialCaseList: list("PartitionSpecialCase"),
  PartitionSpecialCase: structure({ endpoint: required("String"), ...VARIANT }),
  RegionSpecialCaseMap: map("String", "RegionSpecialCaseList"),
  RegionSpecialCaseList: list("RegionSpecialCase"),
  RegionSpecialCase: structure({ endpoint: required("String"), ...VARIANT, signingRegion: "String" }),

  standardPartitionalEndpoints: trait(
    "The service has one endpoint in each partition.",
    { on: SERVICE, conflicts: ["standardRegionalEndpoints"], ...breaksOn("any") },
    structure({
      endpointPatternType: required("PartitionEndpointPattern"),
      partitionEndpointSpecialCases: "PartitionEndpointSpecialCaseMap",
    }),
    MODIFIER,
  ),
  PartitionEndpointPattern: enumeration(["service_dnsSuffix", "service_region_dnsSuffix", "aws_recommended"]),
  PartitionEndpointSpecialCaseMap: map("String", "PartitionEndpointSpecialCaseList"),
  PartitionEndpointSpecialCaseList: list("PartitionEndpointSpecialCase"),
  PartitionEndpointSpecialCase: structure({ endpoint: "String", region: "String", ...VARIANT }),

  dualStackOnlyEndpoints: trait(
    "Each of the service's endpoints has both IPv4 and IPv6.",
    { on: SERVICE, ...breaksOn("any") },
    FLAG,
    MODIFIER,
  ),
  rulesBasedEndpoints: trait(
    "The service's endpoint rules are written by hand.",
    { on: SERVICE, ...breaksOn("any") },
    FLAG,
    { ...MODIFIER, unstable: {} },
  ),
});
