import { fileStreamLength } from "#platform";
import type { HttpResponse } from "./http";
import { bytesOf, isBlob } from "./sources";
import { downloads } from "./streaming-output";

type NodeResponse = Partial<HttpResponse> & { readonly readableDidRead?: boolean; readonly readableEncoding?: unknown };

/** The response that a body is being read from. The AWS SDK's body is Node's response itself. */
function responseOf(body: unknown): Partial<HttpResponse> | undefined {
  const { statusCode, headers, readableDidRead, readableEncoding } = (body ?? {}) as NodeResponse;
  if (!statusCode || !headers) return downloads.get(body as object);
  return readableDidRead || readableEncoding ? {} : { headers, decoded: false };
}

/** Whether the body is that of a response. */
export const isDownload = (body: unknown): boolean => responseOf(body) !== undefined;

/** The length that a download's response stated, unless the bytes may have been decoded since. */
export function downloadLength(body: unknown): number | undefined {
  const { headers = {}, decoded = !!headers["content-encoding"] } = responseOf(body) ?? {};
  return !decoded && /^\d+$/.test(headers["content-length"]) ? Number(headers["content-length"]) : undefined;
}

/** The length of a body in bytes, where that can be known without reading it. */
export function lengthOf(body: unknown): number | undefined {
  return isBlob(body) ? body.size : (bytesOf(body)?.length ?? downloadLength(body) ?? fileStreamLength(body));
}
