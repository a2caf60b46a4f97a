import type { HttpRequest } from "@smithy/types";
import { type BaseClient, checkOptions } from "@swage/client";
import { decodeUtf8, isDate } from "@swage/codec";
import type { OperationSchema } from "@swage/schema";
import { bytesOf } from "@swage/transport";
import { unsentRequest } from "../unsent";
import { prepareHeaders } from "./canonical";
import { signerOf, signUrl } from "./sign-url";
import { CONTENT_HASH, UNSIGNED_PAYLOAD } from "./signature";

export interface PresignOptions {
  /** Seconds, up to a week. Default 900. */
  readonly expiresIn?: number | undefined;
  /** When the URL's life begins. Default: now. With the same date, a call gives the same SigV4 URL. */
  readonly signingDate?: Date | undefined;
}

const WEEK = 604_800;

/** A URL has no body, and the query protocols take the same parameters in a GET. */
function moveFormToQuery(request: HttpRequest): void {
  const form = request.headers["content-type"] === "application/x-www-form-urlencoded" && bytesOf(request.body);
  if (!form) return;
  request.query = { ...request.query, ...Object.fromEntries(new URLSearchParams(decodeUtf8(form))) };
  request.method = "GET";
  request.body = undefined;
  delete request.headers["content-type"];
}

/**
 * A URL with which anyone can make this call until it expires. The call is not sent.
 * Headers that the input sets and a URL cannot carry, such as Content-Type, are signed and must be sent with it.
 */
export async function presign<In>(
  client: Pick<BaseClient, "send">,
  operation: OperationSchema<In>,
  input: NoInfer<In>,
  options: PresignOptions = {},
): Promise<string> {
  if (operation?.kind !== "operation") throw new TypeError("presign takes an operation schema as its second argument");
  if (typeof options !== "object") throw new TypeError("presign takes an object of options as its fourth argument");
  checkOptions("presign option", options, {
    expiresIn: [
      `a whole number of seconds from 1 to ${WEEK}`,
      (value) => Number.isInteger(value) && (value as number) >= 1 && (value as number) <= WEEK,
    ],
    signingDate: ["a valid Date", (value) => isDate(value) && !Number.isNaN(value.getTime())],
  });
  const { request, call } = await unsentRequest(client, operation, input);
  const headers = prepareHeaders(request);
  if (signerOf(call).takesUnsigned) headers[CONTENT_HASH] ??= UNSIGNED_PAYLOAD;
  else if (!operation.traits.http) moveFormToQuery(request);
  return signUrl(request, call, { expiresIn: options.expiresIn ?? 900, signingDate: options.signingDate });
}
