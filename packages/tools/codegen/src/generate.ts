import { modelPaths } from "@swage/build-file";
import { findService, lowerService, PROTOCOLS } from "@swage/lowering";
import {
  assembleServices,
  type DataShape,
  type Diagnostic,
  type Model,
  readSources,
  type ServiceShape,
} from "@swage/model";
import type { ServiceSchema } from "@swage/schema";
import { closureOf } from "./closure";
import { destinationOf, type ImportExtension, splitFor, updateFiles } from "./destination";
import { withoutInternal } from "./internal";
import type { Status } from "./output";
import { printService } from "./print";
import { withProtoIndexes } from "./proto-indexes";

export interface GenerateOptions {
  /** Files or folders, or a loaded model. Default: the `sources` and `imports` of ./smithy-build.json. */
  readonly model?: string | readonly string[] | Model | undefined;
  /** The .ts file to write, or the folder to write index.ts into. */
  readonly out: string;
  /** The service's shape id or name, where the model has several. */
  readonly service?: string | undefined;
  /** Leaves out the shapes, members and operations that have the `internal` trait. */
  readonly omitInternal?: boolean | undefined;
  /** Writes a file for each operation, and the first file exports them all. For large models. */
  readonly split?: boolean | undefined;
  /** How split files end their imports of each other. Default "js". */
  readonly importExtension?: ImportExtension | undefined;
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
  if (typeof model === "object" && "shapes" in model) return model;
  return assembleServices(await readSources(await modelPaths([model].flat())));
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

/** Writes the types and schemas of a model's service to `out`. It overwrites no file but its own. */
export async function generate(options: GenerateOptions): Promise<GenerateResult> {
  const {
    model: source,
    out,
    service: id,
    omitInternal,
    split,
    importExtension = "js",
    check = false,
    ...unknown
  } = options;
  if (Object.keys(unknown).length > 0) throw new TypeError(`Unknown option "${Object.keys(unknown)[0]}"`);
  if (!out) throw new TypeError("generate needs the option out, the file or folder to write to");
  const whole = await modelOf(source);
  const model = omitInternal ? withoutInternal(withProtoIndexes(whole)) : whole;
  const shape = findService(model, id);
  const service = lowerService(model, shape);
  const destination = await destinationOf(out);
  const parts = splitFor(destination, importExtension);
  return {
    file: destination.file,
    status: await updateFiles(destination, printService(service, model, split ? parts : undefined), check),
    warnings: [...model.warnings, ...protocolWarnings(service, shape), ...omissionWarnings(service, whole, model)],
  };
}
