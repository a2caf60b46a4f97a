import type { Transform } from "./transform";
import { apply } from "./transforms/apply";
import { removeDeprecatedShapes } from "./transforms/deprecated";
import { excludeMetadata, excludeTags, includeMetadata, includeTags } from "./transforms/labels";
import { flattenClosureNamespaces, flattenNamespaces, renameShapes } from "./transforms/names";
import {
  excludeShapesBySelector,
  excludeShapesByTag,
  excludeShapesByTrait,
  includeClosures,
  includeNamespaces,
  includeServices,
  includeShapesBySelector,
  includeShapesByTag,
} from "./transforms/shapes";
import { filterSuppressions } from "./transforms/suppressions";
import {
  excludeTraits,
  excludeTraitsByTag,
  includeTraits,
  includeTraitsByTag,
  makeIdempotencyTokensClientOptional,
  removeTraitDefinitions,
} from "./transforms/traits";
import { changeStringEnumsToEnumShapes, changeTypes, flattenAndRemoveMixins } from "./transforms/types";
import { removeUnusedShapes } from "./transforms/unused";

/** Every transform, by its name in a build file. */
export const TRANSFORMS: ReadonlyMap<string, Transform> = new Map(
  Object.entries({
    apply,
    changeStringEnumsToEnumShapes,
    changeTypes,
    excludeMetadata,
    excludeShapesBySelector,
    excludeShapesByTag,
    excludeShapesByTrait,
    excludeTags,
    excludeTraits,
    excludeTraitsByTag,
    filterSuppressions,
    flattenAndRemoveMixins,
    flattenClosureNamespaces,
    flattenNamespaces,
    includeClosures,
    includeMetadata,
    includeNamespaces,
    includeServices,
    includeShapesBySelector,
    includeShapesByTag,
    includeTags,
    includeTraits,
    includeTraitsByTag,
    makeIdempotencyTokensClientOptional,
    removeDeprecatedShapes,
    removeTraitDefinitions,
    removeUnusedShapes,
    renameShapes,
  }),
);
