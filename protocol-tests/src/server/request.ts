import { type Fields, isBytes, isFields } from "@swage/codec";
import { schemaOf } from "@swage/dynamic";
import type { NodeObject, NodeValue } from "@swage/model";
import { elementOf, type Member, membersOf, type Schema } from "@swage/schema";
import { RequestError } from "@swage/server";
import { collect, type HttpRequest } from "@swage/transport";
import { compareBodies, statedBytes } from "../bodies/compare";
import type { RequestCase, StatedRequest } from "../cases";
import { fieldOf, groupPairs, type Problems } from "../differences";
import { readStreams, type Subject } from "../exchange";
import { headerIn } from "../kinds/request";
import { expectedOf } from "../kinds/response";
import { compareValues, fromParams } from "../values";
import { type Served, serve, statedRequest, writtenRequest } from "./serve";

/** A case lists the headers that it is about, and may leave out those that every request of its protocol has. */
const IMPLIED_HEADERS = ["content-type", "x-amz-target", "smithy-protocol"];

export function withImpliedHeaders(request: HttpRequest, stated: StatedRequest, written: HttpRequest): HttpRequest {
  for (const name of IMPLIED_HEADERS) {
    const isForbidden = stated.forbidHeaders?.some((each) => each.toLowerCase() === name);
    if (written.headers[name] !== undefined && !isForbidden) request.headers[name] ??= written.headers[name];
  }
  return request;
}

/** A case with no `body` says nothing of it, so it gets the client's. */
async function bodyOf(test: RequestCase, written: HttpRequest): Promise<Uint8Array> {
  if (test.body !== undefined)
    return statedBytes(test.body, test.bodyMediaType ?? headerIn(test.headers, "content-type"));
  const bytes = await collect(written.body);
  if (!headerIn(test.headers, "content-encoding")?.endsWith("gzip")) return bytes;
  return collect(new Blob([bytes as BlobPart]).stream().pipeThrough(new CompressionStream("gzip")));
}

/** What came to a handler, with its streams read. */
export interface Received {
  readonly served: Served;
  readonly input: Fields;
  readonly events: unknown[];
  /** What the input's stream threw. */
  readonly error: unknown;
}

export async function receive(subject: Subject, request: HttpRequest, basePath?: string): Promise<Received> {
  const events: unknown[] = [];
  let input: Fields = {};
  let error: unknown;
  const handle = async (given: Fields): Promise<never> => {
    input = given;
    await readStreams(input, events).catch((thrown) => {
      error = thrown;
    });
    throw new RequestError({ status: 400, code: "NoResponse" });
  };
  const served = await serve(subject, request, handle, { basePath });
  return { served, input, events, error };
}

/** Whether an empty list or map is sent as nothing at all. */
function vanishesWhenEmpty({ traits, target }: Member, protocol: string): boolean {
  if (protocol.endsWith("Query"))
    return target.kind === "map" || (protocol.endsWith("ec2Query") && target.kind === "list");
  const isSpread = traits.httpQuery ?? traits.httpQueryParams ?? traits.httpPrefixHeaders;
  return isSpread !== undefined || (traits.xmlFlattened === true && protocol.endsWith("Xml"));
}

export function checkInput(
  { operation, protocol }: Subject,
  schema: Schema,
  params: NodeValue | undefined,
  { served, input }: Received,
): Problems {
  if (served.reached !== operation.id) {
    return [
      served.reached ? `the request was routed to ${served.reached}` : `the request was refused with ${served.summary}`,
    ];
  }
  const expected = expectedOf(schema, params);
  for (const member of membersOf(schema)) {
    const value = fieldOf(expected, member.name);
    const isEmpty = (Array.isArray(value) || isFields(value)) && Object.keys(value).length === 0;
    if (isEmpty && vanishesWhenEmpty(member, protocol.id) && fieldOf(input, member.name) === undefined)
      delete expected[member.name];
  }
  return compareValues("input", schema, expected, input, "server");
}

/** A server's `httpQueryParams` map has every parameter, so params that leave it out stand for the case's own query. */
function withQueryMap(schema: Schema, { params = {}, queryParams = [] }: RequestCase): NodeValue {
  const member = membersOf(schema).find(({ traits }) => traits.httpQueryParams);
  if (!member || fieldOf(params as object, member.name) !== undefined || queryParams.length === 0) return params;
  const isList = elementOf(member.target).target.kind === "list";
  const pairs = Object.entries(groupPairs(new URLSearchParams(queryParams.join("&"))));
  return {
    ...(params as NodeObject),
    [member.name]: Object.fromEntries(pairs.map(([name, values]) => [name, isList ? values : values[0]])),
  };
}

export async function serveRequestCase(subject: Subject, test: RequestCase): Promise<Problems> {
  const schema = schemaOf(subject.model, subject.operation.input);
  const written = writtenRequest(subject, fromParams(schema, test.params));
  const basePath = test.host?.replace(/^(\w+:\/\/)?[^/]*/, "");
  const send = (body: unknown): Promise<Received> =>
    receive(subject, withImpliedHeaders(statedRequest(test, body), test, written), basePath);
  let received = await send(await bodyOf(test, written));
  // A body is stated by its meaning, and a checksum in the case may be that of a client's spelling.
  const isRespelt =
    isBytes(written.body) &&
    test.body &&
    compareBodies("body", test.body, written.body, test.bodyMediaType).length === 0;
  if (isRespelt && received.served.summary.includes("checksum")) received = await send(written.body);
  if (received.error) return [`the body could not be read: ${received.error}`];
  return checkInput(subject, schema, withQueryMap(schema, test), received);
}
