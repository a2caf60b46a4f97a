// Many services use little of HTTP. The generator gives those a plain twin of their protocol, so that a browser's bundle
// does without the rest. On Node, where that would save nothing, a twin is the protocol itself.
import { type Description, isPlain, type Protocol, valuesOfHeaders } from "@swage/bindings";
import { protocolOf } from "./define";

/** The service's constant headers go unchecked, since the loader has checked the model. */
export function definePlainProtocol(description: Description): Protocol {
  return protocolOf(description, ({ service, operation }) => {
    if (!isPlain(description, service, operation)) {
      throw new TypeError(`Off Node, set the protocol option to send ${operation.id}`);
    }
    return {
      headers: Object.fromEntries(valuesOfHeaders(service.traits.httpConstantRequestHeaders)),
      transport: { duplex: false, http2: undefined, mayDecode: true },
      secretsIn: () => [],
    };
  });
}
