import { isObject, type NodeObject, type NodeValue } from "@swage/model";

export type OpenApiVersion = "3.0.2" | "3.1.0";

export interface Setting<Value> {
  /** What a value must be, for a message. */
  readonly expects: string;
  accepts(value: NodeValue): boolean;
  /** The value in the reference's plugin, where none is given. */
  readonly fallback: Value;
}

const flag: Setting<boolean> = { expects: "true or false", accepts: (v) => typeof v === "boolean", fallback: false };
const object: Setting<NodeObject> = { expects: "an object", accepts: isObject, fallback: {} };

function text<Fallback>(fallback: Fallback): Setting<string | Fallback> {
  return { expects: "a string", accepts: (value) => typeof value === "string", fallback };
}

function texts<Fallback>(fallback: Fallback): Setting<readonly string[] | Fallback> {
  const accepts = (value: NodeValue): boolean => Array.isArray(value) && value.every((v) => typeof v === "string");
  return { expects: "a list of strings", accepts, fallback };
}

/** The first is the fallback. */
function choice<const Choice extends string>(...choices: Choice[]): Setting<Choice> {
  const expects = `one of "${choices.join('", "')}"`;
  return { expects, accepts: (value) => choices.includes(value as Choice), fallback: choices[0] };
}

export const SETTINGS = {
  service: text(undefined),
  protocol: text(undefined),
  version: choice<OpenApiVersion>("3.0.2", "3.1.0"),
  tags: flag,
  supportedTags: texts(undefined),
  externalDocs: texts(["Homepage", "API Reference", "User Guide", "Developer Guide", "Reference", "Guide"]),
  jsonContentType: text("application/json"),
  forbidGreedyLabels: flag,
  removeGreedyParameterSuffix: flag,
  onHttpPrefixHeaders: choice("FAIL", "WARN"),
  onErrorStatusConflict: choice("last", "oneOf", "anyOf"),
  ignoreUnsupportedTraits: flag,
  keepUnusedComponents: flag,
  substitutions: object,
  jsonAdd: object,
  schemaDocumentExtensions: object,

  alphanumericOnlyRefs: flag,
  definitionPointer: text("#/components/schemas"),
  addReferenceDescriptions: flag,
  defaultBlobFormat: text(undefined),
  defaultTimestampFormat: choice("date-time", "epoch-seconds", "http-date"),
  useJsonName: flag,
  useIntegerType: flag,
  disableIntegerFormat: flag,
  useStringsForArbitraryPrecision: flag,
  supportNonNumericFloats: flag,
  disableDefaultValues: flag,
  disableDefaultDeprecatedMessage: flag,
  disableIntEnums: flag,
  disableFeatures: texts([]),
  useInlineMaps: flag,
  enumStrategy: choice("enum", "oneOf"),
  mapStrategy: choice("propertyNames", "patternProperties"),
  unionStrategy: choice("oneOf", "object", "structure"),
  // The reference takes these two, but they cannot change a service's document.
  enableOutOfServiceReferences: flag,
  extensions: object,

  // The reference does not have these.
  defaults: choice("reference", "swage"),
  bodyNames: choice("content", "structure"),
  constantHeaders: flag,
  cors: flag,
  wireAccurate: flag,
};

export type Settings = { readonly [Name in keyof typeof SETTINGS]: (typeof SETTINGS)[Name]["fallback"] };

/** What `"defaults": "swage"` stands for. */
export const SWAGE_DEFAULTS: Partial<Settings> = {
  version: "3.1.0",
  bodyNames: "structure",
  onErrorStatusConflict: "anyOf",
  constantHeaders: true,
  cors: true,
  wireAccurate: true,
  tags: true,
  useIntegerType: true,
  supportNonNumericFloats: true,
  addReferenceDescriptions: true,
  removeGreedyParameterSuffix: true,
  onHttpPrefixHeaders: "WARN",
  ignoreUnsupportedTraits: true,
};
