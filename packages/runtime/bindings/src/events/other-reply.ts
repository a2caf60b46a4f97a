import { SerdeError } from "@swage/codec";
import type { HttpResponse } from "@swage/transport";
import { excerptOf } from "../errors/body";

/** The fields by which a document says that it is an error. */
const TELLING = /"(__type|code|message)"\s*:\s*"[^"]*"|<(Code|Message)>[^<]*/gi;

/**
 * The error for a response that is no event stream, or undefined if it may be one. `start` is what arrived of it.
 * Services send streams under several content types, so the bytes decide where there are any: a frame starts with its
 * length, whose first byte is 0 or 1.
 */
export function otherReply(response: HttpResponse, start: Uint8Array, sensitive: boolean): SerdeError | undefined {
  const { statusCode, headers } = response;
  if (statusCode === undefined) return undefined;
  const type = headers["content-type"];
  const isOther =
    start.length > 0 ? start[0] > 1 : statusCode === 204 || !/eventstream|octet-stream|^$/i.test(type ?? "");
  if (!isOther) return undefined;
  const excerpt = excerptOf(start);
  const shown = sensitive && !/^<(!doctype )?html/i.test(excerpt) ? excerpt.match(TELLING)?.join(", ") : excerpt;
  const body = start.length === 0 ? " and no body" : shown ? `: ${shown}` : "";
  return new SerdeError(`expected an event stream, got HTTP ${statusCode} with ${type ?? "no content type"}${body}`);
}
