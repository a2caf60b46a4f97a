import type { ResponseMetadata } from "@smithy/types";
import { SerdeError } from "@swage/codec";
import type { HttpResponse } from "@swage/transport";
import { hide } from "./service-error";

export function metadataOf({ statusCode, headers }: HttpResponse): ResponseMetadata {
  const metadata: ResponseMetadata = { httpStatusCode: statusCode };
  const requestId =
    headers["x-amzn-requestid"] ??
    headers["x-amzn-request-id"] ??
    headers["x-amz-request-id"] ??
    headers["x-request-id"];
  if (requestId !== undefined) metadata.requestId = requestId;
  if (headers["x-amz-id-2"] !== undefined) metadata.extendedRequestId = headers["x-amz-id-2"];
  if (headers["x-amz-cf-id"] !== undefined) metadata.cfId = headers["x-amz-cf-id"];
  return metadata;
}

/** Keeps the response on a `SerdeError` that came from reading it. Returns the error to throw. */
export function withResponse(error: unknown, response: HttpResponse): unknown {
  if (error instanceof SerdeError) {
    error.$metadata = metadataOf(response);
    hide(error, "$response", response);
  }
  return error;
}
