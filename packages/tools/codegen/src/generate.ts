import { join } from "node:path";
import { modelPaths } from "@swage/build-file";
import { findService, lowerService, PROTOCOLS } from "@swage/lowering";
import { type DataShape, type Diagnostic, loadModel, type Model, type ServiceShape } from "@swage/model";
import type { ServiceSchema } from "@swage/schema";
import { closureOf } from "./closure";
import { withoutInternal } from "./internal";
import { type Status, updateFile } from "./output";
import { printService } from "./print";

export interface GenerateOptions {
  /** Files or folders, or a loaded model. Default: the `sources` and `imports` of ./smithy-build.json. */
  readonly model?: string | readonly string[] | Model | undefined;
  /** The folder to write index.ts into. */
  readonly out: string;
  /** The service's shape id or name, where the model has several. */
  readonly service?: string | undefined;
  /** Leaves out the shapes, members and operations that have the `internal` trait. */
  readonly omitInternal?: boolean | undefined;
  /** Writes nothing, and only tells whether the output is stale. */
  readonly check?: boolean | undefined;
}

export interface GenerateResult {
  readonly file: string;
  readonly status: Status;
  /** The model's and the generator's. */
  readonly warnings: readonly Diagnostic[];
}

async function modelOf(model: GenerateOptions["model"] = []): Promise<Model> {
  return typeof model === "object" && "shapes" in model ? model : loadModel(await modelPaths([model].flat()));
}

function protocolWarnings({ id, protocol }: ServiceSchema, { location }: ServiceShape): Diagnostic[] {
  if (protocol) return [];
  const known = PROTOCOLS.map(({ name }) => name).join(", ");
  const message = `${id} has none of the protocols that Swage supports (${known}), so its clients need the protocol option`;
  return [{ severity: "warning", message, location }];
}

/** A client that has lost a required input member may be of no use. */
function omissionWarnings(service: ServiceSchema, whole: Model, kept: Model): Diagnostic[] {
  const membersIn = ({ shapes }: Model, id: string): DataShape["members"] => (shapes.get(id) as DataShape).members;
  return [...closureOf(service).input].flatMap(({ id }) =>
    [...membersIn(whole, id).values()]
      .filter(({ name, traits }) => traits.has("smithy.api#required") && !membersIn(kept, id).has(name))
      .map(({ id, location }): Diagnostic => {
        return { severity: "warning", message: `${id} is required, but is left out as internal`, location };
      }),
  );
}

/** Writes the types and schemas of a model's service to `out`/index.ts. It overwrites no file but its own. */
export async function generate(options: GenerateOptions): Promise<GenerateResult> {
  const { model: source, out, service: id, omitInternal, check = false, ...unknown } = options;
  if (Object.keys(unknown).length > 0) throw new TypeError(`Unknown option "${Object.keys(unknown)[0]}"`);
  if (!out) throw new TypeError("generate needs the option out, the folder to write to");
  const whole = await modelOf(source);
  const model = omitInternal ? withoutInternal(whole) : whole;
  const shape = findService(model, id);
  const service = lowerService(model, shape);
  const file = join(out, "index.ts");
  return {
    file,
    status: await updateFile(file, printService(service, model), check),
    warnings: [...model.warnings, ...protocolWarnings(service, shape), ...omissionWarnings(service, whole, model)],
  };
}
