export type { Holder, Model, ModelSource } from "@swage/model";
export {
  applySuppressions,
  type EventDetails,
  type FormatOptions,
  formatEvents,
  hasFailures,
  loadRules,
  type Rule,
  type RuleContext,
  type Severity,
  type ValidateOptions,
  type ValidationEvent,
  type ValidationResult,
  type ValuePath,
  validateFiles,
  validateModel,
  validateSources,
} from "@swage/validation";
