import type { AwsCredentialIdentity, HttpRequest } from "@smithy/types";
import { formatTimestamp } from "@swage/codec";
import { hmacBytes, hmacWith, sha256Hex } from "#platform";
import type { Hmac } from "../checksums/hasher";
import { expectRegion } from "../environment";
import { canonicalRequest, type PathRules, signedNames } from "./canonical";

export const ALGORITHM = "AWS4-HMAC-SHA256";
export const CONTENT_HASH = "x-amz-content-sha256";
export const UNSIGNED_PAYLOAD = "UNSIGNED-PAYLOAD";

/** What a signature is for, in the words of an endpoint's `authSchemes`. */
export interface Target extends PathRules {
  readonly signingName: string;
  readonly signingRegion: string;
}

/** Signs for one identity, day, region and service. */
export interface SigningKey extends AwsCredentialIdentity {
  readonly day: string;
  readonly target: Target;
  readonly scope: string;
  readonly hmac: Hmac;
}

let lastSecond: number | undefined;
let lastStamp = "";

/** The time as in `20150830T123600Z`. */
export function stampOf(millis: number): string {
  const second = Math.floor(millis / 1000);
  if (second !== lastSecond) lastStamp = formatTimestamp(new Date(second * 1000), "date-time").replace(/[-:]/g, "");
  lastSecond = second;
  return lastStamp;
}

function deriveKey(credentials: AwsCredentialIdentity, target: Target, day: string): SigningKey {
  const { accessKeyId, secretAccessKey, sessionToken }: Partial<AwsCredentialIdentity> = credentials ?? {};
  if (!accessKeyId || !secretAccessKey)
    throw new TypeError("The credentials need an accessKeyId and a secretAccessKey");
  if (/[^ -~]/.test(accessKeyId + secretAccessKey + sessionToken)) {
    throw new TypeError("The credentials hold a line break or another character that is not printable ASCII");
  }
  const parts = [day, expectRegion(target.signingRegion), target.signingName, "aws4_request"];
  const key = parts.reduce<string | Uint8Array>(hmacBytes, `AWS4${secretAccessKey}`) as Uint8Array;
  return {
    accessKeyId,
    secretAccessKey,
    sessionToken: sessionToken as string,
    day,
    target,
    scope: parts.join("/"),
    hmac: hmacWith(key),
  };
}

/** Keeps the key of `last` while it still fits. */
export function keyFor(
  credentials: AwsCredentialIdentity,
  target: Target,
  stamp: string,
  last?: SigningKey,
): SigningKey {
  const fits =
    last?.target.signingName === target.signingName &&
    last.target.signingRegion === target.signingRegion &&
    stamp.startsWith(last.day) &&
    last.accessKeyId === credentials?.accessKeyId &&
    last.secretAccessKey === credentials.secretAccessKey &&
    last.sessionToken === credentials.sessionToken;
  if (!fits) return deriveKey(credentials, target, stamp.slice(0, 8));
  return last.target === target ? last : { ...last, target };
}

export function signatureOf(
  request: HttpRequest,
  names: readonly string[],
  payloadHash: string,
  key: SigningKey,
  stamp: string,
): string {
  const canonical = canonicalRequest(request, names, payloadHash, key.target);
  return key.hmac(`${ALGORITHM}\n${stamp}\n${key.scope}\n${sha256Hex(canonical)}`);
}

/** Signs in place a request that has prepared headers, the content hash among them. */
export function signHeaders(request: HttpRequest, key: SigningKey, stamp: string): void {
  const { headers } = request;
  headers["x-amz-date"] = stamp;
  if (key.sessionToken) headers["x-amz-security-token"] = key.sessionToken;
  const names = signedNames(headers);
  const signature = signatureOf(request, names, headers[CONTENT_HASH], key, stamp);
  headers.authorization = `${ALGORITHM} Credential=${key.accessKeyId}/${key.scope}, SignedHeaders=${names.join(";")}, Signature=${signature}`;
}
