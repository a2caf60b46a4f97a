import { type Extension, middleware } from "@swage/client";
import { encodeBase64, SerdeError } from "@swage/codec";
import { nameOf } from "@swage/schema";
import { isStream } from "@swage/transport";
import { md5 } from "#platform";
import { beforeSigning } from "../placement";
import { digestOf } from "./hasher";

const addContentMd5 = /* @__PURE__ */ middleware(async (args, next, { route }) => {
  const { headers, body } = args.request;
  if (headers["content-md5"] === undefined && isStream(body)) {
    throw new SerdeError(
      `${nameOf(route.operation)} sends the MD5 of its body first: pass bytes or a Blob, or set the Content-MD5 header`,
    );
  }
  headers["content-md5"] ??= encodeBase64(await digestOf(body, md5()));
  return next(args);
});

/** The `httpChecksumRequired` trait. */
export const contentMd5: Extension = {
  role: "extension",
  name: "contentMd5",
  apply: (stack) => stack.addRelativeTo(addContentMd5, beforeSigning("applyMd5BodyChecksumMiddleware")),
};
