import {
  hasTrait,
  isString,
  listed,
  memberOf,
  membersOf,
  nameOf,
  type OperationShape,
  type Rule,
  type RuleContext,
} from "@swage/model";

const id = "ClientEndpointDiscovery";
const trait = "aws.api#clientEndpointDiscovery";
const DISCOVERED = "aws.api#clientDiscoveredEndpoint";

export const clientEndpointDiscovery: Rule = {
  id,
  check(context) {
    const { index, error, danger, warning } = context;
    const strays = new Set(index.withTrait(DISCOVERED));
    for (const [service, settings] of index.uses<"service", { operation: string; error?: string }>("service", trait)) {
      const { operation: finder, error: stale } = settings;
      if (stale === undefined)
        danger(service, "endpoint discovery should name the error for a stale endpoint", {
          id: `${id}.MissingErrorDefinition`,
          trait,
        });
      if (!service.operations.includes(finder)) {
        error(service, `${finder} must be bound to ${service.id}`, {
          id: `${id}.UnboundOperation.${nameOf(finder)}`,
          trait,
          path: ["operation"],
        });
      }
      checkInput(index.get(finder) as OperationShape, context);
      checkOutput(index.get(finder) as OperationShape, context);
      const users = index.operationsOf(service).filter((operation) => hasTrait(operation, DISCOVERED));
      if (users.length === 0)
        warning(service, `no operation of ${service.id} has @${DISCOVERED}`, { id: `${id}.NoOperations`, trait });
      for (const operation of users) {
        strays.delete(operation);
        if (stale && !operation.errors.includes(stale))
          error(operation, `${operation.id} needs the error ${stale}, for a stale endpoint`, { trait: DISCOVERED });
      }
    }
    for (const operation of strays)
      error(operation, `${operation.id} is in no service that has @${trait}`, { trait: DISCOVERED });
  },
};

function checkInput(operation: OperationShape, { index, error }: RuleContext): void {
  const input = index.get(operation.input);
  const others = membersOf(input).filter(({ name }) => name !== "Operation" && name !== "Identifiers");
  if (others.length > 0)
    error(input, `to discover endpoints, the input can have only Operation and Identifiers, and not ${listed(others)}`);
  const name = index.targetOf(memberOf(input, "Operation"));
  if (name && !isString(name)) error(name, `the member Operation of ${operation.input} must target a string`);
  const identifiers = memberOf(input, "Identifiers");
  const map = index.targetOf(identifiers);
  if (map && !(map.type === "map" && isString(index.targetOf(memberOf(map, "value")))))
    error(identifiers, "Identifiers must target a map of strings");
}

function checkOutput(operation: OperationShape, { index, error }: RuleContext): void {
  const output = index.get(operation.output);
  const endpoints = memberOf(output, "Endpoints");
  if (!endpoints || membersOf(output).length > 1)
    error(operation, "to discover endpoints, the output must have just the member Endpoints");
  const list = index.targetOf(endpoints);
  const endpoint = index.targetOf(memberOf(list, "member"));
  if (!list) return;
  if (list.type !== "list") error(endpoints, "Endpoints must target a list");
  else if (endpoint?.type !== "structure") error(list, "the list of endpoints must hold structures");
  else {
    const [address, period] = [memberOf(endpoint, "Address"), memberOf(endpoint, "CachePeriodInMinutes")];
    if (address && !isString(index.targetOf(address))) error(address, "Address must target a string");
    if (period && index.targetOf(period)?.type !== "long") error(period, "CachePeriodInMinutes must target a long");
    if (!address || !period || endpoint.members.size > 2)
      error(endpoint, "an endpoint must have just the members Address and CachePeriodInMinutes");
  }
}
