import {
  change,
  clientTrait,
  type Definition,
  list,
  type Namespace,
  NOT_EMPTY,
  type Place,
  required,
  SERVICE,
  structure,
  trait,
} from "../define";

const INTERNAL = { internal: {}, tags: ["internal"] };

function signature(doc: string, on: Place): Definition {
  return clientTrait(
    doc,
    { on, breakingChanges: [change("remove", undefined, undefined, "Clients that sign this way can no longer call.")] },
    structure({ name: required("String", "The service's name in the credential scope.", NOT_EMPTY) }),
    { authDefinition: { traits: ["aws.auth#unsignedPayload"] } },
  );
}

export const awsAuth = (): Namespace => ({
  sigv4: signature("The service takes AWS Signature Version 4.", SERVICE),
  sigv4a: signature("The service takes the asymmetric form of Signature Version 4, which spans regions.", {
    selector: "service[trait|aws.auth#sigv4]",
    where: "a service that has @aws.auth#sigv4 too",
    clientNeeds: "service",
  }),
  unsignedPayload: clientTrait("The request's body is left out of its signature.", { on: "operation" }),
  cognitoUserPools: trait(
    "The service takes tokens from Amazon Cognito user pools.",
    { on: SERVICE },
    structure({ providerArns: required("StringList") }),
    { authDefinition: {}, ...INTERNAL },
  ),
  cognitoUserPoolsScopes: trait(
    "The OAuth scopes that a token needs for the operation.",
    { on: "service[trait|aws.auth#cognitoUserPools] ~> operation" },
    list("String", NOT_EMPTY),
    INTERNAL,
  ),
  StringList: list("String"),
});
