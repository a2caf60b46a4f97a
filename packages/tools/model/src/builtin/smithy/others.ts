import { HTTP_VERSIONS } from "../aws/protocols";
import {
  change,
  clientTrait,
  exported,
  list,
  map,
  type Namespace,
  optional,
  preludeIds,
  required,
  SERVICE,
  SERVICE_OR_OPERATION,
  string,
  structure,
  trait,
} from "../define";

const RPC = { protocolDefinition: { traits: preludeIds("cors endpoint hostLabel httpError requestCompression") } };

export const protocols = (): Namespace => ({
  rpcv2Cbor: clientTrait("CBOR in a POST, with the operation in the path.", { on: SERVICE }, structure(HTTP_VERSIONS), {
    ...RPC,
    traitValidators: {
      "rpcv2Cbor.NoDocuments": {
        selector: "service ~> member :test(> document)",
        message: "most implementations of rpcv2Cbor cannot carry a document",
        severity: "DANGER",
      },
    },
  }),
  rpcv2Json: clientTrait(
    "JSON in a POST, with the operation in the path.",
    { on: SERVICE },
    structure(HTTP_VERSIONS),
    RPC,
  ),
  StringList: list("String"),
});

export const framework = (): Namespace => ({
  ValidationException: exported({
    ...structure({ message: required("String"), fieldList: "ValidationExceptionFieldList" }),
    traits: { error: "client" },
  }),
  ValidationExceptionFieldList: exported(list("ValidationExceptionField")),
  ValidationExceptionField: exported(structure({ path: required("String"), message: required("String") })),
});

export const contracts = (): Namespace => ({
  conditions: trait(
    "JMESPath expressions, by name, that must be true of the value.",
    { on: ":not(:test(service, operation, resource))" },
    map("ConditionName", "Condition"),
  ),
  ConditionName: exported(string({ pattern: "^[A-Z]+[A-Za-z0-9]*$" })),
  Condition: exported(structure({ expression: required("String"), documentation: required("String") })),
});

export const openApi = (): Namespace => ({
  specificationExtension: trait(
    "The trait becomes an `x-` property in OpenAPI and JSON Schema.",
    { on: "[trait|trait]", breakingChanges: [change("presence"), change("any", "/as")] },
    structure({ as: optional("SpecificationExtensionKey", "The property's name.") }),
  ),
  SpecificationExtensionKey: string({ pattern: "^x-.+$" }),
});

export const swage = (): Namespace => ({
  httpConstantRequestHeaders: clientTrait(
    "Headers, by name, that every request has with a fixed value.",
    { on: SERVICE_OR_OPERATION },
    map("String", "Header"),
  ),
  Header: structure({ value: required("String"), documentation: "String" }),
});
