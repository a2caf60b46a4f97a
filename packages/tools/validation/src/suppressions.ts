import { asList, findHolder, type Model, namespaceOf, type RuleContext, type ValidationEvent } from "@swage/model";
import { isAtLeast } from "./events";
import { readEntries } from "./metadata";
import type { Settings } from "./settings";

type Matcher = (event: ValidationEvent) => boolean;

/** Whether `id` is the event's, or a prefix of it that ends at a dot. */
export function matchesEventId(id: unknown, event: ValidationEvent): boolean {
  return event.id === id || event.id.startsWith(`${id}.`);
}

export function suppressionMatcher(entry: Settings): Matcher {
  const [id, namespace] = [entry.requiredText("id"), entry.requiredText("namespace")];
  return (event) =>
    matchesEventId(id, event) &&
    (namespace === "*" || (event.shapeId !== undefined && namespaceOf(event.shapeId) === namespace));
}

/** What a model's @suppress traits, `suppressions` and `severityOverrides` make of an event. */
export function readSuppressions(
  context: Pick<RuleContext, "model" | "error">,
): (event: ValidationEvent) => ValidationEvent {
  const suppressions = readEntries(context, "suppressions", (entry) => {
    return { matches: suppressionMatcher(entry), reason: entry.text("reason") };
  });
  const overrides = readEntries(context, "severityOverrides", (entry) => {
    const severity = entry.oneOf("severity", ["WARNING", "DANGER"]) ?? entry.fail("severity", "is missing");
    return { matches: suppressionMatcher(entry), severity };
  });
  return (event) => {
    if (event.severity === "ERROR" || event.severity === "SUPPRESSED") return event;
    const shape = event.shapeId === undefined ? undefined : findHolder(context.model, event.shapeId);
    const ids = asList(shape?.traits.get("smithy.api#suppress")?.value);
    if (ids.some((id) => matchesEventId(id, event))) return { ...event, severity: "SUPPRESSED" };
    const suppression = suppressions.find(({ matches }) => matches(event));
    if (suppression) return { ...event, severity: "SUPPRESSED", suppressionReason: suppression.reason };
    return overrides.reduce(
      (raised, { matches, severity }) =>
        matches(event) && !isAtLeast(raised.severity, severity) ? { ...event, severity } : raised,
      event,
    );
  };
}

/** Applies a model's @suppress traits, `suppressions` and `severityOverrides` to events from any source. */
export function applySuppressions(model: Model, events: readonly ValidationEvent[]): ValidationEvent[] {
  // Validation is what reports a malformed entry.
  return events.map(readSuppressions({ model, error: () => {} }));
}
