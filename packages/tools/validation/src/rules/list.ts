import { LOAD_RULES, type Rule } from "@swage/model";
import { diffEvaluators } from "../diff-evaluators";
import { authTrait, httpApiKeyAuthTrait, serviceAuthDefinitions } from "./core/auth";
import { traitBreakingChanges, traitValidators } from "./core/definitions";
import { examplesTrait } from "./core/examples";
import { deprecatedShape, deprecatedTrait, unstableTrait } from "./core/lifetime";
import {
  defaultValueInUpdate,
  idempotentTrait,
  operationInputOutput,
  operationNameAmbiguity,
  requestCompressionTrait,
} from "./core/operations";
import { privateAccess, privateMixinMember } from "./core/private-access";
import { valueRecursion } from "./core/recursion";
import { mediaType, noInlineDocumentSupport, xmlFlattenedTrait, xmlNamespaceTrait } from "./core/serialization";
import { shapeClosure } from "./core/shape-closure";
import { eventPayloadTrait, streamingTrait } from "./core/streaming";
import { metadataTrait, typedMetadata } from "./core/typed-metadata";
import { enumTrait, patternTrait, unitType } from "./core/types";
import { httpBindingTraitIgnored, httpQueryParamsTrait, idempotencyTokenIgnored } from "./http/ignored";
import { corsTrait, httpMethodSemantics, httpResponseCodeSemantics } from "./http/semantics";
import { httpUriConflict, httpUriFormat, httpUriGreedyLabel } from "./http/uris";
import { protobuf } from "./proto/protobuf";
import { resourceIdentifier, resourceIdentifierBinding } from "./resources/identifiers";
import { resourceLifecycle, resourceOperationInputOutput } from "./resources/lifecycle";
import { memberShouldReferenceResource, referencesTrait } from "./resources/references";
import {
  serviceBoundResourceOperation,
  singleOperationBinding,
  singleResourceBinding,
} from "./resources/service-bindings";

/** Every rule that runs on every model. Those that can stop a load come first, from the package that loads. */
export const RULES: readonly Rule[] = [
  ...LOAD_RULES,
  diffEvaluators,
  authTrait,
  serviceAuthDefinitions,
  httpApiKeyAuthTrait,
  traitBreakingChanges,
  traitValidators,
  examplesTrait,
  deprecatedShape,
  deprecatedTrait,
  unstableTrait,
  operationInputOutput,
  operationNameAmbiguity,
  defaultValueInUpdate,
  idempotentTrait,
  requestCompressionTrait,
  privateAccess,
  privateMixinMember,
  valueRecursion,
  mediaType,
  xmlNamespaceTrait,
  xmlFlattenedTrait,
  noInlineDocumentSupport,
  shapeClosure,
  streamingTrait,
  eventPayloadTrait,
  metadataTrait,
  typedMetadata,
  unitType,
  enumTrait,
  patternTrait,
  httpBindingTraitIgnored,
  idempotencyTokenIgnored,
  httpQueryParamsTrait,
  httpMethodSemantics,
  httpResponseCodeSemantics,
  corsTrait,
  httpUriFormat,
  httpUriGreedyLabel,
  httpUriConflict,
  protobuf,
  resourceIdentifier,
  resourceIdentifierBinding,
  resourceLifecycle,
  resourceOperationInputOutput,
  referencesTrait,
  memberShouldReferenceResource,
  singleOperationBinding,
  singleResourceBinding,
  serviceBoundResourceOperation,
];
