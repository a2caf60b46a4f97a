export { type OpenTelemetry, openTelemetry } from "./open-telemetry";
export type { OpenTelemetryOptions } from "./rpc";
