import type { ExactDecimal } from "./exact-decimal";

/** A JSON-like value in a model. A number that `number` would change is a `bigint` or an `ExactDecimal`. */
export type NodeValue = null | boolean | string | number | bigint | ExactDecimal | NodeValue[] | NodeObject;
export type NodeObject = { [key: string]: NodeValue };

/** Lines and columns count from 1. */
export interface SourceLocation {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface Trait {
  readonly value: NodeValue;
  readonly location: SourceLocation;
  /** Set where the trait comes from a mixin. */
  readonly inherited?: true;
}

interface Annotated {
  /** The absolute shape id. A member's ends in `$name`. */
  readonly id: string;
  /** By absolute trait id, with those from mixins and `apply` included. */
  readonly traits: ReadonlyMap<string, Trait>;
  readonly location: SourceLocation;
}

interface RootShape extends Annotated {
  /** The mixins that it names. All that they give is already in this shape. */
  readonly mixins: readonly string[];
}

export interface MemberShape extends Annotated {
  readonly name: string;
  readonly target: string;
}

export interface DataShape extends RootShape {
  readonly type:
    | "blob"
    | "boolean"
    | "string"
    | "byte"
    | "short"
    | "integer"
    | "long"
    | "float"
    | "double"
    | "bigInteger"
    | "bigDecimal"
    | "timestamp"
    | "document"
    | "enum"
    | "intEnum"
    | "list"
    | "map"
    | "structure"
    | "union";
  /** In model order, those from mixins first. A list has `member`; a map has `key` and `value`. */
  readonly members: ReadonlyMap<string, MemberShape>;
}

export interface OperationShape extends RootShape {
  readonly type: "operation";
  /** `smithy.api#Unit` where the model names none. */
  readonly input: string;
  readonly output: string;
  readonly errors: readonly string[];
}

export interface ResourceShape extends RootShape {
  readonly type: "resource";
  readonly identifiers: ReadonlyMap<string, string>;
  readonly properties: ReadonlyMap<string, string>;
  readonly lifecycle: { readonly [Name in "create" | "put" | "read" | "update" | "delete" | "list"]?: string };
  readonly operations: readonly string[];
  readonly collectionOperations: readonly string[];
  readonly resources: readonly string[];
}

export interface ServiceShape extends RootShape {
  readonly type: "service";
  readonly version: string | undefined;
  readonly operations: readonly string[];
  readonly resources: readonly string[];
  readonly errors: readonly string[];
  /** From shape id to its name in this service. */
  readonly rename: ReadonlyMap<string, string>;
}

/** A shape with its mixins flattened into it. */
export type Shape = DataShape | OperationShape | ResourceShape | ServiceShape;

/** What can have traits. */
export type Holder = Shape | MemberShape;
