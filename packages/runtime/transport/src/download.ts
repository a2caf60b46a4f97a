import { ON_NODE } from "@swage/codec";
import { isObject } from "./errors";
import type { HttpResponse } from "./http";

type Source = Partial<Pick<HttpResponse, "headers" | "decoded">>;
type NodeResponse = Partial<HttpResponse> & { readonly readableDidRead?: boolean; readonly readableEncoding?: unknown };

const sources = /* @__PURE__ */ new WeakMap<object, Source>();

/** The AWS SDK's body is often Node's response itself. */
export function sourceOf(body: unknown): Source | undefined {
  if (!ON_NODE) return sources.get(body as object);
  const { statusCode, headers, readableDidRead, readableEncoding } = (body ?? {}) as NodeResponse;
  const source = statusCode && headers ? { headers, decoded: false } : sources.get(body as object);
  return source && (readableDidRead || readableEncoding) ? {} : source;
}

/** Notes the response that a streamed body comes from, so that an upload of it knows its length. Returns the body. */
export function asDownload<T>(body: T, source: Source | undefined): T {
  if (source && isObject(body)) sources.set(body, source);
  return body;
}

export const isDownload = (body: unknown): boolean => sourceOf(body) !== undefined;

/** The length that a download's response stated, unless the bytes may have been decoded since. */
export function downloadLength(body: unknown): number | undefined {
  const { headers = {}, decoded = !!headers["content-encoding"] } = sourceOf(body) ?? {};
  return !decoded && /^\d+$/.test(headers["content-length"]) ? Number(headers["content-length"]) : undefined;
}
