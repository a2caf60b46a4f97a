import { DEFAULT_LIMITS, decodeUtf8Loosely, type Fields } from "@swage/codec";
import { type OperationSchema, type ServiceSchema, s } from "@swage/schema";
import { createServer, type ServerOptions } from "@swage/server";
import { collect, HttpRequest } from "@swage/transport";
import type { StatedRequest } from "../cases";
import type { Subject } from "../exchange";

/** What came of a request. */
export interface Served {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body: Uint8Array;
  /** The id of the operation whose handler was called, if one was. */
  readonly reached: string | undefined;
  /** The status, and why it is not a success. */
  readonly summary: string;
}

/** Gives one request to the public server, in memory. `handle` is the handler of every operation. */
export async function serve(
  { service, protocol }: Subject,
  request: HttpRequest,
  handle: (input: Fields) => unknown,
  options: Pick<ServerOptions, "basePath" | "requestId"> = {},
): Promise<Served> {
  let reached: string | undefined;
  const causes: unknown[] = [];
  const handlers = Object.entries(service.operations).map(([name, { id }]) => [
    name.charAt(0).toLowerCase() + name.slice(1),
    (input: Fields) => {
      reached = id;
      return handle(input);
    },
  ]);
  const server = createServer(service, Object.fromEntries(handlers), {
    ...options,
    protocols: [protocol],
    authenticate: () => "compliance",
    onError: (error) => causes.push(error),
    onWarning() {},
  });
  const { response } = await server.handle(request, { abortSignal: AbortSignal.timeout(10_000) });
  const body = await collect(response.body);
  const summary = `status ${response.statusCode}: ${causes[0] ?? decodeUtf8Loosely(body)}`;
  return { status: response.statusCode, headers: response.headers, body, reached, summary };
}

export function operationIn(service: ServiceSchema, id: string): OperationSchema {
  const operation = Object.values(service.operations).find((each) => each.id === id);
  if (!operation) throw new TypeError(`the schema of ${service.id} has no operation ${id}`);
  return operation;
}

/** The request that a client would write for an input, before any signing or compression. */
export function writtenRequest({ service, protocol, operation: { id } }: Subject, input: Fields): HttpRequest {
  const exchange = protocol.plan(service, operationIn(service, id), {
    limits: DEFAULT_LIMITS,
    disableHostPrefix: true,
  });
  return exchange.write(input, { protocol: "https:", hostname: "example.com", path: "/" });
}

/** The request just as a case spells it. */
export function statedRequest(stated: StatedRequest, body: unknown): HttpRequest {
  const { method, uri, queryParams = [], host = "example.com", resolvedHost = host } = stated;
  const headers = Object.entries(stated.headers ?? {}).map(([name, value]) => [name.toLowerCase(), value]);
  return new HttpRequest({
    method,
    protocol: "https:",
    hostname: resolvedHost.replace(/^\w+:\/\/|\/.*/g, ""),
    path: queryParams.length > 0 ? `${uri}?${queryParams.join("&")}` : uri,
    headers: Object.fromEntries(headers),
    body,
  });
}

/** Has a handler answer a request. A case about a response states no input, so the operation is served without one. */
export function answerWith(subject: Subject, handle: () => unknown, requestId?: string): Promise<Served> {
  const whole = operationIn(subject.service, subject.operation.id);
  const { httpChecksum: _, httpChecksumRequired: __, http, ...traits } = whole.traits;
  const operation = { ...whole, input: s.unit(), traits: { ...traits, ...(http && { http: { ...http, uri: "/" } }) } };
  const bare = { ...subject, service: s.withOperations(subject.service, { operation }) };
  return serve(bare, writtenRequest(bare, {}), handle, requestId === undefined ? {} : { requestId: () => requestId });
}
