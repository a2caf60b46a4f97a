import type { ServerProtocol } from "@swage/bindings";
import { nameOf } from "@swage/schema";
import { unknownOperation, wrongMethod } from "../failures";
import type { Format, Tools } from "./format";
import { essenceOf } from "./media";
import { operationsByName, rpcErrors, rpcExchange } from "./rpc";

export function awsJsonProtocol(format: Format, tools: Tools): ServerProtocol {
  const style = { ...format, headers: {}, typesEmptyBody: true, bareErrorType: format.contentType.endsWith("1.1") };
  const prefix = `${nameOf(tools.service)}.`;
  const operations = operationsByName(tools.service);
  return {
    claim({ headers }) {
      const marks =
        Number(headers["x-amz-target"] !== undefined) +
        Number(essenceOf(headers["content-type"]) === format.contentType);
      return marks && marks + 2;
    },
    route({ method, headers }, path) {
      if (path !== "/") throw unknownOperation("The path must be /");
      if (method !== "POST") throw wrongMethod(["POST"]);
      const target = headers["x-amz-target"];
      const operation = target?.startsWith(prefix) ? operations.get(target.slice(prefix.length)) : undefined;
      if (!operation) throw unknownOperation(`X-Amz-Target must be ${prefix} and the name of an operation`);
      return { operation, found: undefined };
    },
    // An official case has the answer repeat its target.
    plan: (operation) =>
      rpcExchange(operation, { ...style, headers: { "x-amz-target": prefix + nameOf(operation) } }, tools),
    writeError: rpcErrors(style, tools),
    cors: { allowed: ["x-amz-target", "x-amzn-query-mode"], exposed: ["x-amzn-errortype", "x-amzn-query-error"] },
  };
}
