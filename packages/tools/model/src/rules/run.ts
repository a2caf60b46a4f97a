import { select } from "@swage/selector";
import type { Holder, SourceLocation } from "@swage/shapes";
import { isBuiltin } from "../builtin/shapes";
import type { Finding } from "../events";
import type { Model } from "../model";
import type { Origin } from "../origin";
import { indexOf } from "./model-index";
import type { EventDetails, Rule, RuleContext } from "./rule";
import { traitOf } from "./traits";

/** The events of one rule, as it reports them. */
export function runRule(rule: Rule, model: Model, origin?: Origin, loading = false): Finding[] {
  const events: Finding[] = [];
  const report: RuleContext["report"] = (severity, shape, message, details = {}) => {
    const { id = rule.id, path, atKey, onLoad } = details;
    if (loading && !onLoad) return;
    const location = locate(shape, details, origin);
    events.push({ severity, id, shapeId: shape?.id, message, location, path, atKey, onLoad });
  };
  const result: unknown = rule.check({
    model,
    origin,
    loading,
    index: indexOf(model),
    select: (selector) => select(model, selector).filter((shape) => !isBuiltin(shape)),
    ...reportersOf(report),
  });
  if (result instanceof Promise) {
    result.catch(() => {});
    throw new TypeError("`check` cannot be async, or its events would be lost");
  }
  return events;
}

export function reportersOf(
  report: RuleContext["report"],
): Pick<RuleContext, "report" | "error" | "danger" | "warning" | "note"> {
  return {
    report,
    error: (...event) => report("ERROR", ...event),
    danger: (...event) => report("DANGER", ...event),
    warning: (...event) => report("WARNING", ...event),
    note: (...event) => report("NOTE", ...event),
  };
}

function locate(shape: Holder | undefined, details: EventDetails, origin?: Origin): SourceLocation | undefined {
  const { location, metadata, trait, reference } = details;
  if (location) return location;
  if (metadata !== undefined) return origin?.metadata(metadata);
  if (shape && reference !== undefined) return origin?.reference(shape, reference) ?? shape.location;
  return ((trait !== undefined && traitOf(shape, trait)) || shape)?.location;
}
