import { alloy, alloyCommon, alloyOpenApi } from "./alloy";
import { alloyProto } from "./alloy-proto";
import { awsApi } from "./aws/api";
import { awsApiGateway } from "./aws/apigateway";
import { awsAuth } from "./aws/auth";
import { awsCloudFormation } from "./aws/cloudformation";
import { awsEndpoints } from "./aws/endpoints";
import { awsIam } from "./aws/iam";
import { awsCustomizations, awsProtocols } from "./aws/protocols";
import type { Namespace } from "./define";
import { behaviourTraits } from "./prelude/behaviour";
import { constraintTraits } from "./prelude/constraints";
import { definitionTraits } from "./prelude/definitions";
import { documentationTraits } from "./prelude/documentation";
import { httpTraits } from "./prelude/http";
import { resourceTraits } from "./prelude/resources";
import { serializationTraits } from "./prelude/serialization";
import { typeTraits } from "./prelude/types";
import { mqtt } from "./smithy/mqtt";
import { contracts, framework, openApi, protocols, swage } from "./smithy/others";
import { rules } from "./smithy/rules";
import { awsTest, protocolTests } from "./smithy/test";
import { waiters } from "./smithy/waiters";

/** A namespace may come in several parts. */
export const NAMESPACES: readonly (readonly [name: string, define: () => Namespace])[] = [
  ["smithy.api", typeTraits],
  ["smithy.api", definitionTraits],
  ["smithy.api", documentationTraits],
  ["smithy.api", constraintTraits],
  ["smithy.api", behaviourTraits],
  ["smithy.api", resourceTraits],
  ["smithy.api", serializationTraits],
  ["smithy.api", httpTraits],
  ["swage.api", swage],
  ["aws.api", awsApi],
  ["aws.auth", awsAuth],
  ["aws.protocols", awsProtocols],
  ["aws.customizations", awsCustomizations],
  ["aws.endpoints", awsEndpoints],
  ["aws.iam", awsIam],
  ["aws.cloudformation", awsCloudFormation],
  ["aws.apigateway", awsApiGateway],
  ["aws.test", awsTest],
  ["smithy.protocols", protocols],
  ["smithy.rules", rules],
  ["smithy.waiters", waiters],
  ["smithy.test", protocolTests],
  ["smithy.framework", framework],
  ["smithy.contracts", contracts],
  ["smithy.openapi", openApi],
  ["smithy.mqtt", mqtt],
  ["alloy", alloy],
  ["alloy.common", alloyCommon],
  ["alloy.openapi", alloyOpenApi],
  ["alloy.proto", alloyProto],
];
