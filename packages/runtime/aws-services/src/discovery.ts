import { addDiscovery, configureDiscovery } from "@swage/aws";
import { DiscoveredEndpoints } from "@swage/aws-on-demand";
import type { Config, Extension } from "@swage/client";
import type { OperationSchema } from "@swage/schema";

const createEndpoints = ({ options }: Config): DiscoveredEndpoints =>
  new DiscoveredEndpoints(options.endpointCacheSize as number);

/** Sends each operation that has the `clientDiscoveredEndpoint` trait to the endpoint that `describeEndpoints` gives. */
export function endpointDiscovery(describeEndpoints: OperationSchema): Extension {
  return {
    role: "extension",
    name: "endpointDiscovery",
    operation: describeEndpoints,
    configure: configureDiscovery,
    apply: (stack, setup) => addDiscovery(stack, setup, describeEndpoints, () => setup.shared(createEndpoints)),
  };
}
