import {
  type Diagnostic,
  findHolder,
  type Model,
  ModelError,
  runRule,
  type Shape,
  type SourceLocation,
  type ValidationEvent,
} from "@swage/model";
import { protobufRule, protoRootsOf, validateModel } from "@swage/validation";

/** alloy asks each gRPC operation for its own input and output, but google.protobuf.Empty serves as well. */
const HARMLESS = ["NoInputShapeSpecified", "NoOutputShapeSpecified"];
const UNWRAPPED_VARIANT = "ProtoUnionShapeHasUnwrappedCollection";

/** What keeps a model from becoming .proto files that compile, gathered so that all is reported at once. */
export class Problems {
  readonly #found: Diagnostic[] = [];

  error({ location }: { readonly location: SourceLocation }, message: string): void {
    this.#found.push({ severity: "error", message, location });
  }

  /** A model loads with a protobuf trait that has a wrong value or place. Only validation finds those. */
  checkTraits(model: Model): void {
    for (const { severity, shapeId = "", message, location } of validateModel(model)) {
      const traits = [...(findHolder(model, shapeId)?.traits ?? [])];
      const atFault = traits.find(([id, trait]) => id.startsWith("alloy.proto#") && trait.location === location);
      if (severity === "ERROR" && atFault) this.error(atFault[1], `${shapeId}: ${message}`);
    }
  }

  /**
   * Applies alloy's rules to all that `roots` reach. In a union that does not ask for protobuf, a collection is
   * wrapped with a warning, as smithy-translate wraps it.
   */
  checkRules(model: Model, roots: readonly Shape[]): void {
    const errorsFrom = (starts: readonly Shape[]): ValidationEvent[] =>
      runRule(
        protobufRule(() => starts),
        model,
      ).filter(({ severity }) => severity === "ERROR");
    const marked = new Set(errorsFrom(protoRootsOf(model)).map(({ shapeId }) => shapeId));
    for (const { id, shapeId, message, location } of errorsFrom(roots)) {
      const isHarmless = HARMLESS.includes(id) || (id === UNWRAPPED_VARIANT && !marked.has(shapeId));
      const severity = isHarmless ? "warning" : "error";
      this.#found.push({ severity, message: `${shapeId}: ${message}`, location: location as SourceLocation });
    }
  }

  /** The warnings so far. Throws a `ModelError` if there is an error. */
  settle(): Diagnostic[] {
    if (this.#found.some(({ severity }) => severity === "error")) throw new ModelError(this.#found);
    return this.#found;
  }
}
