import { LOAD_RULES, type Rule } from "@swage/model";
import { diffEvaluators } from "../diff-evaluators";
import { authorizersTrait, endpointConfiguration, gatewayResponsesCors } from "./aws/apigateway";
import { arnTemplate, arnTrait } from "./aws/arn";
import { cfnMutabilityTrait, cfnResourceProperty } from "./aws/cloudformation";
import { conditionKeys } from "./aws/condition-keys";
import { clientEndpointDiscovery } from "./aws/endpoint-discovery";
import { httpChecksumTrait } from "./aws/http-checksum";
import { iamAction, iamResourceTrait } from "./aws/iam";
import {
  errorRename,
  protocolHttp,
  protocolHttpPayload,
  queryErrorCode,
  rpcv2CborTrait,
  rpcv2JsonTrait,
} from "./aws/protocols";
import { cloudWatchNamespace, eventSource, sdkServiceId, sigV4Traits } from "./aws/service";
import { awsSpecialCaseEndpoint } from "./aws/special-case-endpoint";
import { serviceTagging, tagEnabledService, taggableResource, tagResourceProperty } from "./aws/tagging";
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
import { ruleSetAuthSchemes } from "./endpoints/auth-schemes";
import { bddSyntax, bddTrait } from "./endpoints/bdd";
import { operationContextParamsTrait, staticContextParamsTrait } from "./endpoints/context-params";
import { ruleSetParameter } from "./endpoints/parameters";
import {
  ruleSetBuiltIn,
  ruleSetParamMissingDocs,
  ruleSetSyntax,
  ruleSetUri,
  rulesEngineVersion,
} from "./endpoints/rule-set";
import { endpointTestsTrait, ruleSetTestCase } from "./endpoints/tests";
import {
  dataExamplesTrait,
  defaultValueTrait,
  discriminatedUnion,
  jsonUnknownTrait,
  simpleRestJson,
  structurePatternTrait,
} from "./extras/alloy";
import { conditionsTrait } from "./extras/conditions";
import { mqttTopicConflict, mqttTopicLabel } from "./extras/mqtt";
import { uniqueWaiterNames, waitableTrait } from "./extras/waiters";
import { httpBindingTraitIgnored, httpQueryParamsTrait, idempotencyTokenIgnored } from "./http/ignored";
import { corsTrait, httpMethodSemantics, httpResponseCodeSemantics } from "./http/semantics";
import { httpUriConflict, httpUriFormat, httpUriGreedyLabel } from "./http/uris";
import { protobuf } from "./proto/protobuf";
import { resourceIdentifier, resourceIdentifierBinding } from "./resources/identifiers";
import { resourceLifecycle, resourceOperationInputOutput } from "./resources/lifecycle";
import { memberShouldReferenceResource } from "./resources/likely-references";
import { referencesTrait } from "./resources/references";
import {
  serviceBoundResourceOperation,
  singleOperationBinding,
  singleResourceBinding,
} from "./resources/service-bindings";
import { eventStreamTestsTrait } from "./tests/event-stream-tests";
import {
  httpMalformedRequestTests,
  httpRequestTestsInput,
  httpResponseTestsError,
  httpResponseTestsOutput,
  uniqueProtocolTestCaseId,
} from "./tests/http-tests";
import { smokeTestCase, uniqueSmokeTestCaseId } from "./tests/smoke-tests";

/** Every rule that runs on every model. Those that can stop a load come first, from the package that loads. */
export const RULES: readonly Rule[] = [
  ...LOAD_RULES,
  diffEvaluators,
  authorizersTrait,
  endpointConfiguration,
  gatewayResponsesCors,
  arnTrait,
  arnTemplate,
  cfnMutabilityTrait,
  cfnResourceProperty,
  conditionKeys,
  clientEndpointDiscovery,
  httpChecksumTrait,
  iamAction,
  iamResourceTrait,
  protocolHttp,
  rpcv2CborTrait,
  rpcv2JsonTrait,
  protocolHttpPayload,
  queryErrorCode,
  errorRename,
  sdkServiceId,
  cloudWatchNamespace,
  eventSource,
  sigV4Traits,
  awsSpecialCaseEndpoint,
  serviceTagging,
  tagEnabledService,
  taggableResource,
  tagResourceProperty,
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
  ruleSetAuthSchemes,
  bddSyntax,
  bddTrait,
  staticContextParamsTrait,
  operationContextParamsTrait,
  ruleSetParameter,
  ruleSetSyntax,
  rulesEngineVersion,
  ruleSetUri,
  ruleSetBuiltIn,
  ruleSetParamMissingDocs,
  ruleSetTestCase,
  endpointTestsTrait,
  simpleRestJson,
  discriminatedUnion,
  jsonUnknownTrait,
  dataExamplesTrait,
  defaultValueTrait,
  structurePatternTrait,
  conditionsTrait,
  mqttTopicLabel,
  mqttTopicConflict,
  waitableTrait,
  uniqueWaiterNames,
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
  memberShouldReferenceResource,
  referencesTrait,
  singleOperationBinding,
  singleResourceBinding,
  serviceBoundResourceOperation,
  eventStreamTestsTrait,
  httpRequestTestsInput,
  httpResponseTestsOutput,
  httpResponseTestsError,
  httpMalformedRequestTests,
  uniqueProtocolTestCaseId,
  smokeTestCase,
  uniqueSmokeTestCaseId,
];
