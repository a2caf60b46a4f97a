import type { DiscoveredEndpoints } from "@swage/aws-on-demand";
import type { Config, Extension } from "@swage/client";
import { nameOf, type OperationSchema, type ServiceSchema } from "@swage/schema";
import { addDiscovery, configureDiscovery } from "../endpoints/discovery";

const loadEndpoints = async ({ options }: Config): Promise<DiscoveredEndpoints> =>
  new (await import("@swage/aws-on-demand")).DiscoveredEndpoints(options.endpointCacheSize as number);

const describerOf = ({ operations, traits }: ServiceSchema): OperationSchema | undefined =>
  Object.values(operations).find(({ id }) => id === traits.clientEndpointDiscovery?.operation);

/** The service may also have `endpointDiscovery`, as it must off Node. */
const isSuperseded = ({ extensions }: ServiceSchema): boolean =>
  extensions.some(({ name }) => name === "endpointDiscovery");

/** Endpoint discovery for a service that works without it, at no cost until it is turned on. */
export const optionalEndpointDiscovery: Extension = {
  role: "extension",
  name: "optionalEndpointDiscovery",
  configure(options, rules, service) {
    if (options.endpointDiscoveryEnabled && !describerOf(service) && !isSuperseded(service)) {
      const name = nameOf({ id: service.traits.clientEndpointDiscovery?.operation ?? "" });
      throw new TypeError(
        `Endpoint discovery needs the operation ${name}: use the whole service, or add it to this one`,
      );
    }
    configureDiscovery(options, rules);
  },
  apply(stack, setup) {
    const describer = setup.config.options.endpointDiscoveryEnabled && describerOf(setup.service);
    if (describer && !isSuperseded(setup.service))
      addDiscovery(stack, setup, describer, () => setup.shared(loadEndpoints));
  },
};
