import type { NodeObject } from "@swage/shapes";
import {
  breaksOn,
  change,
  clientTrait,
  enumeration,
  FLAG,
  lenient,
  list,
  type Members,
  type Namespace,
  NOT_EMPTY,
  optional,
  type Place,
  preludeIds,
  required,
  SERVICE,
  string,
  structure,
} from "../define";

/** The settings of each protocol that can run over several versions of HTTP. They need a `StringList`. */
export const HTTP_VERSIONS: Members = {
  http: optional("StringList", 'The HTTP versions that the service speaks, as ALPN ids such as "h2", the best first.'),
  eventStreamHttp: optional("StringList", "Those of them that can carry event streams."),
};

const COMMON = "timestampFormat cors endpoint hostLabel";
const XML = "xmlAttribute xmlFlattened xmlName xmlNamespace";
const REST =
  "http httpError httpHeader httpLabel httpPayload httpPrefixHeaders httpQuery httpQueryParams httpResponseCode httpChecksumRequired";
const XML_SERVICE: Place = {
  selector: "service [trait|xmlNamespace]",
  where: "a service with @xmlNamespace",
  clientNeeds: "service",
};

function understands(names: string, ...own: string[]): NodeObject {
  return {
    protocolDefinition: {
      traits: [...preludeIds(`${COMMON} ${names}`.trim()), ...own.map((name) => `aws.protocols#${name}`)],
    },
  };
}

function xmlProtocol(name: string): NodeObject {
  const validator = { selector: "~> member :test(> document)", message: `${name} cannot carry a document` };
  return { deprecated: {}, traitValidators: { UnsupportedProtocolDocument: validator } };
}

const keepChecksums = (path?: string): NodeObject =>
  change(
    "remove",
    path,
    "DANGER",
    "New clients will stop using these checksums, and the service must still support them for old ones.",
  );

export const awsProtocols = (): Namespace => ({
  awsJson1_0: clientTrait(
    "JSON in a POST, with the operation in the X-Amz-Target header.",
    { on: SERVICE },
    structure(HTTP_VERSIONS),
    understands(""),
  ),
  awsJson1_1: clientTrait(
    "As awsJson1_0, with another content type and shorter error names.",
    { on: SERVICE },
    structure(HTTP_VERSIONS),
    understands(""),
  ),
  restJson1: clientTrait(
    "HTTP bindings, with JSON bodies.",
    { on: SERVICE },
    structure(HTTP_VERSIONS),
    understands(`${REST} jsonName`, "httpChecksum"),
  ),
  restXml: clientTrait(
    "HTTP bindings, with XML bodies.",
    { on: SERVICE },
    structure({
      ...HTTP_VERSIONS,
      noErrorWrapping: optional("Boolean", "Errors have no ErrorResponse element around them.", { deprecated: {} }),
    }),
    { ...understands(`${REST} ${XML}`, "httpChecksum"), ...xmlProtocol("restXml") },
  ),
  awsQuery: clientTrait("Form-encoded requests and XML responses.", { on: XML_SERVICE }, FLAG, {
    ...understands(XML, "awsQueryError"),
    ...xmlProtocol("awsQuery"),
  }),
  ec2Query: clientTrait("Amazon EC2's variant of awsQuery.", { on: XML_SERVICE }, FLAG, {
    ...understands(XML, "ec2QueryName"),
    ...xmlProtocol("ec2Query"),
  }),
  StringList: list("String"),

  awsQueryError: clientTrait(
    "The code and status that the error has in awsQuery.",
    { on: "structure [trait|error]", ...breaksOn("any") },
    structure({ code: required("String"), httpResponseCode: required("Integer") }),
  ),
  awsQueryCompatible: clientTrait("The service has moved from awsQuery, and still sends that protocol's error codes.", {
    on: "service :test([trait|aws.protocols#awsJson1_0], [trait|smithy.protocols#rpcv2Cbor], [trait|smithy.protocols#rpcv2Json])",
  }),
  ec2QueryName: clientTrait(
    "The member's key in an ec2Query request.",
    { on: "structure > member" },
    string({ pattern: "^[a-zA-Z_][a-zA-Z_0-9-]*$" }),
  ),
  httpChecksum: clientTrait(
    "The checksums that the operation's requests and responses can carry.",
    {
      on: "operation",
      breakingChanges: [
        undefined,
        "/requestAlgorithmMember",
        "/requestValidationModeMember",
        "/responseAlgorithms/member",
      ].map(keepChecksums),
    },
    structure({
      requestAlgorithmMember: optional("String", "The input member that chooses the request's algorithm."),
      requestChecksumRequired: "Boolean",
      requestValidationModeMember: optional("String", "The input member that asks for a checksum of the response."),
      responseAlgorithms: "ChecksumAlgorithmSet",
    }),
    { unstable: {} },
  ),
  ChecksumAlgorithmSet: lenient(list("ChecksumAlgorithm", { ...NOT_EMPTY, uniqueItems: {} })),
  ChecksumAlgorithm: enumeration("CRC32 CRC32C CRC64NVME MD5 SHA1 SHA256 SHA512 XXHASH64 XXHASH3 XXHASH128".split(" ")),
});

export const awsCustomizations = (): Namespace => ({
  s3UnwrappedXmlOutput: clientTrait("The output's one member is the root element of the response.", {
    on: "operation",
  }),
});
