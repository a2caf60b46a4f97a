export { traitValue } from "./attributes";
export { forEachLink, type Relationship } from "./edges";
export { type Edge, graphOf, type SelectorModel, type ShapeGraph } from "./graph";
export { connectedShapes, forEachIdRef } from "./id-refs";
export { SelectorSyntaxError } from "./scanner";
export { byId, parseSelector, type Selector, type SelectorMatch, select } from "./selector";
export { type AnyShape, isMember, typeOf } from "./shape-types";
export { compactJson, parseTemplate } from "./template";
