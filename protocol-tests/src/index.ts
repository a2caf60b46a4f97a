export type { CaseKind, Side } from "./cases";
export { formatJUnit, formatSummary, hasPassed } from "./report";
export { type CaseResult, type ComplianceOptions, runCompliance } from "./run-compliance";
