import { withoutAccountPrefix } from "@swage/aws";
import type { OperationTraits, ServiceTraits } from "@swage/schema";

/** These are how a caller with no credentials gets some. */
const UNSIGNED = ["AssumeRoleWithSAML", "AssumeRoleWithWebIdentity"];

/** Where the next page's tokens are, by the input member that takes each. */
type Listing = readonly [items: string, pageSize: string, tokens: Readonly<Record<string, string>>];

const same = (...names: string[]): Record<string, string> => Object.fromEntries(names.map((name) => [name, name]));
const INSTANCE = ["TrafficPolicyInstanceNameMarker", "TrafficPolicyInstanceTypeMarker"];

/** The listings whose place takes several members, which the `paginated` trait has no way to say. */
const LISTINGS: Readonly<Record<string, Listing>> = {
  "S3 ListMultipartUploads": [
    "Uploads",
    "MaxUploads",
    { KeyMarker: "NextKeyMarker", UploadIdMarker: "NextUploadIdMarker" },
  ],
  "S3 ListObjectVersions": [
    "Versions",
    "MaxKeys",
    { KeyMarker: "NextKeyMarker", VersionIdMarker: "NextVersionIdMarker" },
  ],
  "Route 53 ListGeoLocations": [
    "GeoLocationDetailsList",
    "MaxItems",
    {
      StartContinentCode: "NextContinentCode",
      StartCountryCode: "NextCountryCode",
      StartSubdivisionCode: "NextSubdivisionCode",
    },
  ],
  "Route 53 ListHostedZonesByName": [
    "HostedZones",
    "MaxItems",
    { DNSName: "NextDNSName", HostedZoneId: "NextHostedZoneId" },
  ],
  "Route 53 ListResourceRecordSets": [
    "ResourceRecordSets",
    "MaxItems",
    {
      StartRecordName: "NextRecordName",
      StartRecordType: "NextRecordType",
      StartRecordIdentifier: "NextRecordIdentifier",
    },
  ],
  "Route 53 ListTrafficPolicyInstances": [
    "TrafficPolicyInstances",
    "MaxItems",
    same("HostedZoneIdMarker", ...INSTANCE),
  ],
  "Route 53 ListTrafficPolicyInstancesByHostedZone": ["TrafficPolicyInstances", "MaxItems", same(...INSTANCE)],
  "Route 53 ListTrafficPolicyInstancesByPolicy": [
    "TrafficPolicyInstances",
    "MaxItems",
    same("HostedZoneIdMarker", ...INSTANCE),
  ],
};

/** An operation's traits, with what AWS's models leave unsaid. */
export function amendedTraits(service: ServiceTraits, name: string, traits: OperationTraits): OperationTraits {
  const [items, pageSize, tokens] = LISTINGS[`${service.sdkId} ${name}`] ?? [];
  return {
    ...(tokens && { paginated: { tokens, items, pageSize } }),
    ...withoutAccountPrefix(service, traits),
    ...(service.sdkId === "STS" && UNSIGNED.includes(name) && { auth: [] }),
  };
}
