import type { Severity, ValidationEvent } from "@swage/model";

/** From the least severe up. */
export const SEVERITIES: readonly Severity[] = ["SUPPRESSED", "NOTE", "WARNING", "DANGER", "ERROR"];

export function isAtLeast(severity: Severity, least: Severity): boolean {
  return SEVERITIES.indexOf(severity) >= SEVERITIES.indexOf(least);
}

/** Whether the events fail a model: one of them is an `ERROR` or `DANGER`. */
export function hasFailures(events: readonly ValidationEvent[]): boolean {
  return events.some(({ severity }) => isAtLeast(severity, "DANGER"));
}
