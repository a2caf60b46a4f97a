import { ModelError } from "./diagnostics";
import { UNIT } from "./ids";
import { parseAst } from "./json/parse-ast";
import { writeAst } from "./json/write-ast";
import { type LoadOptions, limitsOf } from "./limits";
import type { Model } from "./model";
import { Report } from "./report";
import type { Shape, Trait } from "./shapes";
import { Source, SyntaxFault } from "./source";
import { LIFECYCLE, type ShapeStatement, type TraitStatement } from "./statements";
import { formatJson } from "./values";

export interface ModelSource {
  readonly file: string;
  readonly text: string;
}

/** Builds a model from JSON AST texts. Throws a `ModelError` with every problem found. */
export function assembleModel(texts: readonly ModelSource[], options?: LoadOptions): Model {
  const sources = texts.map(({ file, text }) => new Source(file, text));
  const report = new Report(sources);
  const shapes = new Map<string, Shape>();
  const metadata = {};
  for (const source of [prelude(), ...sources]) {
    try {
      const file = parseAst(source, limitsOf(options), report);
      for (const shape of file.shapes) shapes.set(shape.id, build(shape));
      for (const { key, value } of file.metadata) Object.assign(metadata, { [key]: value });
    } catch (fault) {
      if (!(fault instanceof SyntaxFault)) throw fault;
      report.error(source.locate(fault.offset), fault.message);
    }
  }
  const warnings = report.diagnostics();
  if (warnings.some(({ severity }) => severity === "error")) throw new ModelError(warnings);
  const toAst: Model["toAst"] = (options) => writeAst({ shapes, metadata }, options);
  return { shapes, metadata, warnings, toAst, toJson: (options) => formatJson(toAst(options)) };
}

function prelude(): Source {
  const shapes: Record<string, object> = { [UNIT]: { type: "structure", traits: { "smithy.api#unitType": {} } } };
  const primitives = ["boolean", "byte", "short", "integer", "long", "float", "double"];
  for (const type of [...primitives, "string", "blob", "bigInteger", "bigDecimal", "timestamp", "document"]) {
    const name = type[0].toUpperCase() + type.slice(1);
    const traits = { "smithy.api#default": type === "boolean" ? false : 0 };
    shapes[`smithy.api#${name}`] = { type };
    if (primitives.includes(type)) shapes[`smithy.api#Primitive${name}`] = { type, traits };
  }
  return new Source("prelude", JSON.stringify({ smithy: "2.0", shapes }));
}

function traitsOf(traits: TraitStatement[]): Map<string, Trait> {
  return new Map(traits.map(({ id, value = {}, location }) => [id, { value, location }]));
}

function build({ id, type, location, links, members, version, traits }: ShapeStatement): Shape {
  const base = { id, location, traits: traitsOf(traits), mixins: [] };
  const all = (name: string): string[] => links.filter((link) => link.property === name).map((link) => link.target.id);
  const named = (name: string): [string, string][] =>
    links.filter((link) => link.property === name).map((link) => [link.name ?? "", link.target.id]);
  const [operations, resources, errors] = [all("operations"), all("resources"), all("errors")];
  if (type === "operation")
    return { ...base, type, input: all("input")[0] ?? UNIT, output: all("output")[0] ?? UNIT, errors };
  if (type === "service") {
    return {
      ...base,
      type,
      version,
      operations,
      resources,
      errors,
      rename: new Map(named("rename").map(([a, b]) => [b, a])),
    };
  }
  if (type === "resource") {
    const lifecycle = Object.fromEntries(LIFECYCLE.flatMap((name) => all(name).map((id) => [name, id])));
    const [identifiers, properties] = [new Map(named("identifiers")), new Map(named("properties"))];
    return {
      ...base,
      type,
      lifecycle,
      identifiers,
      properties,
      operations,
      resources,
      collectionOperations: all("collectionOperations"),
    };
  }
  const built = members.map(({ name, location, target, traits }) => {
    return [
      name,
      { id: `${id}$${name}`, name, location, target: target?.id ?? UNIT, traits: traitsOf(traits) },
    ] as const;
  });
  return { ...base, type: type === "set" ? "list" : type, members: new Map(built) };
}
