import { hasTrait, nameOf, type Rule, type ServiceShape, traitValue } from "@swage/model";

export const AWS_SERVICE = "aws.api#service";

interface AwsService {
  readonly sdkId: string;
  readonly arnNamespace?: string;
  readonly cloudTrailEventSource?: string;
  readonly cloudWatchNamespace?: string;
}

const trait = AWS_SERVICE;

export function arnNamespaceOf(service: ServiceShape): string {
  return traitValue<AwsService>(service, trait)?.arnNamespace ?? nameOf(service.id).toLowerCase();
}

/** Published before there were rules for these ids. */
const OLD_IDS =
  /^(ACM PCA|ApiGatewayManagementApi|IoTAnalytics|mq|Resource Groups Tagging API|(Config|Cost and Usage Report|Application Discovery|Database Migration|Directory|Elasticsearch|IoT 1Click Devices|Lex Model Building|Lex Runtime|Marketplace Entitlement) Service)$/;

export const sdkServiceId: Rule = {
  id: "SdkServiceId",
  check({ index, danger }) {
    for (const [service, { sdkId }] of index.uses<"service", AwsService>("service", trait)) {
      const broken = [
        !/^[a-zA-Z][a-zA-Z\d]*( [a-zA-Z\d]+)*$/.test(sdkId) && "be words of letters and digits, with a letter first",
        /AWS|Aws|Amazon/.test(sdkId) && "not name the company",
        /(service|client|api)$/i.test(sdkId) && "not end in Service, Client or API",
        sdkId.length > 50 && "have at most 50 characters",
      ].filter(Boolean);
      if (broken.length === 0 || OLD_IDS.test(sdkId)) continue;
      danger(service, `the sdkId ${JSON.stringify(sdkId)} must ${broken.join(", and must ")}`, {
        trait,
        path: ["sdkId"],
      });
    }
  },
};

export const cloudWatchNamespace: Rule = {
  id: "CloudWatchNamespace",
  check({ index, danger }) {
    for (const [service, { cloudWatchNamespace: name }] of index.uses<"service", AwsService>("service", trait)) {
      if (name === undefined || /^AWS\/[A-Z][a-zA-Z\d]*$/.test(name)) continue;
      danger(service, `the CloudWatch namespace ${name} should be AWS/ and a name in PascalCase`, {
        trait,
        path: ["cloudWatchNamespace"],
      });
    }
  },
};

export const eventSource: Rule = {
  id: "EventSource",
  check({ index, warning }) {
    for (const [service, { cloudTrailEventSource: source }] of index.uses<"service", AwsService>("service", trait)) {
      const usual = `${arnNamespaceOf(service)}.amazonaws.com`;
      const isCloudWatch = usual === "cloudwatch.amazonaws.com" && source === "monitoring.amazonaws.com";
      if (source === undefined || source === usual || isCloudWatch) continue;
      warning(service, `the CloudTrail event source should be ${usual}, not ${source}`, {
        trait,
        path: ["cloudTrailEventSource"],
      });
    }
  },
};

export const sigV4Traits: Rule = {
  id: "SigV4Traits",
  check({ index, warning }) {
    for (const service of index.ofType("service")) {
      const earlier = hasTrait(service, trait) ? [["the ARN namespace", arnNamespaceOf(service)]] : [];
      for (const scheme of ["aws.auth#sigv4", "aws.auth#sigv4a"]) {
        const name = traitValue<{ name: string }>(service, scheme)?.name;
        if (name === undefined) continue;
        for (const [what, other] of earlier) {
          if (other !== name)
            warning(service, `the name in @${scheme} should be ${other}, like ${what}`, {
              trait: scheme,
              path: ["name"],
            });
        }
        earlier.push([`that in @${scheme}`, name]);
      }
    }
  },
};
