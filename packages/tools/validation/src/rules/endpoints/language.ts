/** The type of a value in endpoint rules. A `?` at its end means that it may not be set. */
export type RuleType = string;

/** Fits wherever it goes, and stands for a value whose fault has been reported. */
export const UNKNOWN = "unknown";

export const PARAMETER_TYPES: Readonly<Record<string, RuleType | undefined>> = {
  string: "string",
  boolean: "boolean",
  stringarray: "array",
};

/** The types of each function's arguments, and then of its result. Those that take any type are not here. */
export const SIGNATURES: ReadonlyMap<string, readonly RuleType[]> = new Map([
  ["booleanEquals", ["boolean", "boolean", "boolean"]],
  ["stringEquals", ["string", "string", "boolean"]],
  ["not", ["boolean", "boolean"]],
  ["isValidHostLabel", ["string", "boolean", "boolean"]],
  ["parseURL", ["string", "url?"]],
  ["split", ["string", "string", "integer", "array"]],
  ["substring", ["string", "integer", "integer", "boolean", "string?"]],
  ["uriEncode", ["string", "string"]],
  ["aws.isVirtualHostableS3Bucket", ["string", "boolean", "boolean"]],
  ["aws.parseArn", ["string", "arn?"]],
  ["aws.partition", ["string", "partition?"]],
]);

const FIELDS: Readonly<Record<string, Readonly<Record<string, RuleType>> | undefined>> = {
  url: { scheme: "string", authority: "string", path: "string", normalizedPath: "string", isIp: "boolean" },
  arn: { partition: "string", service: "string", region: "string", accountId: "string", resourceId: "array" },
  partition: {
    name: "string",
    dnsSuffix: "string",
    dualStackDnsSuffix: "string",
    implicitGlobalRegion: "string",
    supportsFIPS: "boolean",
    supportsDualStack: "boolean",
    inferred: "boolean",
  },
};

/** The type at the end of a path such as `resourceId[0]`, or undefined where there is no such attribute. */
export function attributeType(type: RuleType, path: string): RuleType | undefined {
  if (type === UNKNOWN) return type;
  const [whole, name, index] = /^(\w*)(\[-?\d+\])?$/.exec(path) ?? [];
  const fields = FIELDS[type] ?? {};
  const field = name ? (Object.hasOwn(fields, name) ? fields[name] : undefined) : type;
  if (!whole) return undefined;
  return index ? (field === "array" ? "string?" : undefined) : field;
}

/** The type of a parameter's value, if a parameter can have it. */
export function typeOfValue(value: unknown): RuleType | undefined {
  if (Array.isArray(value)) return value.every((item) => typeof item === "string") ? "array" : undefined;
  return typeof value === "string" || typeof value === "boolean" ? typeof value : undefined;
}

export const BUILT_INS =
  /^(SDK::Endpoint|AWS::(Region|UseDualStack|UseFIPS|Auth::(AccountId|AccountIdEndpointMode|CredentialScope)|S3::(Accelerate|DisableMultiRegionAccessPoints|ForcePathStyle|UseArnRegion|UseGlobalEndpoint)|S3Control::UseArnRegion|STS::UseGlobalEndpoint))$/;

export const isFirstVersion = (version: unknown): boolean => /^(0\.|1\.0(?!\d))/.test(`${version}`);
