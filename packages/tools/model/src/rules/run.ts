import type { ValidationEvent } from "../events";
import type { Model } from "../model";
import type { EventDetails, Holder, Rule, RuleContext } from "./rule";

/** The events of one rule, as it reports them. */
export function runRule(rule: Rule, model: Model): ValidationEvent[] {
  const events: ValidationEvent[] = [];
  const report: RuleContext["report"] = (severity, shape, message, details = {}) => {
    const { id = rule.id, path, atKey } = details;
    events.push({ severity, id, shapeId: shape?.id, message, location: locate(shape, details), path, atKey });
  };
  rule.check({
    model,
    report,
    error: (...event) => report("ERROR", ...event),
    danger: (...event) => report("DANGER", ...event),
    warning: (...event) => report("WARNING", ...event),
    note: (...event) => report("NOTE", ...event),
  });
  return events;
}

function locate(shape: Holder | undefined, { location, trait = "" }: EventDetails): ValidationEvent["location"] {
  return location ?? (shape?.traits.get(trait) ?? shape)?.location;
}
