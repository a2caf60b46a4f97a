import type { ServerRequest } from "@swage/bindings";
import { type RequestError, refuse } from "../failures";

/** What a request says of its signature. Nothing in it has been verified. */
export interface Claim {
  readonly accessKeyId: string;
  readonly region: string;
  readonly service: string;
  readonly stamp: string;
  readonly signedAt: number;
  readonly signedHeaders: readonly string[];
  readonly signature: string;
  readonly sessionToken: string | undefined;
  /** Set for a presigned URL. */
  readonly expiresAt: number | undefined;
}

const ALGORITHM = "AWS4-HMAC-SHA256";
const SCOPE = /^([!-.0-~]+)\/(\d{8})\/([A-Za-z\d](?:[A-Za-z\d-]{0,61}[A-Za-z\d])?)\/([\w.-]+)\/aws4_request$/;
const STAMP = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)Z$/;
const WEEK_SECONDS = 604_800;

const incomplete = (problem: string): RequestError => refuse(400, "IncompleteSignature", `The signature ${problem}`);

/** A part by its name in a presigned URL, without `X-Amz-`. */
type Parts = (name: string) => string | undefined;

function headerParts({ headers }: ServerRequest): Parts {
  const pairs = headers.authorization.slice(ALGORITHM.length).split(",");
  const stated = new Map(pairs.map((pair) => [pair.split("=", 1)[0].trim(), pair.slice(pair.indexOf("=") + 1).trim()]));
  stated.set("Date", headers["x-amz-date"]).set("Security-Token", headers["x-amz-security-token"]);
  return (name) => stated.get(name);
}

function queryParts({ query }: ServerRequest): Parts {
  const part: Parts = (name) => {
    const values = query.get(`X-Amz-${name}`) ?? [];
    if (values.length > 1) throw incomplete(`has X-Amz-${name} twice`);
    return values[0];
  };
  if (part("Algorithm") !== ALGORITHM) throw incomplete(`needs the algorithm ${ALGORITHM}`);
  return part;
}

function lifetimeOf(seconds = ""): number {
  if (/^\d{1,6}$/.test(seconds) && Number(seconds) <= WEEK_SECONDS) return Number(seconds) * 1000;
  throw incomplete(`needs an X-Amz-Expires of at most ${WEEK_SECONDS} seconds`);
}

/** Reads the Authorization header, or else the query string of a presigned URL. Throws a 400 for a malformed one. */
export function claimOf(request: ServerRequest): Claim {
  const isPresigned = !request.headers.authorization?.toUpperCase().startsWith(`${ALGORITHM} `);
  const part = isPresigned ? queryParts(request) : headerParts(request);
  const [, accessKeyId, day, region, service] = SCOPE.exec(part("Credential") ?? "") ?? [];
  if (!accessKeyId) throw incomplete("needs a credential of the form KEY/DAY/REGION/SERVICE/aws4_request");
  const stamp = part("Date") ?? "";
  const signedAt = STAMP.test(stamp) ? Date.parse(stamp.replace(STAMP, "$1-$2-$3T$4:$5:$6Z")) : Number.NaN;
  if (Number.isNaN(signedAt) || !stamp.startsWith(day))
    throw incomplete("needs an X-Amz-Date on the day of its credential");
  const signedHeaders = part("SignedHeaders")?.split(";") ?? [];
  if (!signedHeaders.includes("host") && !signedHeaders.includes(":authority"))
    throw incomplete("must cover the host header");
  const signature = part("Signature") ?? "";
  if (!/^[\da-f]{64}$/.test(signature)) throw incomplete("must be 64 hexadecimal digits");
  const expiresAt = isPresigned ? signedAt + lifetimeOf(part("Expires")) : undefined;
  return {
    accessKeyId,
    region,
    service,
    stamp,
    signedAt,
    signedHeaders,
    signature,
    expiresAt,
    sessionToken: part("Security-Token"),
  };
}
