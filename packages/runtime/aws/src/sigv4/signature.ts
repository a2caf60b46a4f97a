import type { AwsCredentialIdentity, HeaderBag, HttpRequest } from "@smithy/types";
import type { Call } from "@swage/client";
import { formatTimestamp, ON_NODE } from "@swage/codec";
import { hmacBytes, hmacWith, sha256Hex } from "#platform";
import { andThen, type Eventually } from "../and-then";
import { expectRegion } from "../environment";
import { canonicalRequest, type PathRules, signedNames } from "./canonical";

export const ALGORITHM = "AWS4-HMAC-SHA256";
export const CONTENT_HASH = "x-amz-content-sha256";
export const UNSIGNED_PAYLOAD = "UNSIGNED-PAYLOAD";

/** What a signature is for, in the words of an endpoint's `authSchemes`. */
export interface Target extends PathRules {
  /** `sigv4`, or a variant such as `sigv4a`. */
  readonly name: string;
  readonly signingName: string;
  readonly signingRegion: string;
  readonly signingRegionSet?: readonly string[] | undefined;
}

/** Signs for one identity, day, region and service. */
export interface SigningKey {
  readonly algorithm: string;
  readonly credentials: AwsCredentialIdentity;
  readonly target: Target;
  /** Starts with the day. */
  readonly scope: string;
  /** What is sent beside the signature, such as a session token. */
  readonly headers: HeaderBag;
  /** Gives the signature in hex. */
  sign(text: string): Eventually<string>;
}

/** An extension or auth scheme that has the keys for a variant of SigV4. */
export interface KeySource {
  /** @internal The variant's name in `authSchemes`. */
  readonly variant: string;
  /** @internal */
  keyFor(credentials: AwsCredentialIdentity, target: Target, stamp: string, call: Call): Promise<SigningKey>;
}

let lastSecond: number | undefined;
let lastStamp = "";

/** The time as in `20150830T123600Z`. */
export function stampOf(millis: number): string {
  // The cache is worth its bytes only where hashing is native.
  if (!ON_NODE) return new Date(millis).toISOString().replace(/[-:]|\.\d+/g, "");
  const second = Math.floor(millis / 1000);
  if (second !== lastSecond) lastStamp = formatTimestamp(new Date(second * 1000), "date-time").replace(/[-:]/g, "");
  lastSecond = second;
  return lastStamp;
}

/** The part of a key that its credentials give. It holds a copy, since a provider may change its object. */
export function signingIdentity(credentials: AwsCredentialIdentity): Pick<SigningKey, "credentials" | "headers"> {
  const { accessKeyId, secretAccessKey, sessionToken }: Partial<AwsCredentialIdentity> = credentials ?? {};
  if (!accessKeyId || !secretAccessKey)
    throw new TypeError("The credentials need an accessKeyId and a secretAccessKey");
  if (/[^ -~]/.test(accessKeyId + secretAccessKey + sessionToken)) {
    throw new TypeError("The credentials hold a line break or another character that is not printable ASCII");
  }
  return {
    credentials: { accessKeyId, secretAccessKey, sessionToken: sessionToken as string },
    headers: sessionToken ? { "x-amz-security-token": sessionToken } : {},
  };
}

/** A SigV4 key, which is `last` while that still fits. */
export function keyFor(
  credentials: AwsCredentialIdentity,
  target: Target,
  stamp: string,
  last?: SigningKey,
): SigningKey {
  const day = stamp.slice(0, 8);
  if (
    last?.target.signingName === target.signingName &&
    last.target.signingRegion === target.signingRegion &&
    last.scope.startsWith(day) &&
    last.credentials.accessKeyId === credentials?.accessKeyId &&
    last.credentials.secretAccessKey === credentials.secretAccessKey &&
    last.credentials.sessionToken === credentials.sessionToken
  ) {
    return last.target === target ? last : { ...last, target };
  }
  const identity = signingIdentity(credentials);
  const parts = [day, expectRegion(target.signingRegion), target.signingName, "aws4_request"];
  const key = parts.reduce<string | Uint8Array>(hmacBytes, `AWS4${credentials.secretAccessKey}`) as Uint8Array;
  return { ...identity, algorithm: ALGORITHM, target, scope: parts.join("/"), sign: hmacWith(key) };
}

export function signatureOf(
  request: HttpRequest,
  names: readonly string[],
  payloadHash: string,
  key: SigningKey,
  stamp: string,
): Eventually<string> {
  const canonical = canonicalRequest(request, names, payloadHash, key.target);
  return key.sign(`${key.algorithm}\n${stamp}\n${key.scope}\n${sha256Hex(canonical)}`);
}

/** The signature of an event's envelope, which follows from the `prior` one. */
export function eventSignature(
  key: SigningKey,
  stamp: string,
  prior: string,
  headers: Uint8Array,
  payload: Uint8Array,
): Eventually<string> {
  return key.sign(
    `${ALGORITHM}-PAYLOAD\n${stamp}\n${key.scope}\n${prior}\n${sha256Hex(headers)}\n${sha256Hex(payload)}`,
  );
}

/** Signs in place a request that has prepared headers, the content hash among them. */
export function signHeaders(request: HttpRequest, key: SigningKey, stamp: string): Eventually<HttpRequest> {
  const { headers } = request;
  headers["x-amz-date"] = stamp;
  for (const name in key.headers) headers[name] = key.headers[name];
  const names = signedNames(headers);
  return andThen(signatureOf(request, names, headers[CONTENT_HASH], key, stamp), (signature) => {
    headers.authorization = `${key.algorithm} Credential=${key.credentials.accessKeyId}/${key.scope}, SignedHeaders=${names.join(";")}, Signature=${signature}`;
    return request;
  });
}
