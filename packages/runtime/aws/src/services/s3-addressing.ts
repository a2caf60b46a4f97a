import type { Extension } from "@swage/client";
import { escapeUri } from "@swage/transport";
import { ALL_BUILT_INS, ENDPOINT, REGION } from "../endpoints/built-ins";
import { isVirtualHostableS3Bucket, parseURL } from "../endpoints/functions";
import { partitionOf } from "../endpoints/partitions";
import { endpointExtension } from "../endpoints/resolve";
import { EndpointError, type Resolver, type Values } from "../endpoints/rule-set";
import { expectRegion } from "../environment";

function regionalUrl(region: string): string {
  return `https://s3.${region}.${partitionOf(region).dnsSuffix}`;
}

function variantOf(authority: string, { Accelerate, UseDualStack, UseFIPS }: Values): string {
  if (!Accelerate && !UseDualStack && !UseFIPS) return authority;
  const [, region, suffix] = /^s3\.([\w-]+)\.(.+)$/.exec(authority) ?? [];
  if (!region || suffix !== partitionOf(region).dnsSuffix)
    throw new EndpointError("A custom endpoint cannot be combined with acceleration, dual-stack or FIPS");
  if (Accelerate && UseFIPS) throw new EndpointError("Acceleration cannot be combined with FIPS");
  const service = Accelerate ? "s3-accelerate" : UseFIPS ? "s3-fips" : "s3";
  return [service, UseDualStack && "dualstack", !Accelerate && region, suffix].filter(Boolean).join(".");
}

const addressing: Resolver<string> = {
  parameters: {
    Bucket: { type: "string" },
    Endpoint: { type: "string", builtIn: ENDPOINT },
    Region: { type: "string", builtIn: REGION },
    UseDualStack: { type: "boolean", builtIn: "AWS::UseDualStack" },
    UseFIPS: { type: "boolean", builtIn: "AWS::UseFIPS" },
    Accelerate: { type: "boolean", builtIn: "AWS::S3::Accelerate" },
    ForcePathStyle: { type: "boolean", builtIn: "AWS::S3::ForcePathStyle" },
  },
  resolve(values) {
    const { Bucket, Endpoint, Region } = values as Record<string, string | undefined>;
    const url = parseURL(Endpoint ?? regionalUrl(expectRegion(Region)));
    if (!url) throw new EndpointError("The endpoint of S3 must be an HTTP URL with no query");
    const { scheme, authority, normalizedPath, isIp } = url;
    const base = `${variantOf(authority, values)}${normalizedPath}`;
    if (Bucket === undefined) return { url: `${scheme}://${base}` };
    // A wildcard certificate does not cover a name with dots.
    if (!values.ForcePathStyle && !isIp && isVirtualHostableS3Bucket(Bucket, scheme === "http"))
      return { url: `${scheme}://${Bucket}.${base}` };
    if (values.Accelerate) throw new EndpointError("Acceleration cannot be combined with path-style addressing");
    return { url: `${scheme}://${base}${escapeUri(Bucket)}` };
  },
};

/** Virtual hosting, path style, dual-stack and acceleration for a model of S3 that has no endpoint rules. */
export const s3Addressing: Extension = /* @__PURE__ */ endpointExtension(
  "s3Addressing",
  ALL_BUILT_INS,
  () => addressing,
);
