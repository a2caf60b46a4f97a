import { type BuildFile, type BuildProblem, diagnosticOf, type JsonPath } from "@swage/build-file";
import type { ValidationEvent } from "@swage/model";
import { eventOf } from "@swage/validation";

export function problemEvent(build: BuildFile, problem: BuildProblem): ValidationEvent {
  return { ...eventOf(diagnosticOf(build, problem)), id: "Build" };
}

/** An error at a place in the build file. */
export function failureAt(build: BuildFile, path: JsonPath, message: string): ValidationEvent {
  return problemEvent(build, { severity: "error", message, path, ...build.rangeOf(path, "key") });
}

/** The events of a projection that the model did not have before, each with the projection's name. */
export function addedEvents(
  name: string,
  before: readonly ValidationEvent[],
  after: readonly ValidationEvent[],
): ValidationEvent[] {
  const keyOf = ({ severity, id, shapeId, message }: ValidationEvent): string =>
    `${severity} ${id} ${shapeId} ${message}`;
  const known = new Set(before.map(keyOf));
  return after
    .filter((event) => !known.has(keyOf(event)))
    .map((event) => ({ ...event, message: `in the projection ${name}: ${event.message}` }));
}
