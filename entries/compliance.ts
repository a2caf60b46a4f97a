export {
  type CaseKind,
  type CaseResult,
  type ComplianceOptions,
  runCompliance,
  type Side,
} from "@swage/protocol-tests";
