import {
  breaksOn,
  enumeration,
  FIELD,
  FLAG,
  list,
  type Namespace,
  optional,
  refersTo,
  STRING,
  structure,
  trait,
} from "../define";

const UNSTABLE = { unstable: {} };
const INCLUDED = { conflicts: ["cfnExcludeProperty"] };

export const awsCloudFormation = (): Namespace => ({
  cfnResource: trait(
    "The resource has a CloudFormation schema.",
    { on: "resource", ...breaksOn("presence") },
    structure({
      name: "String",
      additionalSchemas: optional("StructureIdList", "Structures whose members are properties too."),
      primaryIdentifier: optional("String", undefined, { deprecated: { message: "Use the resource's identifiers." } }),
    }),
    UNSTABLE,
  ),
  StructureIdList: list(optional("String", undefined, refersTo("structure"))),
  cfnName: trait("The property's name in CloudFormation.", { on: FIELD, ...breaksOn("any") }, STRING, UNSTABLE),
  cfnAdditionalIdentifier: trait(
    "The member is another way to identify the resource.",
    { on: "structure > :test(member > string)", ...INCLUDED, ...breaksOn("remove") },
    FLAG,
    UNSTABLE,
  ),
  cfnDefaultValue: trait(
    "The service gives the property a value when it has none.",
    { on: "resource > operation -[input, output]-> structure > member", ...INCLUDED },
    FLAG,
    UNSTABLE,
  ),
  cfnMutability: trait(
    "When the property can be written and read.",
    { on: FIELD, ...INCLUDED },
    enumeration(["full", "create-and-read", "create", "read", "write"]),
    UNSTABLE,
  ),
  cfnExcludeProperty: trait(
    "The member is left out of the CloudFormation schema.",
    { on: FIELD, conflicts: ["cfnAdditionalIdentifier", "cfnMutability", "cfnDefaultValue"], ...breaksOn("add") },
    FLAG,
    UNSTABLE,
  ),
});
