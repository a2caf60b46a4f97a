import type { HttpResponse, ResponseMetadata } from "@smithy/types";

/** As the SDK has it: every key is present, and nothing is taken from the body. */
export function sdkMetadata({ statusCode, headers }: HttpResponse): ResponseMetadata {
  return {
    httpStatusCode: statusCode,
    requestId: headers["x-amzn-requestid"] ?? headers["x-amzn-request-id"] ?? headers["x-amz-request-id"],
    extendedRequestId: headers["x-amz-id-2"],
    cfId: headers["x-amz-cf-id"],
  };
}
