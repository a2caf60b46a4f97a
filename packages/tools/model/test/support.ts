import { assembleModel, type DataShape, type Diagnostic, type LoadOptions, type Model, ModelError } from "@swage/model";

/** Puts the body on line 3 and after. */
export const idl = (body: string) => `$version: "2"\nnamespace ex\n${body}`;

export const ast = (shapes: object) => JSON.stringify({ smithy: "2.0", shapes }, null, 2);

export const assemble = (texts: string | string[], options?: LoadOptions) =>
  assembleModel(
    [texts].flat().map((text, index) => ({ file: `file${index + 1}`, text })),
    options,
  );

export function diagnose(texts: string | string[], options?: LoadOptions): readonly Diagnostic[] {
  try {
    return assemble(texts, options).warnings;
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    return error.diagnostics;
  }
}

/** Each problem as `line severity: message`. */
export const problems = (texts: string | string[], options?: LoadOptions) =>
  diagnose(texts, options).map(({ location, severity, message }) => `${location.line} ${severity}: ${message}`);

export const membersOf = (model: Model, id: string) => (model.shapes.get(id) as DataShape).members;

/** The trait values of a shape or member, by name without the namespace. */
export function traitsOf(model: Model, id: string) {
  const [root, member] = id.split("$");
  const holder = member ? membersOf(model, root).get(member) : model.shapes.get(root);
  if (!holder) throw new Error(`The model has no ${id}`);
  return Object.fromEntries([...holder.traits].map(([trait, { value }]) => [trait.split("#")[1], value]));
}
