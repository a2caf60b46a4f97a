import { eventStreamIn } from "@swage/bindings";
import type { Fields } from "@swage/codec";
import { schemaOf } from "@swage/dynamic";
import { encodeMessage } from "@swage/event-stream";
import type { Schema } from "@swage/schema";
import type { HttpResponse } from "@swage/transport";
import type { EventStreamCase } from "../cases";
import type { Problems } from "../differences";
import { exchange, type Subject } from "../exchange";
import { frameOf } from "../frames";
import { fromParams, placeholders } from "../values";
import { checkReceived } from "./events-received";
import { checkSent, inputEvents } from "./events-sent";
import { checkOutput, responseOf } from "./response";

export async function* streamOf<T>(items: readonly T[]): AsyncIterable<T> {
  yield* items;
}

function inputOf(test: EventStreamCase, schema: Schema): Fields {
  const input = { ...placeholders(schema), ...fromParams(schema, test.initialRequestParams) };
  const stream = eventStreamIn(schema);
  const events = inputEvents(test);
  if (stream) input[stream.name] = streamOf(events.map(({ params }) => fromParams(stream.target, params)));
  else if (events.length > 0) throw new TypeError("the case has request events, but the input has no event stream");
  return input;
}

/** Undefined for a case that says nothing of the response. */
function streamedResponse(test: EventStreamCase, isStream: boolean): HttpResponse | undefined {
  const { initialResponse, initialResponseParams, expectation, events = [] } = test;
  const frames = events.filter((event) => event.type === "response").map(frameOf);
  if (!initialResponse && !initialResponseParams && !expectation?.failure && frames.length === 0) return undefined;
  const response = responseOf(initialResponse ?? { code: 200 });
  if (!isStream || response.statusCode >= 300) return response;
  // Beside a stream, only an RPC protocol has a body, and it is the first frame.
  if (response.body.length > 0) {
    const headers = {
      ":message-type": { type: "string", value: "event" },
      ":event-type": { type: "string", value: "initial-response" },
    } as const;
    frames.unshift(encodeMessage({ headers, body: response.body }));
  }
  return { ...response, body: streamOf(frames) };
}

export async function runEventStreamCase(subject: Subject, test: EventStreamCase): Promise<Problems> {
  const input = schemaOf(subject.model, subject.operation.input);
  const output = schemaOf(subject.model, subject.operation.output);
  const stream = eventStreamIn(output);
  const response = streamedResponse(test, stream !== undefined);
  const host = test.initialRequest?.host;
  const outcome = await exchange(subject, { ...test, ...(host && { host }) }, inputOf(test, input), response);
  const params = test.initialResponseParams;
  return [
    ...(outcome.sent ? await checkSent(test, outcome.sent, eventStreamIn(input) !== undefined) : []),
    ...(outcome.output && params ? checkOutput(output, params, outcome.output) : []),
    ...checkReceived(subject, test, stream?.target ?? output, outcome),
  ];
}
