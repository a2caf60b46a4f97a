import {
  append,
  hasTrait,
  listed,
  membersOf,
  nameOf,
  type OperationShape,
  type ResourceShape,
  type Rule,
  type ServiceShape,
  type Shape,
} from "@swage/model";
import { collectionOperations, instanceOperations } from "./bindings";

/** A service and its resources bind each operation or resource only once between them. */
function singleBinding(id: string, boundBy: (parent: ServiceShape | ResourceShape) => readonly string[]): Rule {
  return {
    id,
    stage: "traits",
    check({ index, error }) {
      for (const service of index.ofType("service")) {
        const parents = new Map<string, Shape[]>();
        for (const parent of [service, ...index.resourcesOf(service)]) {
          for (const child of new Set(boundBy(parent))) append(parents, child, parent);
        }
        for (const [child, all] of parents) {
          if (all.length > 1)
            error(index.get(child), `${child} can be bound only once in ${service.id}, but is bound to ${listed(all)}`);
        }
      }
    },
  };
}

export const singleOperationBinding: Rule = /* @__PURE__ */ singleBinding("SingleOperationBinding", (parent) =>
  parent.type === "service" ? parent.operations : [...instanceOperations(parent), ...collectionOperations(parent)],
);

export const singleResourceBinding: Rule = /* @__PURE__ */ singleBinding(
  "SingleResourceBinding",
  ({ resources }) => resources,
);

/** Thousands of resources may have an identifier such as `id`, so an event names only this many. */
export const SHOWN = 3;

/** By the name and target of an identifier, as `name target`, the resources that have it. */
export function byIdentifier(resources: readonly ResourceShape[]): Map<string, ResourceShape[]> {
  const found = new Map<string, ResourceShape[]>();
  for (const resource of resources)
    for (const [name, target] of resource.identifiers) append(found, `${name} ${target}`, resource);
  return found;
}

export const serviceBoundResourceOperation: Rule = {
  id: "ServiceBoundResourceOperation",
  check({ index, warning }) {
    for (const service of index.ofType("service")) {
      const resources = byIdentifier(index.resourcesOf(service));
      if (resources.size === 0) continue;
      for (const operation of service.operations.map((id) => index.get(id) as OperationShape)) {
        const members = [operation.input, operation.output].flatMap((id) => membersOf(index.get(id)));
        const likely = members.flatMap(
          (member) =>
            (hasTrait(member, "required") && resources.get(`${member.name} ${member.target}`)?.slice(0, SHOWN)) || [],
        );
        if (likely.length === 0) continue;
        const id = `ServiceBoundResourceOperation.${service.id}.${nameOf(operation.id)}`;
        warning(
          operation,
          `${operation.id} is bound to ${service.id}, but has identifiers of a resource such as ${listed(new Set(likely))}: it may belong there`,
          { id },
        );
      }
    }
  },
};
