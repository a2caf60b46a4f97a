import {
  clientTrait,
  enumeration,
  exported,
  lenient,
  list,
  type Member,
  type Members,
  map,
  type Namespace,
  NOT_EMPTY,
  OPERATION,
  optional,
  refersTo,
  required,
  string,
  structure,
  trait,
  union,
} from "../define";

const shapeId = (selector?: string): Member => optional("String", undefined, refersTo(selector));

const CASE: Members = {
  id: required("CaseId"),
  protocol: required("String", undefined, refersTo("[trait|protocolDefinition]")),
  documentation: "String",
  tags: "Tags",
};
const BODY: Members = {
  forbidHeaders: "StringList",
  requireHeaders: "StringList",
  body: "String",
  bodyMediaType: "String",
};
const TARGET: Members = {
  method: required("String", undefined, NOT_EMPTY),
  uri: required("String", undefined, NOT_EMPTY),
  host: "String",
  queryParams: "StringList",
};
const STATUS = required("Integer", undefined, { range: { min: 100, max: 599 } });
const REQUEST: Members = {
  ...TARGET,
  resolvedHost: "String",
  forbidQueryParams: "StringList",
  requireQueryParams: "StringList",
  headers: "StringMap",
  ...BODY,
};
const RESPONSE: Members = { code: STATUS, headers: "StringMap", ...BODY };
const MESSAGE_CASE: Members = {
  ...CASE,
  authScheme: shapeId("[trait|authDefinition]"),
  params: "Document",
  vendorParams: "Document",
  vendorParamsShape: shapeId(),
  appliesTo: "AppliesTo",
};

export const protocolTests = (): Namespace => ({
  httpRequestTests: clientTrait(
    "Inputs, with the requests that they must become.",
    { on: "operation" },
    list("HttpRequestTestCase", NOT_EMPTY),
  ),
  HttpRequestTestCase: structure({ ...MESSAGE_CASE, ...REQUEST }),
  httpResponseTests: clientTrait(
    "Outputs or errors, with the responses that they must become.",
    { on: ":test(operation, structure[trait|error])" },
    list("HttpResponseTestCase", NOT_EMPTY),
  ),
  HttpResponseTestCase: structure({ ...MESSAGE_CASE, ...RESPONSE }),
  CaseId: lenient(string({ pattern: "^[A-Za-z_][A-Za-z0-9_]+$" })),
  AppliesTo: enumeration(["client", "server"]),
  Tags: lenient(list("NonEmptyString")),
  StringList: list("String"),
  StringMap: map("String", "String"),

  httpMalformedRequestTests: clientTrait(
    "Requests that a server must refuse, with its answers.",
    { on: "operation" },
    lenient(list("HttpMalformedRequestTestCase", NOT_EMPTY)),
    { unstable: {} },
  ),
  HttpMalformedRequestTestCase: structure({
    ...CASE,
    request: required("MalformedRequest"),
    response: required("MalformedResponse"),
    testParameters: optional("TestParameters", "Lists of equal length. The case is run once for each index."),
  }),
  MalformedRequest: structure({ ...TARGET, headers: "StringMap", body: "String", bodyMediaType: "String" }),
  MalformedResponse: structure({ code: STATUS, headers: "StringMap", body: "MalformedResponseBody" }),
  MalformedResponseBody: structure({ assertion: required("BodyAssertion"), mediaType: required("String") }),
  BodyAssertion: union({ contents: "String", messageRegex: "String" }),
  TestParameters: map("String", "StringList"),

  eventStreamTests: clientTrait(
    "Events, with the frames that they must become.",
    { on: "operation :test(-[input, output]-> structure > member > union[trait|streaming])" },
    lenient(list("EventStreamTestCase", NOT_EMPTY)),
  ),
  EventStreamTestCase: structure({
    ...CASE,
    initialRequestParams: "Document",
    initialRequest: "Document",
    initialRequestShape: shapeId("structure"),
    initialResponseParams: "Document",
    initialResponse: "Document",
    initialResponseShape: shapeId("structure"),
    events: "Events",
    expectation: "Expectation",
    vendorParams: "Document",
    vendorParamsShape: shapeId("structure"),
    appliesTo: "AppliesTo",
  }),
  InitialHttpRequest: exported(structure(REQUEST)),
  InitialHttpResponse: exported(structure(RESPONSE)),
  Events: list("Event"),
  Event: structure({
    type: required("EventType"),
    params: "Document",
    headers: "EventHeaders",
    ...BODY,
    body: "Blob",
    bytes: optional("Blob", "The whole frame, in base64."),
    vendorParams: optional("Document", undefined, { default: {} }),
    vendorParamsShape: shapeId("structure"),
  }),
  EventType: enumeration(["request", "response"]),
  EventHeaders: map("String", "EventHeaderValue"),
  EventHeaderValue: union({
    boolean: "Boolean",
    byte: "Byte",
    short: "Short",
    integer: "Integer",
    long: "Long",
    blob: "Blob",
    string: "String",
    timestamp: "Timestamp",
  }),
  Expectation: union({ success: "Unit", failure: "FailureExpectation" }),
  FailureExpectation: structure({ errorId: shapeId("[trait|error]") }),

  smokeTests: trait("Calls that show whether a live service is up.", { on: OPERATION }, list("SmokeTestCase")),
  SmokeTestCase: structure({
    id: required("CaseId"),
    params: "Document",
    vendorParams: "Document",
    vendorParamsShape: shapeId(),
    expect: required("Expectation"),
    tags: "SmokeTestTags",
  }),
  SmokeTestTags: list(optional("String", undefined, { pattern: "^[A-Za-z][A-Za-z0-9_\\-]+$" })),
});

const flag = (value: boolean): Member => optional("Boolean", undefined, { default: value });

export function awsTest(): Namespace {
  const common: Members = {
    region: optional("String", undefined, { default: "us-west-2" }),
    sigv4aRegionSet: "RegionSet",
    uri: "String",
    useFips: flag(false),
    useDualstack: flag(false),
    useAccountIdRouting: flag(true),
  };
  return {
    BaseAwsVendorParams: exported({ ...structure(common), traits: { mixin: {} } }),
    AwsVendorParams: exported(structure(common)),
    S3VendorParams: exported(
      structure({
        ...common,
        useAccelerate: flag(false),
        useGlobalEndpoint: flag(false),
        forcePathStyle: flag(false),
        useArnRegion: flag(true),
        useMultiRegionAccessPoints: flag(true),
      }),
    ),
    RegionSet: list("String", NOT_EMPTY),
  };
}
