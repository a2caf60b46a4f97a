import type { EndpointExtension } from "@swage/aws";
import type { Endpoint } from "@swage/bindings";
import type { Call } from "@swage/client";
import type { Fields } from "@swage/codec";

/** The endpoint that a call would have if its client were in another region. */
export async function endpointIn(region: string, input: Fields, call: Call): Promise<Endpoint> {
  const { service, config } = call.route;
  const setup = { ...call.route, config: { ...config, options: { ...config.options, region } } };
  const rules = service.extensions.find((each): each is EndpointExtension => "planEndpoint" in each);
  const endpoint = rules ? await rules.planEndpoint(setup)(input, call) : (call.endpoint as Endpoint);
  // Rules that do not say how to sign leave it to the client's region.
  const stated = (endpoint.properties?.authSchemes ?? [{ name: "sigv4" }]) as readonly object[];
  const authSchemes = stated.map((scheme) => ({ signingRegion: region, ...scheme }));
  return { ...endpoint, properties: { ...endpoint.properties, authSchemes } };
}
