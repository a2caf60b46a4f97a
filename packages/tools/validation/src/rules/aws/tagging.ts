import {
  hasTrait,
  listed,
  nameOf,
  type OperationShape,
  type ResourceShape,
  type Rule,
  type RuleContext,
  type ServiceShape,
  traitValue,
} from "@swage/model";
import { allOperations, propertyMembers } from "../resources/bindings";
import { ARN } from "./arn";
import {
  type ApiConfig,
  configuredApi,
  hasSubject,
  hasTagApis,
  holdsTags,
  serviceApi,
  suitsService,
  TAG_APIS,
  TAG_ENABLED,
  TAGS_NAME,
} from "./tag-operations";

const TAGGABLE = "aws.api#taggable";

interface Taggable {
  readonly property?: string;
  readonly apiConfig?: Required<ApiConfig>;
}

export const serviceTagging: Rule = {
  id: "ServiceTagging",
  check({ index, danger, warning }) {
    const trait = TAG_ENABLED;
    for (const [service] of index.uses("service", trait)) {
      for (const api of TAG_APIS) {
        const operation = serviceApi(api, service, index);
        if (!operation)
          warning(service, `${service.id} has no operation ${configuredApi(api, service) ?? api.name}`, { trait });
        else if (!suitsService(api, operation, index)) {
          danger(
            service,
            `to serve as ${api.name}, ${operation.id} needs a resourceArn in its input, and ${api.key === "untagApi" ? "tagKeys" : "tags"} in its ${api.side}`,
            { trait },
          );
        }
      }
    }
  },
};

export const tagEnabledService: Rule = {
  id: "TagEnabledService",
  check({ index, error, warning }) {
    const trait = TAG_ENABLED;
    for (const [service, settings] of index.uses<"service", { disableDefaultOperations?: boolean }>("service", trait)) {
      if (!index.resourcesOf(service).some((resource) => hasTrait(resource, TAGGABLE)))
        error(service, `${service.id} has no resource with @${TAGGABLE}`, { trait });
      if (!settings.disableDefaultOperations && !index.once(hasTagApis, service)) {
        warning(service, `${service.id} lacks a working set of ${listed(TAG_APIS.map(({ name }) => name))}`, { trait });
      }
      for (const api of TAG_APIS) {
        const configured = configuredApi(api, service);
        if (!configured || nameOf(configured) === api.name || !service.operations.some((id) => nameOf(id) === api.name))
          continue;
        warning(service, `the operation ${api.name} is not used for tags, since ${configured} is`, {
          trait,
          path: ["apiConfig", api.key],
        });
      }
    }
  },
};

export const taggableResource: Rule = {
  id: "TaggableResource",
  check(context) {
    const { index, warning } = context;
    for (const service of index.ofType("service")) {
      for (const resource of index.resourcesOf(service)) {
        const taggable = traitValue<Taggable>(resource, TAGGABLE);
        if (taggable) {
          checkTaggable(resource, taggable, service, context);
          if (!hasTrait(service, TAG_ENABLED))
            warning(service, `${service.id} should have @${TAG_ENABLED}, since ${resource.id} can be tagged`);
        } else if (hasTrait(resource, ARN) && index.once(hasTagApis, service)) {
          warning(resource, `${resource.id} has an ARN in a service with tags, so it likely needs @${TAGGABLE}`);
        }
      }
    }
  },
};

function checkTaggable(
  resource: ResourceShape,
  { property, apiConfig }: Taggable,
  service: ServiceShape,
  { index, error, danger }: RuleContext,
): void {
  const takesTags = (id: string | undefined): boolean => {
    const operation = allOperations(resource, index).find((each) => each.id === id);
    const [holder, names] = operation ? propertyMembers(resource, operation.input, index) : [];
    return holder?.id === operation?.input && [...(names?.values() ?? [])].some((name) => name === property);
  };
  const { update, put } = resource.lifecycle;
  if (takesTags(update) || (takesTags(put) && !hasTrait(resource, "noReplace"))) {
    danger(index.get(update ?? put ?? ""), "an update or put should not change tags, since they decide who has access");
  }
  const hasOwnApis =
    apiConfig &&
    takesTags(apiConfig.tagApi) &&
    TAG_APIS.every((api) => hasSubject(api, index.get(apiConfig[api.key]) as OperationShape, index));
  if (hasOwnApis) return;
  if (!index.once(hasTagApis, service))
    danger(resource, `neither ${resource.id} nor ${service.id} has working operations for tags`, { trait: TAGGABLE });
  else if (!hasTrait(resource, ARN))
    error(resource, `${resource.id} is tagged through its service, so it needs @${ARN}`, { trait: TAGGABLE });
}

export const tagResourceProperty: Rule = {
  id: "TagResourcePropertyType",
  check({ index, error, warning }) {
    const details = { trait: TAGGABLE, path: ["property"] };
    for (const [resource, { property }] of index.uses<"resource", Taggable>("resource", TAGGABLE)) {
      if (property === undefined) continue;
      const target = resource.properties.get(property);
      if (target && !holdsTags(index.get(target), index))
        error(resource, `${property} must be a map of strings, or a list of pairs of strings`, details);
      if (!TAGS_NAME.test(property))
        warning(resource, "the property for tags should be named tags", { ...details, id: "TagResourcePropertyName" });
    }
  },
};
