import { hide, metadataOf, ServiceError, withResponse } from "@swage/bindings";
import { type Call, middleware } from "@swage/client";
import { bodyTooLarge, decodeLatin1, encodeUtf8 } from "@swage/codec";
import { nameOf } from "@swage/schema";
import { collect, decodeContent, type HttpResponse } from "@swage/transport";

/** These send their status at once, then white space until the work is done. */
const SLOW_OPERATIONS = ["CompleteMultipartUpload", "CopyObject", "UploadPartCopy"];
const CUT_SHORT = "<Error><Code>InternalError</Code><Message>S3 ended the response before its result</Message></Error>";
const SERVER_CODES = /<Code>(InternalError|ServiceUnavailable|SlowDown)</;

/** The last characters before any trailing white space. */
function tailOf(body: Uint8Array): string {
  const end = body.findLastIndex((byte) => byte > 0x20) + 1;
  return decodeLatin1(body.subarray(Math.max(0, end - 16), end));
}

/** Reads the body as the protocol reads any error. The error keeps the real status. */
async function throwAsError(response: HttpResponse, body: Uint8Array, { route }: Call): Promise<void> {
  const transient = SERVER_CODES.test(decodeLatin1(body));
  try {
    await route.exchange.read({ ...response, body, decoded: true, statusCode: transient ? 500 : 400 });
  } catch (error) {
    if (error instanceof ServiceError) {
      Object.assign(error.$metadata, metadataOf(response));
      hide(error, "$response", response);
      if (transient) Object.assign(error, { $retryable: error.$retryable ?? {} });
    }
    throw error;
  }
}

export const throwLateErrors = /* @__PURE__ */ middleware(async (args, next, call) => {
  const result = await next(args);
  const { response } = result;
  if (response.statusCode !== 200) return result;
  const { operation, config } = call.route;
  const tooLarge = (): Error => withResponse(bodyTooLarge(config.limits), response) as Error;
  response.body = await collect(response.body, config.limits.bodyBytes, tooLarge);
  const body = await decodeContent(response, response.body, config.limits.bodyBytes, tooLarge);
  const tail = tailOf(body);
  if (/<\/Error\s*>$/.test(tail)) await throwAsError(response, body, call);
  if (/^$|\?>$/.test(tail) && SLOW_OPERATIONS.includes(nameOf(operation)))
    await throwAsError(response, encodeUtf8(CUT_SHORT), call);
  return result;
});
