import type { NodeObject } from "@swage/shapes";
import {
  enumeration,
  list,
  map,
  type Namespace,
  OPERATION,
  optional,
  required,
  SERVICE,
  SERVICE_OR_OPERATION,
  STRING,
  string,
  structure,
  trait,
} from "../define";

const SERVICE_NAME = "[A-Za-z0-9][A-Za-z0-9-\\.]{0,62}";
const CONDITION_KEY = { pattern: `^((${SERVICE_NAME}:)?[^:\\s]+)$` };
const UNIQUE = { uniqueItems: {} };
const KEY_TYPES = ["ARN", "Binary", "String", "Numeric", "Date", "Bool", "IPAddress"];

const replacedBy = (member: string): NodeObject => ({
  deprecated: { since: "2023-11-10", message: `Use \`${member}\` of @aws.iam#iamAction.` },
});

export const awsIam = (): Namespace => ({
  iamAction: trait(
    "Describes the operation as an IAM action.",
    { on: OPERATION },
    structure({
      name: "String",
      documentation: "String",
      relativeDocumentation: "String",
      requiredActions: optional("RequiredActionsList", "Other actions that a caller must be allowed too."),
      resources: "ActionResources",
      createsResources: "ResourceNameList",
    }),
  ),
  RequiredActionsList: list("IamIdentifier", UNIQUE),
  IamIdentifier: string({ pattern: `^(${SERVICE_NAME}:[^:]+)$` }),
  ResourceNameList: list("String", UNIQUE),
  ActionResources: structure({ required: "ActionResourceMap", optional: "ActionResourceMap" }),
  ActionResourceMap: map("String", "ActionResource"),
  ActionResource: structure({ conditionKeys: "ConditionKeysList" }),
  ConditionKeysList: list("String", UNIQUE),
  actionName: trait("The operation's name as an IAM action.", { on: OPERATION }, STRING, replacedBy("name")),
  actionPermissionDescription: trait(
    "What the IAM action allows.",
    { on: OPERATION },
    STRING,
    replacedBy("documentation"),
  ),
  requiredActions: trait(
    "Other actions that a caller must be allowed too.",
    { on: OPERATION },
    list("IamIdentifier"),
    replacedBy("requiredActions"),
  ),
  iamResource: trait(
    "Describes the resource to IAM.",
    { on: "resource" },
    structure({ name: "String", relativeDocumentation: "String", disableConditionKeyInheritance: "Boolean" }),
  ),
  supportedPrincipalTypes: trait(
    "The kinds of IAM principal that can call.",
    { on: SERVICE_OR_OPERATION },
    list("PrincipalType"),
  ),
  PrincipalType: enumeration(["Root", "IAMUser", "IAMRole", "FederatedUser"]),

  defineConditionKeys: trait(
    "The condition keys of the service, by name.",
    { on: SERVICE },
    map("ConditionKeyName", "ConditionKeyDefinition"),
  ),
  ConditionKeyName: string(CONDITION_KEY),
  ConditionKeyDefinition: structure({
    type: required("ConditionKeyType"),
    documentation: "String",
    externalDocumentation: "String",
    relativeDocumentation: "String",
    required: "Boolean",
  }),
  ConditionKeyType: enumeration(KEY_TYPES.flatMap((type) => [type, `ArrayOf${type}`])),
  conditionKeys: trait(
    "The condition keys that apply here.",
    { on: ":test(resource, operation)" },
    list("ConditionKeyName"),
  ),
  conditionKeyValue: trait("The member gives this condition key its value.", { on: "member" }, string(CONDITION_KEY)),
  serviceResolvedConditionKeys: trait(
    "Condition keys whose values the service finds, and no request holds.",
    { on: SERVICE },
    list("ConditionKeyName"),
  ),
  disableConditionKeyInference: trait("No condition keys are made from resource identifiers.", {
    on: ":test(service, resource)",
  }),
});
