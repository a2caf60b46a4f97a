import type { Envelope, ErrorReader } from "@swage/bindings";
import { isStatusName, statusName } from "@swage/bindings";
import { bestFits, type Fields } from "@swage/codec";
import { type AggregateSchema, memberOf, membersOf, nameOf, viewOf } from "@swage/schema";
import type { HttpResponse } from "@swage/transport";

/**
 * Whether an error is sent with this status. One that names no status is 400 or 500, but for one that is named after
 * a status and comes with no body: S3's `NotFound` means 404, and must not be taken from an empty 400.
 */
export function hasStatus(error: AggregateSchema, status: number, body: Uint8Array): boolean {
  const stated = error.traits.httpError ?? error.traits.awsQueryError?.httpResponseCode;
  if (stated !== undefined) return stated === status;
  if (body.length === 0 && isStatusName(nameOf(error))) return nameOf(error) === statusName(status);
  return status === (error.traits.error === "server" ? 500 : 400);
}

/** The error without its defaults, so that a member that is read is one that was sent. */
export function withoutDefaults(error: AggregateSchema): AggregateSchema {
  const members = membersOf(error).map((member) => {
    const { default: fallback, required, ...traits } = member.traits;
    return fallback === undefined || fallback === null ? member : { ...member, traits };
  });
  return viewOf(error, members);
}

/** Every response has a status, and a map that catches the rest takes anything, so those members recognise nothing. */
function recognised(error: AggregateSchema, data: Fields): number {
  return Object.entries(data).filter(([name, value]) => {
    const traits = memberOf(error, name)?.traits;
    if (traits?.httpPrefixHeaders !== undefined) return Object.keys(value as Fields).length > 0;
    return !traits?.httpResponseCode && !traits?.jsonUnknown;
  }).length;
}

/** The candidates that fit a response with no code and recognise the most of it. `readerOf` must be strict. */
export function matchUntagged(
  candidates: readonly AggregateSchema[],
  readerOf: (error: AggregateSchema) => ErrorReader,
  [response, body, envelope]: [HttpResponse, Uint8Array, Envelope],
): AggregateSchema[] {
  if (body.length > 0 && !envelope.fields) return [];
  const fits = bestFits(candidates, (error) => {
    const value = readerOf(error)(response, body, envelope);
    return { value, score: recognised(error, value) };
  });
  return fits.map((fit) => fit.candidate);
}
