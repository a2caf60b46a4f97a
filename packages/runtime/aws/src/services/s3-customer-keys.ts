import { type Extension, middleware } from "@swage/client";
import { decodeBase64, encodeBase64, encodeUtf8 } from "@swage/codec";
import { md5 } from "#platform";
import { digestOf } from "../checksums/hasher";

export const CUSTOMER_KEYS = ["SSECustomerKey", "CopySourceSSECustomerKey"];

/** A key has 256 bits, so its base64 cannot be taken for a raw key. */
const BASE64_KEY = /^[A-Za-z\d+/]{43}=$/;

const encodeKeys = /* @__PURE__ */ middleware(async (args, next) => {
  const input = { ...args.input };
  for (const name of CUSTOMER_KEYS) {
    const key = input[name];
    if (typeof key !== "string") continue;
    const bytes = BASE64_KEY.test(key) ? decodeBase64(key) : encodeUtf8(key);
    input[name] = encodeBase64(bytes);
    input[`${name}MD5`] ??= encodeBase64(await digestOf(bytes, md5()));
  }
  return next({ ...args, input });
});

/** Sends a key for server-side encryption (SSE-C) in base64, with its MD5. */
export const s3CustomerKeys: Extension = {
  role: "extension",
  name: "s3CustomerKeys",
  apply: (stack) => stack.add(encodeKeys, { name: "ssecMiddleware", step: "initialize" }),
};
