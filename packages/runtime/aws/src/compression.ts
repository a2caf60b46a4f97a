import { type Extension, middleware } from "@swage/client";
import { membersOf } from "@swage/schema";
import { bytesOf, chunksOf, collect, isStream } from "@swage/transport";
import { gzip } from "#platform";
import { addEncoding, transformed } from "./bodies";
import { BODY_TAG } from "./placement";

const DEFAULT_THRESHOLD = 10_240;
const MAX_THRESHOLD = 10_485_760;

/** The `requestCompression` trait, with gzip. */
export const requestCompression: Extension = {
  role: "extension",
  name: "requestCompression",
  apply(stack, { operation, config }) {
    const { disableRequestCompression, requestMinCompressionSizeBytes = DEFAULT_THRESHOLD } = config.options;
    if (requestMinCompressionSizeBytes > MAX_THRESHOLD) {
      throw new TypeError(`The client option "requestMinCompressionSizeBytes" must be at most ${MAX_THRESHOLD}`);
    }
    if (disableRequestCompression) return;
    const streaming = membersOf(operation.input).some(({ target }) => target.traits.streaming);
    const threshold = streaming ? 0 : requestMinCompressionSizeBytes;
    const compress = middleware(async (args, next) => {
      const { request } = args;
      const { body } = request;
      if (body === undefined || (bytesOf(body)?.length ?? threshold) < threshold) return next(args);
      if (isStream(body)) {
        request.body = transformed(body, gzip);
        delete request.headers["content-length"];
      } else {
        // A Blob too is compressed ahead, so that what is sent has a length and can be hashed.
        request.body = await collect(gzip(chunksOf(body)));
        request.headers["content-length"] = `${request.body.length}`;
      }
      addEncoding(request.headers, "gzip");
      return next(args);
    });
    stack.addRelativeTo(compress, {
      name: "compressionMiddleware",
      tags: [BODY_TAG],
      relation: "after",
      toMiddleware: "retryMiddleware",
    });
  },
};
