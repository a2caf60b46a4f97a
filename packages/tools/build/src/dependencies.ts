const SMITHY = `model build cli diff linters syntax utils jmespath jsonschema waiters rules-engine validation-model openapi
  openapi-traits protocol-traits protocol-test-traits smoke-test-traits contract-traits mqtt-traits aws-traits aws-endpoints
  aws-iam-traits aws-apigateway-traits aws-cloudformation-traits aws-smoke-test-model bom`;

/** The Maven artifacts whose shapes, traits and tools Swage has. */
const BUILT_IN = new Set([
  ...SMITHY.split(/\s+/).map((name) => `software.amazon.smithy:smithy-${name}`),
  ...["core", "protobuf"].map((name) => `com.disneystreaming.alloy:alloy-${name}`),
]);

/** Whether Swage has what `GROUP:ARTIFACT:VERSION` would bring, whatever the version. */
export function isBuiltIn(coordinates: string): boolean {
  return BUILT_IN.has(coordinates.replace(/:+/, ":").split(":", 2).join(":"));
}
