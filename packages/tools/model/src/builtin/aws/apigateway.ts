import {
  type Definition,
  DOCUMENT,
  enumeration,
  list,
  type Members,
  map,
  type Namespace,
  OPERATION,
  optional,
  refersTo,
  required,
  SERVICE,
  SERVICE_OR_OPERATION,
  STRING,
  structure,
  type TraitSettings,
  trait,
} from "../define";

const BOUND = ":test(service, resource, operation)";

function gatewayTrait(doc: string, settings: TraitSettings, shape?: Definition): Definition {
  return trait(doc, settings, shape, { internal: {}, tags: ["internal"] });
}

const MAPPINGS: Members = {
  passThroughBehavior: "PassThroughBehavior",
  requestParameters: "StringMap",
  requestTemplates: "StringMap",
  responses: "IntegrationResponses",
};
const RESPONSE: Members = { statusCode: "String", responseTemplates: "StringMap", responseParameters: "StringMap" };

export const awsApiGateway = (): Namespace => ({
  apiKeySource: gatewayTrait("Where API Gateway finds the API key: HEADER or AUTHORIZER.", { on: SERVICE }, STRING),
  apiKeyRequired: gatewayTrait("API Gateway asks for an API key for the operation.", { on: OPERATION }),
  requestValidator: gatewayTrait(
    "What API Gateway checks in a request: full, params-only or body-only.",
    { on: SERVICE_OR_OPERATION },
    STRING,
  ),
  minimumCompressionSize: gatewayTrait(
    "The size in bytes from which API Gateway compresses a body.",
    { on: SERVICE },
    { type: "integer", traits: { range: { min: 0, max: 10485760 } } },
  ),
  resourcePolicy: gatewayTrait("The IAM policy of the API.", { on: SERVICE }, DOCUMENT),
  apiTlsPolicy: gatewayTrait(
    "The TLS versions and ciphers of the API.",
    { on: SERVICE },
    structure({ securityPolicy: required("String"), endpointAccessMode: "EndpointAccessMode" }),
  ),
  EndpointAccessMode: enumeration(["BASIC", "STRICT"]),
  gatewayResponses: gatewayTrait(
    "What API Gateway answers by itself, by type of response.",
    { on: SERVICE },
    map("String", "GatewayResponse"),
  ),
  GatewayResponse: structure(RESPONSE),
  endpointConfiguration: gatewayTrait(
    "The kinds of endpoint that the API has.",
    { on: SERVICE },
    structure({
      types: required("EndpointTypes"),
      vpcEndpointIds: "StringList",
      disableExecuteApiEndpoint: "Boolean",
      ipAddressType: "IpAddressType",
    }),
  ),
  EndpointTypes: list("EndpointType"),
  EndpointType: enumeration(["EDGE", "REGIONAL", "PRIVATE"]),
  IpAddressType: enumeration(["ipv4", "dualstack"]),

  authorizer: gatewayTrait("The one of the service's authorizers that applies here.", { on: BOUND }, STRING),
  authorizers: gatewayTrait(
    "The authorizers of the API, by name.",
    { on: SERVICE },
    map("String", "AuthorizerDefinition"),
  ),
  AuthorizerDefinition: structure({
    scheme: required("String", "The auth trait that clients use.", refersTo("[trait|authDefinition]")),
    type: "String",
    customAuthType: "String",
    uri: "String",
    credentials: "String",
    identitySource: "String",
    identityValidationExpression: "String",
    resultTtlInSeconds: "Integer",
    authorizerPayloadFormatVersion: "PayloadFormatVersion",
    enableSimpleResponses: "Boolean",
  }),
  PayloadFormatVersion: enumeration(["1.0", "2.0"], ["V1_0", "V2_0"]),

  integration: gatewayTrait(
    "The backend that API Gateway passes requests to.",
    { on: BOUND, conflicts: ["mockIntegration"] },
    structure({
      type: required("IntegrationType"),
      uri: required("String"),
      httpMethod: required("String"),
      credentials: optional("String", "The ARN of an IAM role."),
      contentHandling: "ContentHandling",
      timeoutInMillis: "Integer",
      connectionId: "String",
      connectionType: optional("ConnectionType", undefined, { default: "INTERNET" }),
      cacheNamespace: "String",
      cacheKeyParameters: "StringList",
      payloadFormatVersion: "String",
      tlsConfig: "TlsConfig",
      responseTransferMode: "String",
      integrationTarget: "String",
      ...MAPPINGS,
    }),
  ),
  mockIntegration: gatewayTrait(
    "API Gateway answers with no backend.",
    { on: BOUND, conflicts: ["integration"] },
    structure(MAPPINGS),
  ),
  IntegrationType: enumeration(["aws", "aws_proxy", "http", "http_proxy"]),
  ConnectionType: enumeration(["INTERNET", "VPC_LINK"]),
  ContentHandling: enumeration(["CONVERT_TO_TEXT", "CONVERT_TO_BINARY"]),
  PassThroughBehavior: enumeration(["when_no_templates", "when_no_match", "never"]),
  TlsConfig: structure({ insecureSkipVerification: "Boolean" }),
  IntegrationResponses: map("String", "IntegrationResponse"),
  IntegrationResponse: structure({ ...RESPONSE, contentHandling: "ContentHandling" }),
  StringList: list("String"),
  StringMap: map("String", "String"),
});
