export {
  type DiffContext,
  type Differences,
  type DiffOptions,
  type DiffRule,
  diffModels,
  readSourcesAt,
  type ShapeChange,
  type TraitChange,
} from "@swage/diff";
export type { EventDetails, RuleContext, Severity, ValidationEvent } from "@swage/model";
export type { AnyShape } from "@swage/selector";
export { type FormatOptions, formatEvents, hasFailures } from "@swage/validation";
