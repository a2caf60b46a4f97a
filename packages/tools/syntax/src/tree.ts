import type { ShapeType } from "./shape-types";

/** Offsets in the tree's text, in UTF-16 units. `end` is one past the last character. */
export interface Span {
  start: number;
  end: number;
}

/**
 * One IDL file. What lies between the nodes is punctuation, white space, or one of `comments`.
 * A part that the grammar requires is undefined only in a broken statement.
 */
export interface SyntaxTree {
  readonly text: string;
  readonly statements: readonly Statement[];
  readonly comments: readonly Comment[];
  readonly problems: readonly SyntaxProblem[];
}

export interface SyntaxProblem {
  /** The only warning is for a `///` comment that documents nothing. */
  readonly severity: "error" | "warning";
  readonly offset: number;
  readonly message: string;
}

/** From its slashes to the end of its line. */
export interface Comment extends Span {
  readonly text: string;
}

/** An identifier that is no shape id: a keyword, a key, a namespace, or the name in a definition. */
export interface NameNode extends Span {
  readonly kind: "name";
  readonly text: string;
}

/** A shape id as it is written: relative or absolute, of a shape or a member. */
export interface IdNode extends Span {
  readonly kind: "id";
  readonly text: string;
}

export interface StringNode extends Span {
  readonly kind: "string";
  readonly value: string;
  readonly block: boolean;
}

export interface ScalarNode extends Span {
  /** A literal is `true`, `false` or `null`. */
  readonly kind: "number" | "literal";
  readonly text: string;
}

export interface ArrayNode<Item extends ValueNode = ValueNode> extends Span {
  readonly kind: "array";
  readonly items: Item[];
}

/** In braces, or in the parentheses of a trait. */
export interface ObjectNode extends Span {
  readonly kind: "object";
  readonly items: EntryNode[];
}

export type KeyNode = NameNode | StringNode;
export type ValueNode = IdNode | StringNode | ScalarNode | ArrayNode | ObjectNode;

export interface EntryNode extends Span {
  readonly kind: "entry";
  readonly key: KeyNode;
  value: ValueNode | undefined;
}

export interface TraitNode extends Span {
  readonly kind: "trait";
  name: IdNode | undefined;
  value: ValueNode | undefined;
}

/** A shape or member. Its range starts at its first trait, after its `docs`. */
interface Definition extends Span {
  readonly docs: readonly Comment[] | undefined;
  readonly traits: TraitNode[];
  name: NameNode | undefined;
}

export interface MemberNode extends Definition {
  readonly kind: "member";
  /** Whether a `$` stands just before the name. */
  elided: boolean;
  target: IdNode | undefined;
  assignment: AssignmentNode | undefined;
}

/** `= value` */
export interface AssignmentNode extends Span {
  readonly kind: "assignment";
  value: ValueNode | undefined;
}

/** The `input`, `output` or `errors` of an operation. */
export interface PropertyNode extends Span {
  readonly kind: "property";
  readonly key: NameNode;
  value: IdNode | ArrayNode<IdNode> | ShapeNode | undefined;
}

/** `for Resource` or `with [Mixin]` */
export interface ClauseNode<Value extends ValueNode = ValueNode> extends Span {
  readonly kind: "clause";
  value: Value | undefined;
}

export interface MembersNode extends Span {
  readonly kind: "members";
  readonly items: MemberNode[];
}

export interface PropertiesNode extends Span {
  readonly kind: "properties";
  readonly items: PropertyNode[];
}

interface Breakable extends Span {
  /** A syntax error cut the statement short. Its range then takes in the text that was skipped. */
  broken: boolean;
}

/** An inline structure starts at its `:=`, and has neither keyword nor name. */
export interface ShapeNode extends Definition, Breakable {
  readonly kind: "shape";
  keyword: NameNode | undefined;
  type: ShapeType | undefined;
  resource: ClauseNode<IdNode> | undefined;
  mixins: ClauseNode<ArrayNode<IdNode>> | undefined;
  /** That of a service or resource is an object. */
  body: MembersNode | PropertiesNode | ObjectNode | undefined;
}

export interface SettingNode extends Breakable {
  readonly kind: "control" | "metadata";
  key: KeyNode | undefined;
  value: ValueNode | undefined;
}

export interface NamespaceNode extends Breakable {
  readonly kind: "namespace";
  name: NameNode | undefined;
}

export interface UseNode extends Breakable {
  readonly kind: "use";
  target: IdNode | undefined;
}

export interface ApplyNode extends Breakable {
  readonly kind: "apply";
  target: IdNode | undefined;
  /** The offset of its `{`, if it has one. */
  brace: number | undefined;
  readonly traits: TraitNode[];
}

export type Statement = SettingNode | NamespaceNode | UseNode | ShapeNode | ApplyNode;

export type SyntaxNode =
  | Statement
  | ValueNode
  | NameNode
  | EntryNode
  | TraitNode
  | MemberNode
  | AssignmentNode
  | PropertyNode
  | ClauseNode
  | MembersNode
  | PropertiesNode;

/** The `end` of a node that is still being read. */
export const OPEN = -1;
