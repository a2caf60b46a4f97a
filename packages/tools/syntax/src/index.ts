export { describeCharacter, SyntaxFault } from "./fault";
export { mentionAt, usedNames } from "./mentions";
export { parseSyntax } from "./parse";
export { isEnumType, SHAPE_TYPES, type ShapeType } from "./shape-types";
export { textBlockLines } from "./strings";
export type {
  ApplyNode,
  ArrayNode,
  Comment,
  EntryNode,
  IdNode,
  KeyNode,
  MemberNode,
  MembersNode,
  NameNode,
  NamespaceNode,
  ObjectNode,
  PropertiesNode,
  PropertyNode,
  SettingNode,
  ShapeNode,
  Span,
  Statement,
  StringNode,
  SyntaxNode,
  SyntaxProblem,
  SyntaxTree,
  TraitNode,
  UseNode,
  ValueNode,
} from "./tree";
export { childrenOf, commentsIn, docsText, keyText, pathTo, walk } from "./walk";
