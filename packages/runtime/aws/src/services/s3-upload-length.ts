import { middleware } from "@swage/client";
import { SerdeError } from "@swage/codec";
import { nameOf } from "@swage/schema";
import { isDownload, isStream } from "@swage/transport";

/**
 * Amazon S3 answers a body of unknown length with a 501. Other servers take one, and a handler may buffer it, so there
 * only a download is refused: its sender would count on its length being known.
 */
export const askForLength = /* @__PURE__ */ middleware((args, next, { route }) => {
  const { body, headers, hostname } = args.request;
  if (!isStream(body) || headers["content-length"] || headers["x-amz-decoded-content-length"]) return next(args);
  const toAmazon = /\.amazonaws\.com(\.cn)?$/.test(hostname) && !route.config.options.requestHandler;
  if (!toAmazon && !isDownload(body)) return next(args);
  throw new SerdeError(
    `${nameOf(route.operation)} needs the length of its body: set ContentLength, or pass bytes or a Blob`,
  );
});
