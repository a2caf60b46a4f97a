import {
  clashes,
  equalValues,
  hasTrait,
  listed,
  type NodeObject,
  nameOf,
  type ResourceShape,
  type Rule,
  traitValue,
} from "@swage/model";
import { ARN, type Arn } from "./arn";

const ACTION = "aws.iam#iamAction";
const RESOURCE = "aws.iam#iamResource";

/** The members of @iamAction that have taken the place of traits. */
const REPLACED = {
  name: "actionName",
  documentation: "actionPermissionDescription",
  requiredActions: "requiredActions",
};

export const iamNameOf = (resource: ResourceShape): string | undefined =>
  traitValue<{ name?: string }>(resource, RESOURCE)?.name;

export const iamAction: Rule = {
  id: "IamAction",
  check({ index, error, danger }) {
    type Action = NodeObject & { resources?: { required?: object; optional?: object } };
    for (const [operation, action] of index.uses<"operation", Action>("operation", ACTION)) {
      for (const [key, name] of Object.entries(REPLACED)) {
        const trait = `aws.iam#${name}`;
        if (!hasTrait(operation, trait) || action[key] === undefined || equalValues(action[key], [])) continue;
        error(operation, `@${trait} cannot be used beside \`${key}\` of @${ACTION}`, {
          id: `IamAction.ConflictingProperty.${key}`,
          trait,
        });
      }
      const { required = {}, optional = {} } = action.resources ?? {};
      const both = Object.keys(required).filter((name) => Object.hasOwn(optional, name));
      if (both.length === 0) continue;
      danger(operation, `these resources are both required and optional: ${listed(both)}`, {
        id: "IamAction.Resources.DuplicateEntries",
        trait: ACTION,
        path: ["resources"],
      });
    }
  },
};

export const iamResourceTrait: Rule = {
  id: "IamResourceTrait",
  check({ index, error, danger }) {
    if (index.withTrait(RESOURCE).length === 0) return;
    for (const [resource] of index.uses("resource", RESOURCE)) {
      const arn = traitValue<Arn>(resource, ARN);
      const name = iamNameOf(resource) ?? nameOf(resource.id).toLowerCase();
      if (!arn || arn.absolute || arn.template.split(/[/:]/).includes(name)) continue;
      danger(resource, `the IAM name ${name} is no part of the ARN's template ${arn.template}`, { trait: RESOURCE });
    }
    for (const service of index.ofType("service")) {
      for (const group of clashes(index.resourcesOf(service), (resource) =>
        (iamNameOf(resource) ?? nameOf(resource.id)).toLowerCase(),
      )) {
        error(service, `these resources have one name in IAM: ${listed(group)}`, {
          id: "IamResourceTraitConflictingName",
        });
      }
    }
  },
};
