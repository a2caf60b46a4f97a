import type { Context, Description, Endpoint, Exchange, Protocol, ProtocolSettings } from "@swage/bindings";
import { constantHeaders, hostWriter, isSuccess, secretsIn } from "@swage/bindings";
import { atRoot, bodyTooLarge, type Fields, isBytes, lazy, type SerdeError } from "@swage/codec";
import { membersOf, nameOf } from "@swage/schema";
import { collect, collectContent, copyOf, HttpRequest, type HttpResponse } from "@swage/transport";
import { errorThrower } from "./errors/dispatch";
import { transportNeeds } from "./http-version";

/** What an operation needs beyond its messages. */
interface Extras extends Pick<Exchange, "transport" | "secretsIn"> {
  readonly headers: Record<string, string> | undefined;
  readonly writeHost?: ReturnType<typeof hostWriter>;
}

const allExtras = (context: Context): Extras => ({
  headers: constantHeaders(context.service, context.operation),
  writeHost: hostWriter(context),
  transport: transportNeeds(context.service, context.operation),
  secretsIn,
});

function contextOf(
  description: Description,
  base: ProtocolSettings & Pick<Context, "service" | "operation">,
  strict: boolean,
): Context {
  const { contentType } = description;
  const codec = description.codec({ limits: base.limits, strict, lenient: true }, base.service);
  const strictTwin = lazy(() => (strict ? context : contextOf(description, base, true)));
  const context: Context = { ...base, contentType, codec, strict, lenient: true, strictTwin };
  return context;
}

function planExchange(description: Description, context: Context, extras: Extras): Exchange {
  const { operation, limits } = context;
  const { headers, writeHost, transport } = extras;
  const messages = description.messages(context);
  const { method, readStreaming, succeeds = isSuccess } = messages;
  const throwError = lazy(() => errorThrower(description, messages, context));
  const tooLarge = (): SerdeError => bodyTooLarge(limits);

  function write(input: Fields, endpoint: Endpoint): HttpRequest {
    const { protocol, hostname, port, path, query } = endpoint;
    const basePath = path.endsWith("/") ? path.slice(0, -1) : path;
    const request = new HttpRequest({
      method,
      protocol,
      hostname,
      port: port as number,
      path: basePath,
      query: copyOf(query),
      headers: {},
    });
    try {
      messages.write(input, request);
      if (writeHost) request.hostname = writeHost(input, hostname);
    } catch (error) {
      throw atRoot(error, operation.input);
    }
    for (const name in endpoint.headers) request.headers[name.toLowerCase()] ??= endpoint.headers[name];
    if (headers) Object.assign(request.headers, headers);
    return request;
  }

  function readWhole(response: HttpResponse, body: Uint8Array): Fields {
    response.body = body;
    try {
      return messages.read(response, body);
    } catch (error) {
      throw atRoot(error, operation.output);
    }
  }

  function read(response: HttpResponse): Fields | Promise<Fields> {
    if (!succeeds(response.statusCode)) return throwError()(response, tooLarge);
    if (readStreaming) return readStreaming(response);
    // The stated length is only a forecast of a body that is still to come.
    const awaited = method !== "HEAD" && !isBytes(response.body);
    if (awaited && Number(response.headers["content-length"]) > limits.bodyBytes) throw tooLarge();
    const body = transport.mayDecode
      ? collectContent(response, limits.bodyBytes, tooLarge)
      : collect(response.body, limits.bodyBytes, tooLarge);
    return "then" in body ? body.then((bytes) => readWhole(response, bytes)) : readWhole(response, body);
  }

  return {
    write,
    read,
    streamsOutput: readStreaming !== undefined,
    requiresLength: membersOf(operation.input).some((member) => member.target.traits.requiresLength),
    transport,
    secretsIn: extras.secretsIn,
  };
}

export function protocolOf(description: Description, extrasOf: (context: Context) => Extras): Protocol {
  return {
    role: "protocol",
    id: description.id,
    name: nameOf(description),
    codec: description.codec,
    plan(service, operation, { limits, disableHostPrefix, createError, strict = false }) {
      const context = contextOf(description, { service, operation, limits, disableHostPrefix, createError }, strict);
      return planExchange(description, context, extrasOf(context));
    },
  };
}

/** Gives a description what all protocols share: endpoints, constant headers, body limits and error dispatch. */
export const defineProtocol = (description: Description): Protocol => protocolOf(description, allExtras);
