import { definitionOf, type Model, nameOf, type ServiceShape } from "@swage/model";
import type { Report } from "./report";
import type { Settings } from "./settings";
import { hasTrait } from "./traits";

export interface Protocol {
  readonly id: string;
  /** The settings that its encoding decides, whatever was given. */
  readonly fixes: Partial<Settings>;
  /** The header that names an error. With none, the body's `__type` does. */
  readonly errorHeader?: string;
  /** Set where HTTP binding traits mean nothing. It is the value of the Smithy-Protocol header. */
  readonly rpc?: string;
  /** Whether alloy's encodings apply. */
  readonly alloy?: true;
}

/** Best first. */
const PROTOCOLS: readonly Protocol[] = [
  {
    id: "aws.protocols#restJson1",
    fixes: { useJsonName: true, defaultTimestampFormat: "epoch-seconds" },
    errorHeader: "X-Amzn-Errortype",
  },
  {
    id: "alloy#simpleRestJson",
    fixes: { useJsonName: true, defaultTimestampFormat: "date-time" },
    errorHeader: "X-Error-Type",
    alloy: true,
  },
  {
    id: "smithy.protocols#rpcv2Json",
    fixes: { useStringsForArbitraryPrecision: true, jsonContentType: "application/json" },
    rpc: "rpc-v2-json",
  },
];

/** The traits of a service whose own definitions have the trait `kind`, in the order of their ids. */
export function traitsOfKind(model: Model, service: ServiceShape, kind: string): string[] {
  const isOfKind = (id: string): boolean => {
    const definition = definitionOf(model, id);
    return definition !== undefined && hasTrait(definition, kind);
  };
  return [...service.traits.keys()].filter(isOfKind).sort();
}

/** The protocol to describe, or else undefined and a refusal. */
export function chooseProtocol(
  model: Model,
  service: ServiceShape,
  { protocol: named, wireAccurate }: Settings,
  report: Report,
): Protocol | undefined {
  const refuse = (message: string): undefined => void report.refuse("Protocol", service, message);
  const offered = traitsOfKind(model, service, "protocolDefinition");
  const known = `OpenAPI can describe ${PROTOCOLS.map(({ id }) => nameOf(id)).join(", ")}`;
  if (named !== undefined && !service.traits.has(named)) {
    return refuse(`The "protocol" setting is ${named}, but the service has ${offered.join(", ") || "no protocol"}`);
  }
  const candidates = named === undefined ? offered : [named];
  if (candidates.length === 0) return refuse(`The service has no protocol trait. ${known}`);
  if (candidates.length > 1 && !wireAccurate) {
    return refuse(`The service has several protocols. Name one of ${offered.join(", ")} in the "protocol" setting`);
  }
  const protocol = PROTOCOLS.find(({ id }) => candidates.includes(id));
  return protocol ?? refuse(`${candidates.join(" and ")} cannot be converted. ${known}`);
}
