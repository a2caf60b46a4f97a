import { append, hasTrait, isString, listed, membersOf, type OperationShape, type Rule, traitText } from "@swage/model";
import { identifierMembers } from "../resources/bindings";

const cfn = (name: string): string => `aws.cloudformation#cfn${name}`;

export const cfnMutabilityTrait: Rule = {
  id: "CfnMutabilityTrait",
  check({ index, error }) {
    const trait = cfn("Mutability");
    for (const member of index.withTrait(cfn("AdditionalIdentifier"))) {
      const mutability = traitText(member, trait);
      if (mutability === "write" || mutability === "create")
        error(member, `an identifier must be readable, so its mutability cannot be ${mutability}`, { trait });
    }
  },
};

export const cfnResourceProperty: Rule = {
  id: "CfnResourceProperty",
  check({ index, error }) {
    const trait = cfn("Resource");
    type Settings = { primaryIdentifier?: string; additionalSchemas?: string[] };
    for (const [resource, { primaryIdentifier, additionalSchemas = [] }] of index.uses<"resource", Settings>(
      "resource",
      trait,
    )) {
      if (primaryIdentifier !== undefined && !isString(index.get(resource.properties.get(primaryIdentifier) ?? ""))) {
        error(resource, `${primaryIdentifier} must be a property of the resource that targets a string`, {
          trait,
          path: ["primaryIdentifier"],
        });
      }
      const { create, put, update, read } = resource.lifecycle;
      const message = (id: string | undefined, side: "input" | "output"): string[] =>
        id ? [(index.get(id) as OperationShape)[side]] : [];
      const schemas = [
        ...[create, put, update].flatMap((id) => message(id, "input")),
        ...message(read, "output"),
        ...additionalSchemas,
      ];
      const targets = new Map<string, string[]>([...resource.identifiers].map(([name, target]) => [name, [target]]));
      for (const outer of schemas.map((id) => index.get(id))) {
        const schema = index.targetOf(membersOf(outer).find((member) => hasTrait(member, "nestedProperties"))) ?? outer;
        const identifiers = new Set(identifierMembers(resource, schema).values());
        for (const member of membersOf(schema)) {
          if (identifiers.has(member) || hasTrait(member, cfn("ExcludeProperty"))) continue;
          append(targets, traitText(member, cfn("Name")) ?? member.name, member.target);
        }
      }
      for (const [name, all] of targets) {
        if (new Set(all).size > 1)
          error(resource, `the CloudFormation property ${name} has several shapes: ${listed(new Set(all))}`, { trait });
      }
    }
  },
};
