import { withResponse } from "@swage/bindings";
import { type Extension, middleware } from "@swage/client";
import { bodyTooLarge, SerdeError } from "@swage/codec";
import { crc32, crc32OfRange } from "@swage/event-stream";
import { collect } from "@swage/transport";
import { mayBeDecoded } from "../checksums/decoded";

/** A short body is not worth loading zlib for. */
const crc32Of = (bytes: Uint8Array): number =>
  bytes.length < 512 ? crc32OfRange(bytes, 0, bytes.length) : crc32(bytes);

const checkCrc32 = /* @__PURE__ */ middleware(async (args, next, call) => {
  const result = await next(args);
  const { response } = result;
  const stated = response.headers["x-amz-crc32"];
  if (!stated || response.statusCode !== 200) return result;
  const { limits } = call.route.config;
  const body = await collect(
    response.body,
    limits.bodyBytes,
    () => withResponse(bodyTooLarge(limits), response) as Error,
  );
  response.body = body;
  if (crc32Of(body) === Number(stated) || mayBeDecoded(response, body[0], body.length)) return result;
  call.corrected = withResponse(new SerdeError("the body does not match its x-amz-crc32"), response);
  throw call.corrected;
});

/** Checks the CRC32 that DynamoDB gives of a reply, and retries one that was damaged on the way. */
export const dynamoDb: Extension = {
  role: "extension",
  name: "dynamoDb",
  apply: (stack) =>
    stack.addRelativeTo(checkCrc32, {
      name: "crc32Middleware",
      relation: "after",
      toMiddleware: "deserializerMiddleware",
    }),
};
