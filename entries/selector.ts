export {
  type AnyShape,
  type Edge,
  graphOf,
  parseSelector,
  type Relationship,
  type Selector,
  type SelectorMatch,
  type SelectorModel,
  SelectorSyntaxError,
  type ShapeGraph,
  select,
} from "@swage/selector";
