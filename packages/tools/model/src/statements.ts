import type { NodeValue, Shape, SourceLocation } from "@swage/shapes";

export { SHAPE_TYPES } from "@swage/syntax";

/** What one file says, in the form that the IDL and the JSON AST share. Nothing is merged or flattened yet. */
export interface ModelFile {
  version: 1 | 2;
  /** Only the IDL has one. */
  namespace?: string;
  readonly metadata: MetadataStatement[];
  readonly shapes: ShapeStatement[];
  readonly applies: ApplyStatement[];
  readonly imports: Reference[];
  /** Names with no namespace. Each has the file's for now, and is the prelude's if no file defines that shape. */
  readonly relative: Reference[];
  readonly unquoted: UnquotedValue[];
  /** The ids of shapes that a syntax error has cut short. */
  readonly damaged: string[];
  /** Set where a syntax error may hide shapes or imports whose names are not known. */
  incomplete?: true;
}

/** A shape id that stands as a string in a value. */
interface UnquotedValue {
  readonly reference: Reference;
  assign(id: string): void;
}

export interface MetadataStatement {
  readonly key: string;
  value: NodeValue;
  readonly location: SourceLocation;
}

/** A mention of a shape. */
export interface Reference {
  id: string;
  readonly location: SourceLocation;
}

export interface TraitStatement {
  readonly trait: Reference;
  /** Undefined for `@name` with no value, whose meaning depends on the trait's shape. */
  value: NodeValue | undefined;
}

interface ApplyStatement {
  readonly target: Reference;
  readonly traits: readonly TraitStatement[];
}

export interface MemberStatement {
  readonly name: string;
  readonly location: SourceLocation;
  /** Undefined where it is elided. */
  readonly target: Reference | undefined;
  readonly traits: TraitStatement[];
}

/** One shape that a service, resource or operation names. */
export interface Link {
  /** The property that names it, such as `errors`. */
  readonly property: string;
  /** Its key in `identifiers` or `properties`, or its new name in `rename`. */
  readonly name?: string;
  readonly target: Reference;
}

export interface ShapeStatement {
  readonly id: string;
  readonly type: Shape["type"] | "set";
  readonly location: SourceLocation;
  readonly traits: TraitStatement[];
  readonly mixins: Reference[];
  readonly members: MemberStatement[];
  readonly links: Link[];
  /** The resource after `for`, which elided members take their targets from. */
  resource?: Reference;
  version?: string;
}

export function emptyFile(): ModelFile {
  return { version: 1, metadata: [], shapes: [], applies: [], imports: [], relative: [], unquoted: [], damaged: [] };
}

export function emptyShape(id: string, type: ShapeStatement["type"], location: SourceLocation): ShapeStatement {
  return { id, type, location, traits: [], mixins: [], members: [], links: [] };
}

export function parseVersion(text: NodeValue): ModelFile["version"] | undefined {
  if (text === "1" || text === "1.0") return 1;
  return text === "2" || text === "2.0" ? 2 : undefined;
}

export const LIFECYCLE = ["put", "create", "read", "update", "delete", "list"] as const;

type PropertyForm = "shape" | "list" | "map" | "rename" | "version";

/** The properties of the shapes that have no members, and how each is written. */
const PROPERTIES: { readonly [type: string]: { readonly [property: string]: PropertyForm } | undefined } = {
  service: { version: "version", operations: "list", resources: "list", errors: "list", rename: "rename" },
  operation: { input: "shape", output: "shape", errors: "list" },
  resource: {
    identifiers: "map",
    properties: "map",
    put: "shape",
    create: "shape",
    read: "shape",
    update: "shape",
    delete: "shape",
    list: "shape",
    operations: "list",
    collectionOperations: "list",
    resources: "list",
  },
};

export function propertyForm(type: string, property: string): PropertyForm | undefined {
  const forms = PROPERTIES[type];
  return forms && Object.hasOwn(forms, property) ? forms[property] : undefined;
}

export function propertiesOf(type: string): string[] {
  return Object.keys(PROPERTIES[type] ?? {});
}

/** The members that a list or map must have. */
export function fixedMembers(type: string): readonly string[] | undefined {
  if (type === "map") return ["key", "value"];
  return type === "list" || type === "set" ? ["member"] : undefined;
}

export function hasNamedMembers(type: string): boolean {
  return type === "structure" || type === "union" || type === "enum" || type === "intEnum";
}
