import type { ServerProtocol } from "@swage/bindings";
import { nameOf } from "@swage/schema";
import { malformed, unknownOperation, wrongMethod } from "../failures";
import type { Format, Tools } from "./format";
import { operationsByName, rpcErrors, rpcExchange } from "./rpc";

/** Only the last four segments route. */
const PATH = /\/service\/([^/]+)\/operation\/([^/]+)$/;

export function rpcV2Protocol(name: string, format: Format, tools: Tools): ServerProtocol {
  const style = { ...format, headers: { "smithy-protocol": name }, typesEmptyBody: false };
  const serviceNames = [nameOf(tools.service), tools.service.id.replace("#", ".")];
  const operations = operationsByName(tools.service);
  return {
    claim: ({ headers }) =>
      headers["smithy-protocol"] === name ? 5 : headers["smithy-protocol"] === undefined ? 0 : 3,
    route({ method, headers }, path) {
      const [, service, operationName] = PATH.exec(path) ?? [];
      const operation = serviceNames.includes(service) ? operations.get(operationName) : undefined;
      if (!operation)
        throw unknownOperation(`The path must be /service/${serviceNames[0]}/operation/ and the name of an operation`);
      if (method !== "POST") throw wrongMethod(["POST"]);
      if (headers["smithy-protocol"] !== name) throw malformed(`The Smithy-Protocol header must be ${name}`);
      // A proxy might take such a request for another operation than the server does.
      if ((headers["x-amz-target"] ?? headers["x-amzn-target"]) !== undefined)
        throw malformed(`A request in ${name} cannot have an X-Amz-Target header`);
      return { operation, found: undefined };
    },
    plan: (operation) => rpcExchange(operation, style, tools),
    writeError: rpcErrors(style, tools),
    cors: { allowed: ["smithy-protocol", "x-amzn-query-mode"], exposed: ["smithy-protocol", "x-amzn-query-error"] },
  };
}
