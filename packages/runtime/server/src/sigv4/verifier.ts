import type { HeaderBag } from "@smithy/types";
import { keyFor, type SigningKey, sha256Hex, signatureOf } from "@swage/aws";
import type { ServerRequest } from "@swage/bindings";
import { HttpRequest } from "@swage/transport";
import { refuse } from "../failures";
import type { Authenticate } from "../options";
import { type Claim, claimOf } from "./claim";
import { isSameSecret } from "./compare";
import { verifyPayload } from "./payload";

/** A secret access key, alone or with the session token that must come with it. */
export type SigV4Secret = string | { readonly secretAccessKey: string; readonly sessionToken?: string | undefined };

export interface SigV4VerifierOptions {
  /** The signing name, as in the service's `sigv4` trait. A signature for another service is refused. */
  readonly service: string;
  /** The regions that a signature may be for. Default: any. */
  readonly region?: string | readonly string[] | undefined;
  /** Gives the secret of an access key, or undefined for a key that it does not know. */
  readonly secrets: (
    accessKeyId: string,
    sessionToken: string | undefined,
  ) => SigV4Secret | undefined | Promise<SigV4Secret | undefined>;
  /** How far a request's date may be from the server's clock. Default 5 minutes. */
  readonly maxSkewMillis?: number | undefined;
}

/** Who signed a request. */
export interface SigV4Identity {
  readonly accessKeyId: string;
}

/** The `x-amz-` headers that signers leave out, since the signature covers them in another way or they mean nothing. */
const MAY_BE_UNSIGNED = /^x-amz-(content-sha256|date|security-token|user-agent)$/;
const STAYS_IN_QUERY =
  /^x-amz-(algorithm|credential|date|expires|signedheaders|signature|security-token|content-sha256|(sdk-)?checksum-(?!mode$).*)$/i;

function checkOptions({ service, region, secrets, maxSkewMillis = 0, ...unknown }: SigV4VerifierOptions): void {
  const [stray] = Object.keys(unknown);
  if (stray)
    throw new TypeError(`Unknown option "${stray}". sigv4Verifier takes service, region, secrets and maxSkewMillis`);
  if (typeof service !== "string") throw new TypeError("sigv4Verifier needs the option service, the signing name");
  if (typeof secrets !== "function")
    throw new TypeError("sigv4Verifier needs the option secrets, a function from an access key to its secret");
  if (!(maxSkewMillis >= 0)) throw new TypeError("maxSkewMillis must be a number of milliseconds");
}

function checkTime({ signedAt, expiresAt }: Claim, maxSkewMillis: number): void {
  const now = Date.now();
  if (expiresAt !== undefined && now > expiresAt) throw refuse(403, "AccessDenied", "The presigned URL has expired");
  if (signedAt - now > maxSkewMillis || (expiresAt === undefined && now - signedAt > maxSkewMillis)) {
    // Clients set their clocks by this code and header.
    throw refuse(403, "RequestTimeTooSkewed", "The request's date is too far from the server's", {
      date: new Date(now).toUTCString(),
    });
  }
}

/** The request as its signer saw it. */
function signedPart({ method, path, query, headers }: ServerRequest, claim: Claim): HttpRequest {
  const unsigned = Object.keys(headers).find(
    (name) => name.startsWith("x-amz-") && !MAY_BE_UNSIGNED.test(name) && !claim.signedHeaders.includes(name),
  );
  if (unsigned) throw refuse(403, "AccessDenied", `The signature must cover the header ${unsigned}`);
  const parameters = [...query].filter(([name]) => claim.expiresAt === undefined || name !== "X-Amz-Signature");
  return new HttpRequest({
    method,
    path,
    protocol: "",
    hostname: "",
    query: Object.fromEntries(parameters.map(([name, values]) => [name, [...values]])),
    headers: { ...headers, ":authority": headers.host },
  });
}

/**
 * A presigner moves `x-amz-` headers into the query string, so they are put back. Checksums stay there, since the AWS SDK
 * gives a URL that of an empty body.
 */
function restoreHeaders(query: ServerRequest["query"], headers: HeaderBag): void {
  for (const [name, values] of query) {
    if (/^x-amz-/i.test(name) && !STAYS_IN_QUERY.test(name)) headers[name.toLowerCase()] ??= values.join(", ");
  }
}

/**
 * An `authenticate` that verifies Signature Version 4, in the headers or in a presigned URL. A request with no
 * signature has no identity, and one with a wrong signature is refused even where auth is optional.
 */
export function sigv4Verifier(options: SigV4VerifierOptions): Authenticate<SigV4Identity> {
  checkOptions(options);
  const { service, region, secrets, maxSkewMillis = 300_000 } = options;
  const isS3 = service === "s3";
  let last: SigningKey | undefined;

  function statedHash({ headers, query }: ServerRequest, { expiresAt }: Claim): string | undefined {
    if (expiresAt === undefined) return headers["x-amz-content-sha256"];
    const inQuery = [...query].find(([name]) => name.toLowerCase() === "x-amz-content-sha256")?.[1][0];
    return headers["x-amz-content-sha256"] ?? inQuery ?? (isS3 ? "UNSIGNED-PAYLOAD" : undefined);
  }

  return async (request, credential, operation) => {
    if (credential?.scheme !== "sigv4") return undefined;
    const claim = claimOf(request);
    const { accessKeyId, stamp, signature } = claim;
    if (claim.service !== service || ![region ?? claim.region].flat().includes(claim.region))
      throw refuse(
        403,
        "SignatureDoesNotMatch",
        `The credential must be for the service ${service}${region ? ` in ${[region].flat().join(" or ")}` : ""}`,
      );
    checkTime(claim, maxSkewMillis);
    const signed = signedPart(request, claim);
    const found = await secrets(accessKeyId, claim.sessionToken);
    const secret = typeof found === "string" ? { secretAccessKey: found } : found;
    // An unknown key takes the same steps and gets the same answer, so that nobody can probe for keys.
    const credentials = { accessKeyId, secretAccessKey: secret?.secretAccessKey || "unknown" };
    const target = { name: "sigv4", signingName: service, signingRegion: claim.region, disableDoubleEncoding: isS3 };
    const keyAt = (time: string): SigningKey => {
      last = keyFor(credentials, target, time, last);
      return last;
    };
    const stated = statedHash(request, claim);
    const hash = stated ?? sha256Hex(await request.bytes());
    const isSigned = isSameSecret(await signatureOf(signed, claim.signedHeaders, hash, keyAt(stamp), stamp), signature);
    const hasToken = !secret?.sessionToken || isSameSecret(secret.sessionToken, claim.sessionToken ?? "");
    if (!secret?.secretAccessKey || !isSigned || !hasToken)
      throw refuse(403, "SignatureDoesNotMatch", "The signature does not match the request, or its key is unknown");
    if (stated !== undefined) await verifyPayload(request, operation, stated, isS3, { seed: signature, keyAt });
    if (claim.expiresAt !== undefined) restoreHeaders(request.query, request.headers);
    return { accessKeyId };
  };
}
