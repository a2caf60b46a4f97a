import type { HttpRequest, RequestPresigner } from "@smithy/types";
import type { Call } from "@swage/client";
import { nameOf } from "@swage/schema";
import { collect, isStream, urlOf } from "@swage/transport";
import { prepareHeaders, signedNames } from "./canonical";
import { CONTENT_HASH, type SigningKey, signatureOf, stampOf, type Target } from "./signature";
import { SigV4Signer } from "./signer";

export interface UrlTerms {
  /** Seconds. */
  readonly expiresIn: number;
  readonly signingDate?: Date | undefined;
  /** In place of the call's. */
  readonly target?: Target | undefined;
}

/** S3 takes encryption settings only as headers, which also keeps a customer's key out of the URL. */
const goesInQuery = (name: string): boolean => name.startsWith("x-amz-") && !name.includes("server-side-encryption");

export function signerOf({ route }: Call): SigV4Signer {
  const signer = route.signer();
  if (signer instanceof SigV4Signer) return signer;
  throw new TypeError(`${nameOf(route.operation)} is not signed with SigV4, so it cannot be presigned`);
}

/** What a URL or a form says of the key that signed it. */
export function fieldsOf(key: SigningKey, stamp: string): Record<string, string> {
  const others = Object.entries(key.headers).map(([name, value]) => [
    name.replace(/\b\w/g, (first) => first.toUpperCase()),
    value,
  ]);
  return {
    "X-Amz-Algorithm": key.algorithm,
    "X-Amz-Credential": `${key.credentials.accessKeyId}/${key.scope}`,
    "X-Amz-Date": stamp,
    ...Object.fromEntries(others),
  };
}

/** Signs a request in its query, with the identity of a call. */
export async function signUrl(request: HttpRequest, call: Call, terms: UrlTerms): Promise<string> {
  const signer = signerOf(call);
  const { expiresIn, signingDate, target = signer.targetOf(call) } = terms;
  const now = (): number => signingDate?.getTime() ?? signer.clock.now();
  const headers = prepareHeaders(request);
  const custom = call.route.config.options.signer as Partial<RequestPresigner> | undefined;
  if (custom) {
    if (!custom.presign) throw new TypeError("The signer option needs a presign method");
    // Signers hash bytes, and leave a Blob unsigned.
    if (request.body && !headers[CONTENT_HASH] && !isStream(request.body)) request.body = await collect(request.body);
    const unhoistableHeaders = new Set(Object.keys(headers).filter((name) => !goesInQuery(name)));
    return urlOf(
      await custom.presign(request, { ...signer.argumentsOf(target, now()), expiresIn, unhoistableHeaders }),
    );
  }
  const payloadHash = await signer.payloadHash(request);
  const credentials = await signer.credentials.get(call);
  const stamp = stampOf(now());
  const key = await signer.keyOf(credentials, target, stamp, call);
  const query = { ...request.query };
  for (const name of Object.keys(headers).filter(goesInQuery)) {
    query[name] = headers[name];
    delete headers[name];
  }
  const names = signedNames(headers);
  request.query = {
    ...query,
    ...fieldsOf(key, stamp),
    "X-Amz-Expires": `${expiresIn}`,
    "X-Amz-SignedHeaders": names.join(";"),
  };
  request.query["X-Amz-Signature"] = await signatureOf(request, names, payloadHash, key, stamp);
  return urlOf(request);
}
