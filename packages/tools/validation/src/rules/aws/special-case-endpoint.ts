import { type EventDetails, listed, type Rule, type RuleContext, type ServiceShape } from "@swage/model";

const LABELS = /^\{(region|service|dnsSuffix|dualStackDnsSuffix)\}$/;

const LISTS = [
  ["aws.endpoints#standardRegionalEndpoints", "regionSpecialCases"],
  ["aws.endpoints#standardRegionalEndpoints", "partitionSpecialCases"],
  ["aws.endpoints#standardPartitionalEndpoints", "partitionEndpointSpecialCases"],
];

type SpecialCases = Record<string, Record<string, { endpoint?: string }[]> | undefined>;

export const awsSpecialCaseEndpoint: Rule = {
  id: "AwsSpecialCaseEndpoint",
  check(context) {
    for (const [trait, key] of LISTS) {
      for (const [service, value] of context.index.uses<"service", SpecialCases>("service", trait)) {
        for (const [name, cases] of Object.entries(value[key] ?? {})) {
          for (const [at, { endpoint }] of cases.entries()) {
            if (endpoint !== undefined)
              checkEndpoint(endpoint, service, { trait, path: [key, name, at, "endpoint"] }, context);
          }
        }
      }
    }
  },
};

function checkEndpoint(
  endpoint: string,
  service: ServiceShape,
  place: EventDetails,
  { error, danger }: RuleContext,
): void {
  const as = (kind: string): EventDetails => ({ ...place, id: `AwsSpecialCaseEndpoint.${kind}` });
  const unknown = (endpoint.match(/\{[^}]*\}/g) ?? []).filter((label) => !LABELS.test(label));
  if (unknown.length > 0)
    danger(service, `${endpoint} has labels that are not known: ${listed(unknown)}`, as("UnsupportedEndpointPattern"));
  if (!/^https?:\/\//.test(endpoint))
    danger(service, `${endpoint} should start with http:// or https://`, as("InvalidEndpointPatternScheme"));
  if (/\s/.test(endpoint) || !URL.canParse(endpoint.replace(/[{}]/g, "")))
    error(service, `${endpoint} is not a URL`, as("InvalidEndpointPatternUrl"));
}
