import {
  clashes,
  hasTrait,
  type Link,
  listed,
  type ModelIndex,
  nameOf,
  type Rule,
  type ServiceShape,
  traitValue,
} from "@swage/model";

const aws = (names: string): string[] => names.split(" ").map((name) => `aws.protocols#${name}`);

/** The services that have any of some traits. */
function servicesWith(traits: readonly string[], index: ModelIndex): ServiceShape[] {
  return index.ofType("service").filter((service) => traits.some((trait) => service.traits.has(trait)));
}

/** An event stream can use only a version of HTTP that the service speaks. */
function httpVersions(id: string, traits: readonly string[]): Rule {
  return {
    id,
    check({ index, error }) {
      for (const trait of traits) {
        for (const [service, { http = [], eventStreamHttp = [] }] of index.uses<
          "service",
          Record<string, string[] | undefined>
        >("service", trait)) {
          const lacking = eventStreamHttp.filter((version) => !http.includes(version));
          if (lacking.length > 0)
            error(service, `\`http\` must list ${listed(lacking)}, as \`eventStreamHttp\` does`, {
              trait,
              path: ["eventStreamHttp"],
            });
        }
      }
    },
  };
}

const VERSIONED = /* @__PURE__ */ aws("awsJson1_0 awsJson1_1 restJson1 restXml");

export const protocolHttp: Rule = /* @__PURE__ */ httpVersions("ProtocolHttp", VERSIONED);
export const rpcv2CborTrait: Rule = /* @__PURE__ */ httpVersions("Rpcv2CborTrait", ["smithy.protocols#rpcv2Cbor"]);
export const rpcv2JsonTrait: Rule = /* @__PURE__ */ httpVersions("Rpcv2JsonTrait", ["smithy.protocols#rpcv2Json"]);

export const protocolHttpPayload: Rule = {
  id: "ProtocolHttpPayload",
  check({ index, error }) {
    const services = servicesWith(VERSIONED, index);
    for (const member of index.membersWith("httpPayload")) {
      if (/^(structure|union|document|blob|string|enum)$/.test(index.targetOf(member)?.type ?? "")) continue;
      const container = index.containerOf(member);
      const isSent = ({ from }: Link): boolean =>
        (hasTrait(from, "http") || hasTrait(container, "error")) &&
        services.some((service) => index.closureOf(service).has(from));
      if (!index.linksTo(container.id).some(isSent)) continue;
      error(member, "in an AWS protocol, a payload must be a string, blob, structure, union or document", {
        trait: "httpPayload",
      });
    }
  },
};

export const queryErrorCode: Rule = {
  id: "QueryErrorCode",
  check({ index, report }) {
    const codeOf = (id: string): string =>
      traitValue<{ code: string }>(index.get(id), "aws.protocols#awsQueryError")?.code ?? nameOf(id);
    for (const service of servicesWith(aws("awsQuery ec2Query awsQueryCompatible"), index)) {
      const operations = index.operationsOf(service);
      for (const group of clashes(new Set([service, ...operations].flatMap(({ errors }) => errors)), codeOf)) {
        // A client that knows which operation it called can tell apart errors that no operation has together.
        const hasSeveral = (own: readonly string[]): boolean =>
          group.filter((id) => own.includes(id) || service.errors.includes(id)).length > 1;
        const isAmbiguous = hasSeveral([]) || operations.some(({ errors }) => hasSeveral(errors));
        report(
          isAmbiguous ? "DANGER" : "WARNING",
          service,
          `several errors have the code ${codeOf(group[0])}: ${listed(group)}`,
        );
      }
    }
  },
};

export const errorRename: Rule = {
  id: "ErrorRename",
  check({ index, error }) {
    for (const service of servicesWith([...VERSIONED, ...aws("awsQuery ec2Query")], index)) {
      for (const reference of service.rename.keys()) {
        if (hasTrait(index.get(reference), "error"))
          error(service, `the error ${reference} cannot be renamed in an AWS protocol`, { reference });
      }
    }
  },
};
