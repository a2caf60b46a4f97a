import { ServiceError } from "@swage/bindings";
import { type Fields, SerdeError } from "@swage/codec";
import { schemaOf } from "@swage/dynamic";
import type { Schema } from "@swage/schema";
import type { EventStreamCase, StatedEvent } from "../cases";
import { differences, type Problems } from "../differences";
import type { Outcome, Subject } from "../exchange";
import { headersOf, textIn } from "../frames";
import { compareValues, fromParams } from "../values";
import { checkError } from "./response";

const header = (event: StatedEvent, name: string): string | undefined => textIn(headersOf(event), name);
const isFault = (event: StatedEvent): boolean => /^(exception|error)$/.test(header(event, ":message-type") ?? "");

/** An event with no params is one that the model lacks. */
function checkEvent(place: string, union: Schema, stated: StatedEvent, actual: unknown): Problems {
  if (stated.params !== undefined) return compareValues(place, union, fromParams(union, stated.params), actual);
  const name = (actual as { $unknown?: [string, unknown] }).$unknown?.[0];
  return differences(`${place}.$unknown[0]`, header(stated, ":event-type") ?? name ?? "a name", name);
}

/** An error that is not Swage's own is a bug, even where the case asks for no error in particular. */
function checkFailure(subject: Subject, test: EventStreamCase, error: unknown, data: Fields | undefined): Problems {
  const errorId = test.expectation?.failure?.errorId;
  if (errorId !== undefined) return checkError(test, schemaOf(subject.model, errorId), error, data);
  if (error instanceof ServiceError || error instanceof SerdeError) return [];
  return [`expected a ServiceError or a SerdeError, got ${error ?? "no error"}`];
}

function checkErrorFrame(frame: StatedEvent, error: unknown): Problems {
  return (["code", "message"] as const).flatMap((field) => {
    const stated = header(frame, `:error-${field}`);
    return stated === undefined ? [] : differences(`error.${field}`, stated, (error as ServiceError)?.[field]);
  });
}

/** Checks the events that came out of the output's stream, and how it ended. */
export function checkReceived(subject: Subject, test: EventStreamCase, union: Schema, outcome: Outcome): Problems {
  const { events, error } = outcome;
  const stated = (test.events ?? []).filter(
    (event) => event.type === "response" && header(event, ":event-type") !== "initial-response",
  );
  const fails = test.expectation?.failure !== undefined;
  if (error && !fails) return [`expected success, got ${error}`];
  const fault = fails ? stated.find(isFault) : undefined;
  // A case does not say which frame is malformed, so there the stream may end at any.
  const count = fault ? stated.indexOf(fault) : fails ? Math.min(events.length, stated.length) : stated.length;
  const problems =
    events.length === count
      ? events.flatMap((event, index) => checkEvent(`response event ${index + 1}`, union, stated[index], event))
      : [`response events: expected ${count}, got ${events.length}`];
  if (!fails) return problems;
  const [data] = fault?.params === undefined ? [] : Object.values(fromParams(union, fault.params));
  return [
    ...problems,
    ...checkFailure(subject, test, error, data as Fields | undefined),
    ...(fault ? checkErrorFrame(fault, error) : []),
  ];
}
