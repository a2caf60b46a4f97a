import { findService } from "@swage/lowering";
import { type Model, type NodeObject, nameOf, type ServiceShape, type ValidationEvent } from "@swage/model";
import { applySuppressions, hasFailures } from "@swage/validation";
import { Components } from "./components";
import type { Context } from "./context";
import { documentOf } from "./document";
import { Names } from "./names";
import { withErrorUnions } from "./operations/error-unions";
import { applyPatches } from "./patches";
import { chooseProtocol } from "./protocols";
import { readSettings } from "./read-settings";
import { Report } from "./report";
import { scopeOf } from "./scope";
import type { OpenApiVersion, Settings } from "./settings";
import { reportUnsupported } from "./unsupported";

export interface OpenApiOptions {
  /** Those of the reference's `openapi` plugin, which give its document. Without them, Swage's defaults apply. */
  readonly settings?: NodeObject | undefined;
  /** The service's name or shape id, where the model has several. It wins over the setting. */
  readonly service?: string | undefined;
  /** It wins over the setting. */
  readonly version?: OpenApiVersion | undefined;
}

export interface OpenApiResult {
  /** Undefined where an event is an `ERROR` or a `DANGER`. Print it with `formatOpenApi`, which keeps every digit. */
  readonly document: NodeObject | undefined;
  /** What the reference's plugin calls the file, such as `Weather.openapi.json`. Undefined with no service. */
  readonly fileName: string | undefined;
  readonly events: readonly ValidationEvent[];
}

function chooseService(model: Model, id: string | undefined, report: Report): ServiceShape | undefined {
  try {
    return findService(model, id);
  } catch (error) {
    return void report.refuse("Service", undefined, (error as Error).message);
  }
}

function convert(model: Model, service: ServiceShape, given: Settings, report: Report): NodeObject | undefined {
  const protocol = chooseProtocol(model, service, given, report);
  if (!protocol) return undefined;
  const settings = { ...given, ...protocol.fixes };
  const reached = scopeOf(model, service);
  const scope = settings.onErrorStatusConflict === "oneOf" ? withErrorUnions(reached, report) : reached;
  const context: Context = {
    ...scope,
    model,
    protocol,
    settings,
    exact: settings.wireAccurate,
    modern: settings.version === "3.1.0",
    names: new Names(scope, settings, report),
    components: new Components(settings.definitionPointer),
    report,
  };
  reportUnsupported(context);
  return applyPatches(documentOf(context), context);
}

/** Describes a service in OpenAPI. What cannot be described is an event, and nothing is thrown for it. */
export function toOpenApi(model: Model, options: OpenApiOptions = {}): OpenApiResult {
  const { settings: given = { defaults: "swage" }, service: id, version, ...unknown } = options;
  if (Object.keys(unknown).length > 0) throw new TypeError(`Unknown option "${Object.keys(unknown)[0]}"`);
  const report = new Report();
  const settings = readSettings({ ...given, ...(version && { version }) }, report);
  const service = chooseService(model, id ?? settings.service, report);
  const document = service && !report.failed ? convert(model, service, settings, report) : undefined;
  const events = applySuppressions(model, report.events);
  return {
    document: hasFailures(events) ? undefined : document,
    fileName: service && `${nameOf(service.id)}.openapi.json`,
    events,
  };
}
