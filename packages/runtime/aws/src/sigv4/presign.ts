import type { HttpRequest, RequestPresigner } from "@smithy/types";
import { type BaseClient, type Call, type Extension, middleware, type Result } from "@swage/client";
import { decodeUtf8, planCache } from "@swage/codec";
import { nameOf, type OperationSchema } from "@swage/schema";
import { bytesOf, urlOf } from "@swage/transport";
import { BODY_TAG, SIGNING } from "../placement";
import { prepareHeaders, signedNames } from "./canonical";
import { ALGORITHM, CONTENT_HASH, type SigningKey, signatureOf, stampOf, UNSIGNED_PAYLOAD } from "./signature";
import { SigV4Signer } from "./signer";

export interface PresignOptions {
  /** Seconds, up to a week. Default 900. */
  readonly expiresIn?: number | undefined;
}

const WEEK = 604_800;
const UNSENT = /* @__PURE__ */ Symbol("unsent");

/** S3 takes encryption settings only as headers, which also keeps a customer's key out of the URL. */
const goesInQuery = (name: string): boolean => name.startsWith("x-amz-") && !name.includes("server-side-encryption");

/** A URL has no body, and the query protocols take the same parameters in a GET. */
function moveFormToQuery(request: HttpRequest): void {
  const form = request.headers["content-type"] === "application/x-www-form-urlencoded" && bytesOf(request.body);
  if (!form) return;
  request.query = { ...request.query, ...Object.fromEntries(new URLSearchParams(decodeUtf8(form))) };
  request.method = "GET";
  request.body = undefined;
  delete request.headers["content-type"];
}

function signQuery(
  request: HttpRequest,
  payloadHash: string,
  key: SigningKey,
  stamp: string,
  expiresIn: number,
): HttpRequest {
  const query = { ...request.query };
  for (const name of Object.keys(request.headers).filter(goesInQuery)) {
    query[name] = request.headers[name];
    delete request.headers[name];
  }
  const names = signedNames(request.headers);
  request.query = {
    ...query,
    "X-Amz-Algorithm": ALGORITHM,
    "X-Amz-Credential": `${key.accessKeyId}/${key.scope}`,
    "X-Amz-Date": stamp,
    "X-Amz-Expires": `${expiresIn}`,
    ...(key.sessionToken && { "X-Amz-Security-Token": key.sessionToken }),
    "X-Amz-SignedHeaders": names.join(";"),
  };
  request.query["X-Amz-Signature"] = signatureOf(request, names, payloadHash, key, stamp);
  return request;
}

async function presignRequest(request: HttpRequest, call: Call, expiresIn: number): Promise<HttpRequest> {
  const { operation, config } = call.route;
  const signer = call.route.signer();
  if (!(signer instanceof SigV4Signer))
    throw new TypeError(`${nameOf(operation)} is not signed with SigV4, so it cannot be presigned`);
  const headers = prepareHeaders(request);
  if (signer.takesUnsigned) {
    headers[CONTENT_HASH] ??= UNSIGNED_PAYLOAD;
  } else if (!operation.traits.http) {
    moveFormToQuery(request);
  }
  const custom = config.options.signer as Partial<RequestPresigner> | undefined;
  if (custom) {
    if (!custom.presign) throw new TypeError("The signer option needs a presign method");
    const unhoistableHeaders = new Set(Object.keys(headers).filter((name) => !goesInQuery(name)));
    return custom.presign(request, { ...signer.argumentsOf(call), expiresIn, unhoistableHeaders });
  }
  const credentials = await signer.credentials(call);
  const stamp = stampOf(signer.clock.now(call));
  return signQuery(request, signer.payloadHash(request), signer.keyOf(credentials, call, stamp), stamp, expiresIn);
}

/** Ends a call where it would be signed, and hands back the request. */
const stopBeforeSigning: Extension = {
  role: "extension",
  name: "stopBeforeSigning",
  apply(stack) {
    stack.removeByTag(BODY_TAG);
    stack.remove("contentLengthMiddleware");
    const stop = middleware(async ({ request }, _, call) => {
      const output = { $metadata: {}, [UNSENT]: { request, call } };
      return { response: { statusCode: 200, headers: {} }, output } satisfies Result;
    });
    stack.addRelativeTo(stop, { name: "presignMiddleware", relation: "before", toMiddleware: SIGNING });
  },
};

const unsentTwin = /* @__PURE__ */ planCache(
  (operation: OperationSchema): OperationSchema => ({
    ...operation,
    extensions: [...operation.extensions, stopBeforeSigning],
  }),
);

/**
 * A URL with which anyone can make this call until it expires. Nothing is sent.
 * Headers that the input sets and a URL cannot carry, such as Content-Type, are signed and must be sent with it.
 */
export async function presign<In>(
  client: Pick<BaseClient, "send">,
  operation: OperationSchema<In>,
  input: NoInfer<In>,
  { expiresIn = 900 }: PresignOptions = {},
): Promise<string> {
  if (operation?.kind !== "operation") throw new TypeError("presign takes an operation schema as its second argument");
  if (!Number.isInteger(expiresIn) || expiresIn < 1 || expiresIn > WEEK) {
    throw new TypeError(`expiresIn must be a whole number of seconds from 1 to ${WEEK}`);
  }
  const output: object = await client.send(unsentTwin(operation), input);
  const { request, call } = (output as { [UNSENT]: { request: HttpRequest; call: Call } })[UNSENT];
  return urlOf(await presignRequest(request, call, expiresIn));
}
