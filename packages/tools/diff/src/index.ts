export { readSourcesAt } from "#platform";
export { type DiffOptions, diffModels } from "./diff";
export { changesOf, type Differences, type ShapeChange, type TraitChange } from "./differences";
export type { DiffContext, DiffRule } from "./rule";
