import { eventStreamIn, ServiceError } from "@swage/bindings";
import type { Fields } from "@swage/codec";
import { schemaOf } from "@swage/dynamic";
import { encodeMessage } from "@swage/event-stream";
import { type AggregateSchema, memberOf, type Schema } from "@swage/schema";
import { RequestError } from "@swage/server";
import { collect } from "@swage/transport";
import { statedBytes } from "../bodies/compare";
import type { EventStreamCase, StatedEvent } from "../cases";
import { differences, type Problems } from "../differences";
import type { Subject } from "../exchange";
import { frameOf, headersOf, messagesIn, textIn } from "../frames";
import { streamOf } from "../kinds/event-stream";
import { checkFrame, inputEvents } from "../kinds/events-sent";
import { checkError } from "../kinds/response";
import { compareValues, fromParams, placeholders } from "../values";
import { checkInput, type Received, receive, withImpliedHeaders } from "./request";
import { checkResponse } from "./response";
import { answerWith, statedRequest, writtenRequest } from "./serve";

const eventsOf = ({ events = [] }: EventStreamCase, type: StatedEvent["type"]): StatedEvent[] =>
  events.filter((event) => event.type === type);
const typeOf = (event: StatedEvent): string | undefined => textIn(headersOf(event), ":event-type");

/** The frames before the case's events: an RPC's initial request, as the case states it or else as a client writes it. */
async function openingOf(test: EventStreamCase, written: unknown): Promise<Uint8Array[]> {
  if (eventsOf(test, "request").length > inputEvents(test).length) return [];
  const { body, bodyMediaType } = test.initialRequest ?? {};
  const headers = {
    ":message-type": { type: "string", value: "event" },
    ":event-type": { type: "string", value: "initial-request" },
  } as const;
  return [body ? encodeMessage({ headers, body: statedBytes(body, bodyMediaType) }) : await collect(written)];
}

function checkRefusal(subject: Subject, test: EventStreamCase, { served, error }: Received): Problems {
  const errorId = test.expectation?.failure?.errorId;
  if (errorId !== undefined && served.reached) return checkError(test, schemaOf(subject.model, errorId), error);
  const isRefused = served.reached
    ? error instanceof RequestError || error instanceof ServiceError
    : served.status < 500;
  return isRefused
    ? []
    : [`expected the request to be refused, got ${error ?? (served.reached ? "no error" : served.summary)}`];
}

async function checkRequestSide(subject: Subject, test: EventStreamCase): Promise<Problems> {
  const { initialRequest, initialRequestParams } = test;
  const schema = schemaOf(subject.model, subject.operation.input);
  const stream = eventStreamIn(schema);
  const written = writtenRequest(subject, { ...placeholders(schema), ...fromParams(schema, initialRequestParams) });
  const stated =
    initialRequest?.body === undefined ? written.body : statedBytes(initialRequest.body, initialRequest.bodyMediaType);
  const body = stream
    ? streamOf([...(await openingOf(test, written.body)), ...eventsOf(test, "request").map(frameOf)])
    : stated;
  const request = initialRequest
    ? withImpliedHeaders(statedRequest(initialRequest, body), initialRequest, written)
    : Object.assign(written, { body });
  const received = await receive(subject, request);
  if (test.expectation?.failure && eventsOf(test, "response").length === 0 && !test.initialResponse)
    return checkRefusal(subject, test, received);
  if (received.error) return [`expected success, got ${received.error}`];
  if (initialRequestParams !== undefined || !received.served.reached) {
    const problems = checkInput(subject, schema, initialRequestParams, received);
    if (problems.length > 0) return problems;
  }
  const events = inputEvents(test);
  if (events.length !== received.events.length)
    return [`request events: expected ${events.length}, got ${received.events.length}`];
  return events.flatMap((event, index) => {
    const [place, actual] = [`request event ${index + 1}`, received.events[index] as Fields];
    if (event.params === undefined)
      return differences(`${place}.$unknown[0]`, typeOf(event), (actual.$unknown as unknown[] | undefined)?.[0]);
    const union = stream?.target as Schema;
    return compareValues(place, union, fromParams(union, event.params), actual, "server");
  });
}

/** A handler throws the errors of its stream. */
async function* eventsFor(union: Schema, events: readonly StatedEvent[]): AsyncIterable<Fields> {
  for (const { params } of events) {
    const event = fromParams(union, params);
    const [[name, data]] = Object.entries(event);
    const schema = memberOf(union, name)?.target as AggregateSchema;
    if (schema.traits.error) throw new ServiceError({ schema, data });
    yield event;
  }
}

async function checkResponseSide(subject: Subject, test: EventStreamCase): Promise<Problems> {
  const schema = schemaOf(subject.model, subject.operation.output);
  const stream = eventStreamIn(schema);
  const stated = eventsOf(test, "response");
  const events = stated.filter((event) => typeOf(event) !== "initial-response");
  const output = fromParams(schema, test.initialResponseParams);
  const served = await answerWith(subject, () =>
    stream ? { ...output, [stream.name]: eventsFor(stream.target, events) } : output,
  );
  const initialResponse = test.initialResponse ?? { code: served.status < 400 ? served.status : 200 };
  if (!stream || served.status >= 400) return checkResponse(initialResponse, served, schema);
  const all = await messagesIn(served.body);
  const initial = all[0] && textIn(all[0].headers, ":event-type") === "initial-response" ? all[0] : undefined;
  const messages = initial && stated.length === events.length ? all.slice(1) : all;
  const bodyMediaType = initialResponse.bodyMediaType ?? (initial && textIn(initial.headers, ":content-type")) ?? "";
  return [
    ...checkResponse({ ...initialResponse, bodyMediaType }, { ...served, body: initial?.body ?? new Uint8Array() }),
    ...(messages.length === stated.length
      ? stated.flatMap((event, index) => checkFrame(`response event ${index + 1}`, event, messages[index]))
      : [`response events: expected ${stated.length}, got ${messages.length}`]),
  ];
}

/** A server reads what a case says of the request, and writes what it says of the response. */
export async function serveEventStreamCase(subject: Subject, test: EventStreamCase): Promise<Problems> {
  const hasRequest = test.initialRequest ?? test.initialRequestParams ?? eventsOf(test, "request")[0];
  const hasResponse = test.initialResponse ?? test.initialResponseParams ?? eventsOf(test, "response")[0];
  return [
    ...(hasRequest || !hasResponse ? await checkRequestSide(subject, test) : []),
    ...(hasResponse ? await checkResponseSide(subject, test) : []),
  ];
}
