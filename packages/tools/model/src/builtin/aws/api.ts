import {
  breaksOn,
  clientTrait,
  enumeration,
  exported,
  lenient,
  type Namespace,
  OPERATION,
  optional,
  refersTo,
  required,
  SERVICE,
  string,
  structure,
  trait,
} from "../define";

const BOUND = ":test(service, resource, operation)";
const UNSTABLE = { unstable: {} };

export const awsApi = (): Namespace => ({
  service: clientTrait(
    "The names by which AWS knows the service.",
    { on: "service" },
    structure({
      sdkId: required("String", "The name that SDKs give their client."),
      arnNamespace: "ArnNamespace",
      cloudFormationName: "CloudFormationName",
      cloudTrailEventSource: "String",
      docId: "String",
      endpointPrefix: optional("String", "The first label of the service's hosts."),
      cloudWatchNamespace: "CloudWatchMetricNamespace",
    }),
  ),
  ArnNamespace: lenient(string({ pattern: "^[a-z0-9.\\-]{1,63}$" })),
  CloudFormationName: lenient(string({ pattern: "^[A-Z][A-Za-z0-9]+$" })),
  CloudWatchMetricNamespace: lenient(string({ pattern: "^[^:].*$", length: { min: 1, max: 255 } })),

  arn: trait(
    "How the resource's ARN is made from its identifiers.",
    { on: "resource" },
    structure({
      template: required("String", "The resource part of the ARN, with a {label} for each identifier."),
      absolute: optional("Boolean", "The template is the whole ARN."),
      noRegion: "Boolean",
      noAccount: "Boolean",
      resourceDelimiter: "ResourceDelimiter",
      reusable: optional("Boolean", "A later instance may get the same ARN."),
    }),
  ),
  ResourceDelimiter: enumeration(["/", ":"], ["FORWARD_SLASH", "COLON"]),
  arnReference: trait(
    "The string is an ARN.",
    { on: "string" },
    structure({ type: "String", resource: "String", service: "String" }),
  ),
  awsChunked: trait("The stream may be sent in the aws-chunked encoding.", {
    on: "blob[trait|streaming]",
    ...breaksOn("remove"),
  }),
  controlPlane: trait("This is part of the control plane.", { on: BOUND, conflicts: ["dataPlane"] }),
  dataPlane: trait("This is part of the data plane.", { on: BOUND, conflicts: ["controlPlane"] }),
  data: trait(
    "The class of data that the shape holds.",
    { on: ":test(simpleType, list, structure, union, member)" },
    enumeration(
      ["content", "account", "usage", "tagging", "permissions"],
      ["CUSTOMER_CONTENT", "CUSTOMER_ACCOUNT_INFORMATION", "SERVICE_ATTRIBUTES", "TAG_DATA", "PERMISSIONS_DATA"],
    ),
  ),

  clientEndpointDiscovery: trait(
    "Clients can ask the service which endpoint to use.",
    { on: SERVICE },
    structure({
      operation: required("String", "The operation that lists the endpoints.", refersTo("operation")),
      error: optional("String", "The error that says an endpoint is out of date.", {
        ...refersTo("structure[trait|error]"),
        recommended: {},
      }),
    }),
  ),
  clientDiscoveredEndpoint: trait(
    "The operation may, or must, go to a discovered endpoint.",
    { on: OPERATION },
    structure({ required: required("Boolean") }),
  ),
  clientEndpointDiscoveryId: trait("The member's value is sent when an endpoint is discovered.", {
    on: "operation[trait|aws.api#clientDiscoveredEndpoint] -[input]-> structure > :test(member[trait|required] > string)",
  }),

  tagEnabled: trait(
    "The service's resources can be tagged.",
    { on: SERVICE },
    structure({
      disableDefaultOperations: optional(
        "Boolean",
        "The service has no TagResource, UntagResource and ListTagsForResource.",
      ),
      apiConfig: "TaggableServiceApiConfig",
    }),
    UNSTABLE,
  ),
  TaggableServiceApiConfig: exported(
    structure({
      tagApi: "ServiceTagOperationReference",
      untagApi: "ServiceTagOperationReference",
      listTagsApi: "ServiceTagOperationReference",
    }),
  ),
  ServiceTagOperationReference: exported(string(refersTo("service > operation"))),
  taggable: trait(
    "The resource can be tagged.",
    { on: "resource" },
    structure({
      property: optional("String", "The resource's property that holds its tags."),
      apiConfig: optional("TaggableApiConfig", "Tagging operations of the resource's own."),
      disableSystemTags: "Boolean",
    }),
    UNSTABLE,
  ),
  TaggableApiConfig: exported(
    structure({
      tagApi: required("TagOperationReference"),
      untagApi: required("TagOperationReference"),
      listTagsApi: required("TagOperationReference"),
    }),
  ),
  TagOperationReference: exported(string(refersTo("resource > operation"))),
});
