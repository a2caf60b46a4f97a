import { createClient } from "swage";
import { serviceOf } from "swage/dynamic";
import { assembleModel } from "swage/model";
import { isolateEnvironment, recorder } from "./support";

const PARAMETERS = 'version: "1.1", parameters: { Region: { type: "string", builtIn: "AWS::Region" } }';
const PARTITION = '{ fn: "aws.partition", argv: [{ ref: "Region" }], assign: "p" }';
const ENDPOINT = 'type: "endpoint", endpoint: { url: "https://api.{p#dualStackDnsSuffix}" }';
const RULE_SET = `@smithy.rules#endpointRuleSet(${PARAMETERS}, rules: [{ conditions: [${PARTITION}], ${ENDPOINT} }])`;

const nodes = Buffer.alloc(24);
for (const [index, ref] of [-1, 1, -1, 0, 100_000_001, 100_000_000].entries()) nodes.writeInt32BE(ref, index * 4);
const BDD = `@smithy.rules#endpointBdd(${PARAMETERS}, conditions: [${PARTITION}], results: [{ ${ENDPOINT} }]
  root: 2, nodes: "${nodes.toString("base64")}")`;

function serviceWith(traits: string) {
  const text = `$version: "2"
    namespace example
    @aws.protocols#awsJson1_0 ${traits}
    service Api { operations: [Ping, Own] }
    operation Ping {}
    @endpoint(hostPrefix: "{AccountId}.")
    operation Own { input := { @required @hostLabel AccountId: String } }`;
  return serviceOf(assembleModel([{ file: "api.smithy", text }]));
}

async function hostOf(traits: string, region: string, operation = "Ping", input = {}) {
  const service = serviceWith(traits);
  const requestHandler = recorder();
  await createClient(service, { region, requestHandler }).send(service.operations[operation], input);
  return requestHandler.sent[0].hostname;
}

isolateEnvironment();

test.each([
  ["nothing that dates it", RULE_SET, "api.c2s.ic.gov"],
  ["a diagram", BDD, "api.api.aws.ic.gov"],
  ["both forms of rules", RULE_SET + BDD, "api.api.aws.ic.gov"],
])("a model with %s gets the isolated partitions of its time", async (_, traits, host) => {
  expect(await hostOf(traits, "us-iso-east-1")).toBe(host);
  expect(await hostOf(traits, "eu-west-1")).toBe("api.api.aws");
});

test("a service with both forms of rules carries one", () => {
  const { traits, extensions } = serviceWith(RULE_SET + BDD);
  expect([Object.keys(traits), extensions.map(({ name }) => name)]).toEqual([["endpointRuleSet"], ["endpointRules"]]);
});

test.each([
  ["S3 Control", "api.api.aws"],
  ["Other", "123.api.api.aws"],
])("the account is a host prefix unless the rules place it: %s", async (sdkId, host) => {
  const traits = `${RULE_SET} @aws.api#service(sdkId: "${sdkId}")`;
  expect(await hostOf(traits, "eu-west-1", "Own", { AccountId: "123" })).toBe(host);
});

test.each([
  ["", "", "commonEndpointRules"],
  ['{ fn: "parseURL", argv: ["https://a.test"] }', "", "endpointRules"],
  ["", 'headers: { "x-a": ["b"] }', "endpointRules"],
])("an AWS service whose rules have [%s%s] carries %s", (condition, headers, name) => {
  const traits = `@aws.api#service(sdkId: "Api") @smithy.rules#endpointRuleSet(version: "1.0"
    parameters: { Url: { type: "string", builtIn: "SDK::Endpoint", required: true } }
    rules: [{ conditions: [${condition}], type: "endpoint", endpoint: { url: "{Url}", ${headers} } }])`;
  expect(serviceWith(traits).extensions[0].name).toBe(name);
});
