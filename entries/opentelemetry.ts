export { type OpenTelemetry, type OpenTelemetryOptions, openTelemetry } from "@swage/opentelemetry";
