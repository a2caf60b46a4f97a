import type { AwsCredentialIdentity } from "@smithy/types";
import {
  type KeySource,
  NEEDS_CREDENTIALS,
  planSigner,
  readVariables,
  type SigningKey,
  signingIdentity,
  type Target,
} from "@swage/aws";
import type { AuthScheme, Call, Extension, OptionRules } from "@swage/client";
import type { Fields } from "@swage/codec";
import { ALGORITHM, ecdsaWith, type Sign } from "./ecdsa";

const isRegionSet = (value: unknown): boolean =>
  Array.isArray(value) && value.length > 0 && value.every((each) => typeof each === "string" && /^[\w*-]+$/.test(each));

function configure(options: Fields, rules: OptionRules): void {
  const expected = "a list of regions, in which * stands for any text";
  const read = (text: string): unknown => [text.split(/\s*,\s*/)].find(isRegionSet);
  rules.sigv4aSigningRegionSet = [expected, isRegionSet];
  readVariables(options, { sigv4aSigningRegionSet: ["AWS_SIGV4A_SIGNING_REGION_SET", [expected, read]] });
}

/** A key depends on the identity alone, and a client keeps the latest. */
function latestKey(): (credentials: AwsCredentialIdentity) => Promise<Sign> {
  let latest: { readonly owner: string; readonly sign: Promise<Sign> } | undefined;
  return (credentials) => {
    const owner = `${credentials.accessKeyId}\n${credentials.secretAccessKey}`;
    if (latest?.owner !== owner) latest = { owner, sign: ecdsaWith(credentials) };
    return latest.sign;
  };
}

async function keyFor(
  given: AwsCredentialIdentity,
  target: Target,
  stamp: string,
  { route }: Call,
): Promise<SigningKey> {
  const { credentials, headers } = signingIdentity(given);
  const regions = route.config.options.sigv4aSigningRegionSet ?? target.signingRegionSet ?? [target.signingRegion];
  if (!isRegionSet(regions))
    throw new TypeError("SigV4a has no valid region. Set the region option, AWS_REGION or sigv4aSigningRegionSet");
  return {
    algorithm: ALGORITHM,
    credentials,
    target,
    scope: `${stamp.slice(0, 8)}/${target.signingName}/aws4_request`,
    headers: { ...headers, "x-amz-region-set": regions.join(",") },
    sign: await route.shared(latestKey)(credentials),
  };
}

/** AWS Signature Version 4A, whose signatures hold in several regions. */
export const sigv4a: AuthScheme & KeySource = {
  role: "auth",
  name: "sigv4a",
  id: "aws.auth#sigv4a",
  needs: NEEDS_CREDENTIALS,
  plan: (setup) => planSigner(setup, "sigv4a"),
  variant: "sigv4a",
  keyFor,
  configure,
};

/** SigV4a for a SigV4 service whose endpoint rules ask for it. */
export const sigv4aEndpoints: Extension & KeySource = {
  role: "extension",
  name: "sigv4aEndpoints",
  variant: "sigv4a",
  keyFor,
  configure,
  apply() {},
};
