import type { Rule } from "../rule";
import { lengthTrait, rangeTrait } from "./bounds";
import { constantHeaders } from "./constant-headers";
import { defaultTrait } from "./default-trait";
import { enumShape } from "./enum-shape";
import { httpHeaderTrait, httpPrefixHeadersTrait } from "./http-headers";
import { httpBindingsMissing, httpMethodName, streamingPayload } from "./http-operations";
import { httpPayload } from "./http-payload";
import { httpQueryTrait } from "./http-query";
import { jsonName } from "./json-name";
import { hostLabelTrait, httpLabelTrait } from "./labels";
import { paginatedTrait } from "./paginated";
import { collectionRecursion, resourceCycle } from "./recursion";
import { service } from "./service";
import { shapeIdConflict } from "./shape-id-conflict";
import { target } from "./target";
import { exclusiveStructureMemberTrait, traitConflict } from "./trait-conflict";
import { traitSyntax } from "./trait-syntax";
import { traitTarget } from "./trait-target";
import { traitForm, traitValues } from "./trait-value";
import { union } from "./union";
import { unresolvedTrait } from "./unresolved-trait";

/** The rules that `loadModel` runs too. Validation has these first in its list, and they must bear with any broken model. */
export const LOAD_RULES: readonly Rule[] = [
  lengthTrait,
  rangeTrait,
  constantHeaders,
  defaultTrait,
  enumShape,
  httpHeaderTrait,
  httpPrefixHeadersTrait,
  httpMethodName,
  httpBindingsMissing,
  streamingPayload,
  httpPayload,
  httpQueryTrait,
  jsonName,
  httpLabelTrait,
  hostLabelTrait,
  paginatedTrait,
  resourceCycle,
  collectionRecursion,
  service,
  shapeIdConflict,
  target,
  traitConflict,
  exclusiveStructureMemberTrait,
  traitSyntax,
  traitTarget,
  traitForm,
  traitValues,
  union,
  unresolvedTrait,
];
