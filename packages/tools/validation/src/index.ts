export type { EventDetails, Rule, RuleContext, Severity, ValidationEvent, ValuePath } from "@swage/model";
export { readDiffEvaluators } from "./diff-evaluators";
export { hasFailures, isAtLeast, SEVERITIES } from "./events";
export { isOwn, ownShapes } from "./linters/shapes";
export { countEvents, type FormatOptions, formatEvents } from "./print/format";
export { loadRules } from "./rule-files";
export { protobufRule, protoRootsOf } from "./rules/proto/protobuf";
export { SettingError, Settings } from "./settings";
export { applySuppressions, matchesEventId, suppressionMatcher } from "./suppressions";
export {
  eventOf,
  type ValidateOptions,
  type ValidationResult,
  validateFiles,
  validateModel,
  validateSources,
} from "./validate";
